package org.lugger.experiment;

import org.jspecify.annotations.Nullable;

/** A worker's answer to a run. */
record Reply(Result result, @Nullable PlanFile plan) {
  record PlanFile(String extension, String text) {}

  static Reply of(Ending status, String message) {
    return new Reply(Result.of(status, message), null);
  }

  Reply with(Measure measure, double value) {
    return new Reply(result.with(measure, value), plan);
  }
}
