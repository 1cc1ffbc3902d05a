package org.lugger.search.auto.weak;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.task.Action;

/**
 * The all-outcomes determinisation, in which weak plans are sought.
 *
 * @param <P> a place: a state, with whatever else decides what the agent may do there
 */
public interface Determinisation<P> {
  /** An action, the index of the outcome that is wished for, and where that leads. */
  record Transition<P>(Action action, int outcome, P to) {}

  State state(P place);

  /** How many other states the agent cannot tell from this one. */
  int doubt(P place);

  /** Whether the goal holds, or a finished part of the plan takes over. */
  boolean isSolved(P place);

  /** Null if the agent may not take the action there, or it risks a known dead end. */
  @Nullable P after(P place, Action action, int outcome);

  /** Learns that no weak plan starts at any of these. */
  void markDead(Set<P> places);
}
