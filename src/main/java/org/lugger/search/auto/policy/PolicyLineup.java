package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.List;
import org.lugger.belief.BeliefSpace;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.portfolio.Lineup;
import org.lugger.search.auto.portfolio.NestedPortfolio;
import org.lugger.search.auto.portfolio.Ranking;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Share;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.task.Outcomes;
import org.lugger.task.Task;

/** The strategies where plans may loop, or the agent sees all. */
public final class PolicyLineup {
  private PolicyLineup() {}

  public static Lineup of(Task task, Assumptions assumptions) {
    List<Lineup.Entry> entries = new ArrayList<>();
    if (!assumptions.seesAll()) {
      entries.add(new Lineup.Entry(PolicyLineup::withoutLoops, Tuning.Scheduling.USUAL));
      entries.add(
          new Lineup.Entry(PolicyLineup::byRounds, Share.LAST_RESORT, Lineup.Phase.UNTIL_A_PLAN));
    } else if (Outcomes.areFew(task)) {
      entries.add(new Lineup.Entry(PolicyLineup::byController, Tuning.Scheduling.USUAL));
      entries.add(
          new Lineup.Entry(FreeSensorSearch::new, Share.LAST_RESORT, Lineup.Phase.UNTIL_A_PLAN));
    } else {
      entries.add(new Lineup.Entry(FreeSensorSearch::new, Tuning.Scheduling.USUAL));
    }
    return new Lineup(
        entries,
        assumptions.loops() ? Ranking.SIZE : Ranking.LENGTH_AND_SIZE,
        Tuning.Policies.PATIENCE,
        "there is no plan without loops; those with loops are sought only with up to "
            + Outcomes.MOST
            + " outcomes of an action and, with sensors, "
            + Tuning.Policies.MOST_WORLDS
            + " initial worlds");
  }

  static boolean isListable(StrategyContext own, int mostWorlds) {
    BeliefSpace space = own.run().space();
    return Outcomes.areFew(own.task()) && space.size(space.initial()) <= mostWorlds;
  }

  private static Strategy byController(StrategyContext own) {
    return () -> {
      boolean loops = own.run().settings().assumptions().loops();
      SearchResult result = new ControllerPlanner(own.run(), loops).solve();
      if (loops
          || !(result instanceof SearchResult.Found found)
          || found.plan().topologicalOrder().isPresent()) {
        own.report(result);
      }
      return false;
    };
  }

  private static Strategy withoutLoops(StrategyContext own) {
    if (isListable(own, Tuning.Policies.FEW_WORLDS)) {
      return () -> false;
    }
    NestedPortfolio search = own.nested(own.task(), Assumptions.STRICT);
    return () -> {
      SearchResult result = search.step();
      GroundPlan plan = search.nextPlan();
      if (plan != null) {
        own.offer(plan);
      }
      return result == null;
    };
  }

  private static Strategy byRounds(StrategyContext own) {
    return () -> {
      if (isListable(own, Tuning.Policies.MOST_WORLDS)) {
        own.report(new RoundPlanner(own.run()).solve());
      }
      return false;
    };
  }
}
