package org.lugger.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A claim of the paper, the rule that tests it, and the checks that the rule makes. */
record Claim(int number, String section, String statement, String rule, List<Check> checks) {
  /** That of its worst check. */
  Verdict verdict() {
    return checks.stream().map(Check::verdict).max(Comparator.naturalOrder()).orElseThrow();
  }

  String figures() {
    return checks.stream()
        .map(check -> check.figures() + " (" + check.verdict().ofCheck() + ")")
        .collect(Collectors.joining("; "));
  }
}
