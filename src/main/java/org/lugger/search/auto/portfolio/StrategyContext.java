package org.lugger.search.auto.portfolio;

import org.jspecify.annotations.Nullable;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.CheckedPlan;
import org.lugger.search.SearchContext;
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
  private long extension;
  private boolean wishesForNews;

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

  /** The best plan that this strategy knows of. It hears of the others' plans only now and then. */
  public @Nullable CheckedPlan best() {
    return best;
  }

  /** Makes sure that by the next step it has heard of them all, as is wise before a dear check. */
  public void awaitNews() {
    wishesForNews = true;
  }

  /** Whether the plan, if valid, is better than that. */
  public boolean wants(GroundPlan plan) {
    return best == null || wants(plan.size(), plan.length());
  }

  /** The same for a plan with so many nodes, and so many on its longest branch. */
  public boolean wants(int size, int length) {
    return ranking.prefers(size, length, best);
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

  /** Lets the search for a better plan go on for so much longer. */
  public void extendPatience(long extraWork) {
    extension += extraWork;
  }

  /** Ends the whole search, with a proof that the task has no plan. */
  public void proveUnsolvable(String how) {
    proof = how;
  }

  /**
   * A search for another task, or under other assumptions, whose work counts as this strategy's.
   */
  public NestedPortfolio nested(Task other, Assumptions assumptions) {
    return new NestedPortfolio(
        this, run.part(other, run.settings().under(assumptions), run.deadline()), table);
  }

  void hear(@Nullable CheckedPlan plan) {
    if (plan != null && wants(plan.size(), plan.length())) {
      best = plan;
    }
  }

  boolean endsTurn() {
    return offered != null || proof != null || wishesForNews;
  }

  boolean takeWishForNews() {
    boolean wished = wishesForNews;
    wishesForNews = false;
    return wished;
  }

  /** The best plan that was offered since this was last asked. */
  @Nullable CheckedPlan takeOffer() {
    CheckedPlan plan = offered;
    offered = null;
    return plan;
  }

  long takeExtension() {
    long taken = extension;
    extension = 0;
    return taken;
  }

  @Nullable String proof() {
    return proof;
  }
}
