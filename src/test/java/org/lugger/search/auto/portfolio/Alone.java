package org.lugger.search.auto.portfolio;

import java.util.List;
import org.lugger.belief.BeliefSpace;
import org.lugger.oracle.Searches;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.AutoPlanner;
import org.lugger.search.auto.tuning.ExtraWork;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.support.Deadline;
import org.lugger.task.Task;

/** Runs one strategy as a portfolio of its own. */
public final class Alone {
  private Alone() {}

  /** It gives up after so much work. Throws if a plan fails the exact check. */
  public static SearchResult solve(Task task, long seed, long mostWork, Strategy.Factory factory) {
    Strategy.Factory limited =
        own -> {
          Strategy strategy = factory.start(own);
          return () -> strategy.step() && own.work().done() < mostWork;
        };
    SearchContext run =
        Searches.context(
            new BeliefSpace(task, "builtin", Deadline.none()),
            Searches.settings("auto", "seed", seed));
    return solve(run, Tuning.Conformant.PATIENCE, limited);
  }

  /** It runs until it ends, or until the patience after its first plan is spent. */
  public static SearchResult solve(
      SearchContext run, ExtraWork patience, Strategy.Factory factory) {
    Lineup lineup =
        new Lineup(
            List.of(new Lineup.Entry(factory, Tuning.Scheduling.USUAL)),
            Ranking.SIZE,
            patience,
            "it ended");
    return Scheduler.solve(
        run,
        (posed, assumptions) ->
            posed.equals(run.task()) ? lineup : new AutoPlanner().of(posed, assumptions));
  }
}
