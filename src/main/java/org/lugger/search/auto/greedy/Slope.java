package org.lugger.search.auto.greedy;

import org.lugger.search.auto.lanes.Worlds;

/** What a {@link HillClimb} brings down. */
public enum Slope {
  /** The fluents on which the worlds differ, and then the failures. */
  UNKNOWN_FLUENTS,
  /** The same, but it takes the nearest gain however small. */
  NEAREST_FACT,
  /** The pairs of a world and a goal, or an uncertain precondition, that it lacks. */
  FAILURES;

  <S> double heightOf(S state, Space<S> space, Context context) {
    if (space.isGoal(state)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (this == NEAREST_FACT) {
      return space.doubt(state);
    }
    Worlds view = space.view(state);
    double failures = (double) context.simulator().goalFailures(view) / view.lanes();
    return this == FAILURES
        ? failures + (double) context.simulator().preconditionFailures(view) / view.lanes()
        : space.doubt(state) + failures / (2 * context.task().goal().conjuncts().size() + 1);
  }
}
