package org.lugger.report;

import java.util.List;

/** Charts that share a legend. */
record Figure(String file, String title, String caption, List<Chart> charts) implements Exhibit {
  boolean isEmpty() {
    return charts.stream().allMatch(Chart::isEmpty);
  }
}
