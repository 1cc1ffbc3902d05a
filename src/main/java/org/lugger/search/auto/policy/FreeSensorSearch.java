package org.lugger.search.auto.policy;

import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.portfolio.NestedPortfolio;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Tuning;

/** Plans without loops for an agent that sees all, by the planner for sensors. */
final class FreeSensorSearch implements Strategy {
  private final StrategyContext own;
  private final FreeSensors sensors;
  private final NestedPortfolio search;

  FreeSensorSearch(StrategyContext own) {
    this.own = own;
    sensors = new FreeSensors(own.task());
    search =
        own.nested(
            sensors.task(PolicyLineup.isListable(own, Tuning.Policies.FEW_WORLDS)),
            Assumptions.STRICT);
  }

  @Override
  public boolean step() {
    SearchResult result = search.step();
    GroundPlan plan = search.nextPlan();
    if (plan != null) {
      own.offer(sensors.without(plan));
    }
    if (result instanceof SearchResult.Unsolvable && !own.run().settings().assumptions().loops()) {
      own.report(result);
    }
    return result == null;
  }
}
