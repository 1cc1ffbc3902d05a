package org.lugger.search.auto.bestfirst;

import org.jspecify.annotations.Nullable;

/** What a search walks through. Equal states are duplicates. */
public interface StateSpace<S> {
  /** The state after a move, which is usually an action's id; null if it may not be made. */
  @Nullable S next(S state, int move);

  boolean isGoal(S state);
}
