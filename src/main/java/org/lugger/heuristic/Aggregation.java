package org.lugger.heuristic;

/** How the worlds' distances become one (section 3.2). */
enum Aggregation {
  /** Positive interaction. */
  MAX,
  /** Independence. */
  SUM,
  /** Overlap: relaxed plans are merged layer by layer. */
  UNION
}
