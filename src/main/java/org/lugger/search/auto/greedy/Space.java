package org.lugger.search.auto.greedy;

import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.StateSpace;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.relaxed.Relaxation;
import org.lugger.search.auto.relaxed.RelaxedGraph;

/** A state space whose moves are actions, and whose states can be seen as lanes. */
public interface Space<S> extends StateSpace<S> {
  /** Some worlds of the state, for heuristics and to narrow down the applicable actions. */
  Worlds view(S state);

  /** The state's relaxed plan, for all goals or the first; null for a dead end. */
  default Relaxation.@Nullable Estimate estimate(
      S state, Relaxation relaxation, boolean firstOnly, RelaxedGraph.Mode mode) {
    return relaxation.estimate(view(state), firstOnly, mode);
  }

  /** How much is unknown, in fluents. */
  default double doubt(S state) {
    return view(state).doubt();
  }

  /** The number of worlds. */
  double size(S state);
}
