package org.lugger.search.auto.likely;

import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.greedy.Space;
import org.lugger.search.auto.lanes.Worlds;

/** Follows the chances along a sequence of actions, exactly or by particles. */
interface Forecast<S> extends Space<S> {
  S start();

  /** The probability that the goal holds. */
  double chance(S state);

  /** Whether that meets the threshold. */
  @Override
  boolean isGoal(S state);

  /**
   * Lanes for a relaxed plan. Those after the first {@link #countedWords} only guard preconditions.
   */
  @Override
  Worlds view(S state);

  int countedWords();

  /**
   * One that sees rarer worlds; null if it sees all that it can.
   *
   * @param inProportion whether a world's share of the lanes must stay its probability
   */
  @Nullable Forecast<S> sharper(boolean inProportion);
}
