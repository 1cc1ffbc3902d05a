package org.lugger.search.auto.portfolio;

import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.CheckedPlan;

/** Which of two valid plans is the better. */
public enum Ranking {
  /**
   * The nodes times the square of the longest branch: what is run matters more than what is stored.
   */
  LENGTH_AND_SIZE,
  /** The number of nodes, for plans that may loop. */
  SIZE;

  boolean prefers(GroundPlan plan, @Nullable CheckedPlan other) {
    return other == null || weight(plan) < weight(other.plan());
  }

  private double weight(GroundPlan plan) {
    double length = this == SIZE ? 1 : plan.length();
    return plan.size() * length * length;
  }
}
