package org.lugger.experiment;

/** How a run's time is taken. */
public enum Timing implements Identified {
  WARM("one wall-clock measurement in a warmed JVM, in shuffled order"),
  JMH("the mean of five JMH iterations in a fork after five of warm-up, ± its 99.9% interval"),
  PROCESS("the wall-clock time of the whole process, start-up included");

  private final String method;

  Timing(String method) {
    this.method = method;
  }

  public String method() {
    return method;
  }
}
