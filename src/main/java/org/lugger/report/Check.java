package org.lugger.report;

/** One comparison that a claim rests on. */
record Check(Verdict verdict, String figures) {
  static Check of(boolean holds, String figures) {
    return new Check(holds ? Verdict.REPRODUCED : Verdict.NOT_REPRODUCED, figures);
  }

  /** That a ratio is below 1: undecided within a factor of it, or if it is NaN. */
  static Check below(double ratio, double margin, String figures) {
    return ratio * margin < 1 || ratio > margin
        ? of(ratio < 1, figures)
        : new Check(Verdict.UNDECIDED, figures);
  }

  static Check lacking(String what) {
    return new Check(Verdict.UNDECIDED, "needs " + what);
  }
}
