package org.lugger.search.auto.portfolio;

import java.util.List;
import org.lugger.belief.BeliefSpace;
import org.lugger.oracle.Searches;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.AutoPlanner;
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
    Lineup lineup =
        new Lineup(
            List.of(new Lineup.Entry(limited, Tuning.Scheduling.USUAL)),
            Ranking.SIZE,
            Tuning.Conformant.PATIENCE,
            "it ended");
    return Scheduler.solve(
        Searches.context(
            new BeliefSpace(task, "builtin", Deadline.none()),
            Searches.settings("auto", "seed", seed)),
        (posed, assumptions) ->
            posed.equals(task) ? lineup : new AutoPlanner().of(posed, assumptions));
  }
}
