package org.lugger;

import org.lugger.support.Deadline;

/**
 * Lets any thread stop the calls that were given it. They end with {@link Status#GAVE_UP}, or with
 * their best plan if they have one.
 */
public final class Cancellation {
  private final Deadline deadline = Deadline.none();

  public void cancel() {
    deadline.cancel();
  }

  Deadline deadline() {
    return deadline;
  }
}
