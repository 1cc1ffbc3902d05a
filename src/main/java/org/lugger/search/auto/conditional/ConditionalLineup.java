package org.lugger.search.auto.conditional;

import java.util.ArrayList;
import java.util.List;
import org.lugger.search.auto.greedy.CompiledTask;
import org.lugger.search.auto.portfolio.Lineup;
import org.lugger.search.auto.portfolio.Ranking;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.task.Task;

/**
 * The strategies for a plan with sensors and without loops: one for each {@link Style}, and one
 * that ignores the sensors.
 */
public final class ConditionalLineup {
  record InStyle(Style style, CompiledTask compiled) implements Strategy.Factory {
    @Override
    public Strategy start(StrategyContext own) {
      return new BranchPlanner(own, compiled.contextFor(own.run(), own.work()), style);
    }
  }

  private ConditionalLineup() {}

  public static Lineup of(Task task) {
    CompiledTask compiled = new CompiledTask();
    List<Lineup.Entry> entries = new ArrayList<>();
    entries.add(
        new Lineup.Entry(
            new InStyle(Style.NARROW, compiled),
            Tuning.Conditional.NARROW,
            Lineup.Phase.UNTIL_A_PLAN));
    if (Conclusions.canBeDrawnIn(task)) {
      entries.add(
          new Lineup.Entry(
              new InStyle(Style.STEPWISE, compiled),
              Tuning.Conditional.STEPWISE,
              Lineup.Phase.UNTIL_A_PLAN));
    }
    entries.add(new Lineup.Entry(new InStyle(Style.SHALLOW, compiled), Tuning.Conditional.SHALLOW));
    entries.add(
        new Lineup.Entry(
            new WithoutSensors(), Tuning.Conditional.WITHOUT_SENSORS, Lineup.Phase.UNTIL_A_PLAN));
    return new Lineup(
        entries, Ranking.LENGTH_AND_SIZE, Tuning.Conditional.PATIENCE, "every search has ended");
  }
}
