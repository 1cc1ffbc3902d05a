package org.lugger.search.auto.tuning;

/**
 * The work for improving a plan. It has two parts, each a multiple of the work that found the plan,
 * up to a limit: one for small tasks, and one for large ones.
 */
public record ExtraWork(double smallTimes, long smallLimit, double largeTimes, long largeLimit) {
  public long after(long work) {
    return Math.min(smallLimit, (long) (smallTimes * work))
        + Math.min(largeLimit, (long) (largeTimes * work));
  }
}
