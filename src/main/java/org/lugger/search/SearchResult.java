package org.lugger.search;

import org.lugger.plan.GroundPlan;

/** How a search ended, unless it was stopped. */
public sealed interface SearchResult {
  record Found(GroundPlan plan) implements SearchResult {}

  /** There is no plan, and {@code proof} says how we know. */
  record Unsolvable(String proof) implements SearchResult {}

  /** An incomplete search ended without a plan. */
  record GaveUp(String reason) implements SearchResult {}
}
