package org.lugger.heuristic;

/**
 * A named heuristic. Another jar adds one as a {@link java.util.ServiceLoader} provider of this
 * interface.
 */
public interface HeuristicDefinition {
  /** Its name on the command line and in experiments, in lower case. */
  String name();

  /** Whether it never exceeds the longest branch of the best plan. */
  boolean admissible();

  Heuristic create(HeuristicContext context);

  /**
   * Whether an option can change what it does: {@code mutex}, {@code sample}, {@code labels} or
   * {@code seed}, the last beyond its use for {@code sample}. Grids skip the options that cannot.
   */
  default boolean uses(String option) {
    return true;
  }
}
