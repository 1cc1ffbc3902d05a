package org.lugger.search.auto;

import org.jspecify.annotations.Nullable;

/** What a search walks through. Equal states are duplicates. */
interface Space<S> {
  /** Some worlds of the state, for heuristics and to narrow down the applicable actions. */
  Worlds view(S state);

  /** The state after the action; null if it may not be taken. */
  @Nullable S next(S state, int action);

  boolean isGoal(S state);

  /** The number of worlds. */
  double size(S state);
}
