package org.lugger.search.auto.conditional;

import org.lugger.search.auto.tuning.Tuning;

/** Tries something ever more seldom while it fails, since in many tasks it never succeeds. */
final class Backoff {
  private int failures;

  boolean isDue() {
    return ++failures <= Tuning.Conditional.TRIES_BEFORE_BACKOFF || Integer.bitCount(failures) == 1;
  }

  void succeeded() {
    failures = -Tuning.Conditional.TRIES_AFTER_A_SUCCESS;
  }
}
