package org.lugger.graph.label;

/** The worlds that a planning graph starts from. */
public interface FirstLayer {
  Labels labels();

  /** The worlds in which the literal holds. */
  long holding(int literal);

  /** The worlds whose outcomes satisfy a BDD over the choice variables. */
  long taking(int outcomes);
}
