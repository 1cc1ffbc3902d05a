package org.lugger.search.auto.tuning;

/**
 * How much of a portfolio's work a strategy gets. Each strategy has a clock that its own work
 * drives, and the one whose clock is furthest behind has the next turn.
 *
 * @param delay where its clock starts
 * @param gaining the units of work for each tick, while it comes nearer to a plan
 * @param stalled the same while it does not
 */
public record Share(long delay, int gaining, int stalled) {
  /** For a strategy that runs only once all others have ended. */
  public static final Share LAST_RESORT = new Share(Long.MAX_VALUE / 2, 1, 1);

  /** The same share, but starting later. */
  public Share after(long ticks) {
    return new Share(delay + ticks, gaining, stalled);
  }
}
