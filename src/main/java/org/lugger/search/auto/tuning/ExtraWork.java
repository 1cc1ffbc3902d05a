package org.lugger.search.auto.tuning;

/**
 * The work for improving a plan. It has two parts, each a multiple of the work that found the plan,
 * up to a limit: one for small tasks, and one for large ones.
 *
 * @param least a plan that took less gets none
 */
public record ExtraWork(
    long least, double smallTimes, long smallLimit, double largeTimes, long largeLimit) {
  public ExtraWork(double smallTimes, long smallLimit, double largeTimes, long largeLimit) {
    this(0, smallTimes, smallLimit, largeTimes, largeLimit);
  }

  public long after(long work) {
    return work < least
        ? 0
        : Math.min(smallLimit, (long) (smallTimes * work))
            + Math.min(largeLimit, (long) (largeTimes * work));
  }
}
