package org.lugger.search.auto.portfolio;

import org.jspecify.annotations.Nullable;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.CheckedPlan;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.support.Work;
import org.lugger.task.Task;

/** What one strategy has for itself, and how it reports. */
public final class StrategyContext {
  private final SearchContext run;
  private final Work work;
  private final Ranking ranking;
  private final Lineup.Table table;
  private @Nullable CheckedPlan best;
  private @Nullable CheckedPlan offered;
  private @Nullable String proof;

  StrategyContext(SearchContext run, Ranking ranking, Lineup.Table table) {
    this.run = run;
    this.ranking = ranking;
    this.table = table;
    work = new Work(run.deadline());
  }

  /** The task and its settings, with this strategy's own beliefs, referee and counts. */
  public SearchContext run() {
    return run;
  }

  public Task task() {
    return run.task();
  }

  public Work work() {
    return work;
  }

  /** The best plan that this strategy knows of. It hears of the others' plans between its turns. */
  public @Nullable CheckedPlan best() {
    return best;
  }

  /** Whether the plan, if valid, is better than that. */
  public boolean wants(GroundPlan plan) {
    return ranking.prefers(plan, best);
  }

  /** Hands in a plan that must be valid. If it is wanted, it is checked here. */
  public void offer(GroundPlan plan) {
    if (wants(plan)) {
      offered = run.checked(plan);
      best = offered;
    }
  }

  /**
   * Notes a proof that no plan has a shorter longest branch. A sequence that meets it ends the
   * search.
   */
  public void raiseBound(int length) {
    run.progress().incumbent().raiseBound(length);
  }

  /** Ends the whole search, with a proof that the task has no plan. */
  public void proveUnsolvable(String how) {
    proof = how;
  }

  /** Hands in the result of a search for this very task. */
  public void report(SearchResult result) {
    if (result instanceof SearchResult.Found found) {
      offer(found.plan());
    } else if (result instanceof SearchResult.Unsolvable unsolvable) {
      proveUnsolvable(unsolvable.proof());
    }
  }

  /**
   * A search for another task, or under other assumptions, whose work counts as this strategy's.
   */
  public NestedPortfolio nested(Task other, Assumptions assumptions) {
    return new NestedPortfolio(
        this, run.part(other, run.settings().under(assumptions), run.deadline()), table);
  }

  void hear(@Nullable CheckedPlan plan) {
    if (plan != null && wants(plan.plan())) {
      best = plan;
    }
  }

  /** Whether it has something that the others should hear of soon. */
  boolean hasNews() {
    return offered != null || proof != null;
  }

  /** The best plan that was offered since this was last asked. */
  @Nullable CheckedPlan takeOffer() {
    CheckedPlan plan = offered;
    offered = null;
    return plan;
  }

  @Nullable String proof() {
    return proof;
  }
}
