package org.lugger.report;

/** A table or a figure of the report. */
sealed interface Exhibit permits Table, Figure {
  /** The path of its files within the result folder, without an extension. */
  String file();

  String title();

  /** What a reader must know to read it: what it shows, and how that was measured. */
  String caption();
}
