package org.lugger.search.auto;

import org.lugger.belief.BeliefSpace;
import org.lugger.search.Progress;
import org.lugger.search.SearchResult;

/** The planner {@code auto}. It is complete, and the same task and seed give the same plan. */
public final class AutoPlanner {
  private AutoPlanner() {}

  /** Searches until it has a plan or a proof, or the space's deadline passes. */
  public static SearchResult solve(BeliefSpace beliefs, long seed, Progress progress) {
    Context context = Context.of(beliefs, seed, progress);
    return beliefs.task().hasSensors()
        ? ConditionalPlanner.solve(context)
        : ConformantPlanner.solve(context);
  }
}
