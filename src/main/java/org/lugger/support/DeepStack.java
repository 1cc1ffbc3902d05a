package org.lugger.support;

/** Starts threads that can work on BDDs, whose operations recurse once a variable. */
public final class DeepStack {
  /** Only the part that is used takes memory. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  /** The thread does not keep the JVM alive. */
  public static Thread start(Runnable work, String name) {
    Thread thread = new Thread(null, work, name, BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
