package org.lugger.task;

/** Literals as ints: fluent {@code f} is {@code 2f}, and its negation {@code 2f + 1}. */
public final class Literals {
  private Literals() {}

  public static int of(int fluent, boolean positive) {
    return 2 * fluent + (positive ? 0 : 1);
  }

  public static int fluent(int literal) {
    return literal >> 1;
  }

  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  public static int negate(int literal) {
    return literal ^ 1;
  }
}
