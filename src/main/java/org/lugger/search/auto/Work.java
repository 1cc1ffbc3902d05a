package org.lugger.search.auto;

import org.lugger.limit.Deadline;

/**
 * Counts effort in units of a few nanoseconds. Every choice between strategies rests on this count
 * and none on the clock, so a run can be repeated.
 */
final class Work {
  private static final long BETWEEN_POLLS = 200_000;

  private final Deadline deadline;
  private long done;
  private long nextPoll;

  Work(Deadline deadline) {
    this.deadline = deadline;
  }

  void add(long units) {
    done += units;
    if (done >= nextPoll) {
      nextPoll = done + BETWEEN_POLLS;
      deadline.check();
    }
  }

  long done() {
    return done;
  }
}
