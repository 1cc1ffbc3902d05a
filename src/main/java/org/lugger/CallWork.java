package org.lugger;

/** The work of one {@link Call}. */
interface CallWork<T> {
  /** Runs on a thread of its own. */
  T run();

  /** The result of a run that was refused, stopped or broken. The run may not have ended yet. */
  T failed(Status status, String message);
}
