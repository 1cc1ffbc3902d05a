package org.lugger.heuristic;

import org.lugger.belief.Belief;

/**
 * Estimates the number of actions from a belief to a target. Made for one search, on one thread.
 */
@FunctionalInterface
public interface Heuristic {
  /** The estimate for a target that is proved out of reach. Searches trust it. */
  double UNREACHABLE = Double.POSITIVE_INFINITY;

  /**
   * In progression {@code to} is always the goal; in regression {@code from} is always the initial
   * belief. The engine may collect between calls, and must not be asked to during one.
   */
  double estimate(Belief from, Target to);

  /** The estimate times a weight. It is unreachable just where the estimate is. */
  static double weighted(double estimate, double weight) {
    return estimate == UNREACHABLE ? UNREACHABLE : Math.min(estimate * weight, 1e300);
  }
}
