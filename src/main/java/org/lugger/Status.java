package org.lugger;

import java.util.Locale;

/** How a run ended. The exit codes are Fast Downward's. */
public enum Status {
  SOLVED(0),
  UNSOLVABLE(11),
  GAVE_UP(12),
  OUT_OF_MEMORY(22),
  TIMEOUT(23),
  BAD_INPUT(31),
  ERROR(32),
  UNSUPPORTED(34);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  /** The name in JSON and CSV, such as {@code gave-up}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
