package org.lugger.search.auto.conditional;

/** How the branches of a conditional plan are found. */
enum Style {
  /** Makes few nodes. */
  NARROW,
  /** Makes short branches, by sensors that tell much, but may make very many. */
  SHALLOW,
  /** Learns what is nearest first, under the rules of {@link Conclusions}. It may miss plans. */
  STEPWISE
}
