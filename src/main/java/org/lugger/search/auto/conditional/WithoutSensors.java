package org.lugger.search.auto.conditional;

import java.util.ArrayList;
import java.util.List;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.portfolio.NestedPortfolio;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.task.Action;

/** Seeks a conformant plan, for tasks whose hard part is one that no sensor helps with. */
final class WithoutSensors implements Strategy.Factory {
  @Override
  public Strategy start(StrategyContext own) {

    NestedPortfolio search = own.nested(own.task().withoutSensors(), Assumptions.STRICT);
    return () -> {
      SearchResult result = search.step();
      GroundPlan plan = search.nextPlan();
      if (plan != null) {
        List<Action> steps = new ArrayList<>();
        for (int node : plan.order()) {
          steps.add(own.task().actions().get(plan.nodes().get(node).action().id()));
        }
        own.offer(GroundPlan.sequence(steps));
      }
      return result == null;
    };
  }
}
