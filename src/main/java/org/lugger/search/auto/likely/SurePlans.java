package org.lugger.search.auto.likely;

import org.apache.commons.math3.fraction.BigFraction;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.portfolio.NestedPortfolio;
import org.lugger.search.auto.portfolio.Strategy;

/** Seeks a plan that always works, and cuts it down to what the threshold needs. */
final class SurePlans implements Strategy {
  private final Shortening shortening;
  private final NestedPortfolio search;

  private SurePlans(Forecaster forecaster, Shortening shortening, boolean loops) {
    this.shortening = shortening;
    search =
        forecaster.own.nested(
            forecaster.task.withThreshold(BigFraction.ONE),
            new Assumptions(loops, forecaster.seesAll()));
  }

  static Strategy withoutLoops(Forecaster forecaster, Shortening shortening) {
    return new SurePlans(forecaster, shortening, false);
  }

  static Strategy withLoops(Forecaster forecaster, Shortening shortening) {
    return new SurePlans(forecaster, shortening, true);
  }

  @Override
  public boolean step() {
    SearchResult result = search.step();
    GroundPlan plan = search.nextPlan();
    if (plan != null) {
      shortening.unroll(plan);
    }
    return result == null;
  }
}
