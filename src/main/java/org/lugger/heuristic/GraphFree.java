package org.lugger.heuristic;

import org.lugger.belief.BeliefSpace;

/** The heuristics that need no planning graph (section 4.1). */
record GraphFree(String name, boolean admissible) implements HeuristicDefinition {
  /** Counts are cut off here, so that a huge belief is not taken for an unreachable one. */
  static final double LARGEST_COUNT = 1e290;

  static final GraphFree ZERO = new GraphFree("zero", true);

  /** The number of states in the search node's belief. */
  static final GraphFree CARD = new GraphFree("card", false);

  /** The number of the source's worlds that are not in the target. */
  static final GraphFree CARD_GAP = new GraphFree("card-gap", false);

  static final GraphFree STATE_MAX = new GraphFree("state-max", true);

  @Override
  public Heuristic create(HeuristicContext context) {
    BeliefSpace space = context.space();
    return switch (name) {
      case "card" ->
          (from, to) -> capped(context.regression() ? space.size(to.states()) : space.size(from));
      case "card-gap" ->
          (from, to) -> capped(space.size(space.engine().andNot(space.states(from), to.states())));
      case "state-max" -> new StateDistances(space);
      default -> (from, to) -> 0;
    };
  }

  @Override
  public boolean uses(String option) {
    return false;
  }

  private static double capped(double count) {
    return Math.min(count, LARGEST_COUNT);
  }
}
