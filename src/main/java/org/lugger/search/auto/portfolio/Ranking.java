package org.lugger.search.auto.portfolio;

import org.jspecify.annotations.Nullable;
import org.lugger.plan.check.CheckedPlan;

/** Which of two valid plans is the better. */
public enum Ranking {
  /**
   * The nodes times the square of the longest branch: what is run matters more than what is stored.
   */
  LENGTH_AND_SIZE,
  /** The number of nodes, for plans that may loop. */
  SIZE;

  /** Whether a plan of this size and length beats the other, if there is one. */
  boolean prefers(int size, int length, @Nullable CheckedPlan other) {
    return other == null || weight(size, length) < weight(other.size(), other.length());
  }

  private double weight(int size, double length) {
    return this == SIZE ? size : size * length * length;
  }
}
