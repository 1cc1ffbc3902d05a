package org.lugger.report;

import java.util.Locale;

/** What the runs say of a claim, or of one check of it; from best to worst. */
enum Verdict {
  REPRODUCED("holds"),
  UNDECIDED("open"),
  NOT_REPRODUCED("fails");

  private final String ofCheck;

  Verdict(String ofCheck) {
    this.ofCheck = ofCheck;
  }

  String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  String ofCheck() {
    return ofCheck;
  }
}
