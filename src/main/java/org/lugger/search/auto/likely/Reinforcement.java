package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.TableTooLarge;
import org.lugger.plan.Assumptions;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.greedy.Trajectory;
import org.lugger.search.auto.portfolio.NestedPortfolio;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.task.Task;

/**
 * Makes a sequence likelier, a step at a time. It takes a step twice or adds one at the end,
 * whichever gains the most. It starts from a plan that works if each action has its likeliest
 * outcome, or from nothing if there is none.
 */
final class Reinforcement implements Strategy {
  private final Forecaster forecaster;
  private final Shortening shortening;

  /** The search for the sequence to start from, until that has ended. */
  private @Nullable NestedPortfolio opening;

  private int[] plan = new int[0];
  private @Nullable Climb<?> climb;
  private int insertions;

  Reinforcement(Forecaster forecaster, Shortening shortening) {
    this.forecaster = forecaster;
    this.shortening = shortening;
    Task likeliest = forecaster.compiled.likeliestOutcomes();
    opening = forecaster.own.nested(likeliest.withThreshold(BigFraction.ONE), Assumptions.STRICT);
  }

  @Override
  public boolean step() {
    if (opening != null) {
      SearchResult result = opening.step();
      if (result instanceof SearchResult.Found found) {
        plan = Shortening.stepsOf(found.plan());
      }
      opening = result == null ? opening : null;
      return true;
    }
    try {
      climb = climb == null ? climbIn(forecaster.tables()) : climb;
      return climb != null && climb.step();
    } catch (TableTooLarge e) {
      climb = climbIn(forecaster.particles());
      return climb != null;
    }
  }

  @Override
  public int advances() {
    return insertions;
  }

  private <S> @Nullable Climb<S> climbIn(Forecast<S> forecast) {
    Trajectory<S> trajectory = Trajectory.of(forecast, forecast.start(), plan, forecaster.work);
    return trajectory == null ? null : new Climb<>(forecast, trajectory);
  }

  /** The work under one forecast. */
  private final class Climb<S> {
    private final Forecast<S> forecast;
    private final Trajectory<S> trajectory;

    /** For each step and then for the end, the share of the plan's chance that it last gained. */
    private final List<Double> gains;

    private double chance;

    Climb(Forecast<S> forecast, Trajectory<S> trajectory) {
      this.forecast = forecast;
      this.trajectory = trajectory;
      gains = new ArrayList<>(Collections.nCopies(plan.length + 1, Double.POSITIVE_INFINITY));
      chance = forecast.chance(trajectory.end());
    }

    /**
     * Tries one place. Says whether there is more to do: not once the plan suffices, or is stuck.
     */
    boolean step() {
      if (forecast.isGoal(trajectory.end())) {
        shortening.tryOut(plan);
        return false;
      }
      // Gains change little from step to step, so only the greatest is worked out again.
      int at = greatestGain();
      if (gains.get(at) <= Thresholds.LEAST_GAIN * (1 - chance)) {
        return false;
      }
      int action = at < plan.length ? plan[at] : bestLastAction();
      int row = 0;
      while (row < at && plan[at - row - 1] == action) {
        row++;
      }
      int copies = 1 + row / Thresholds.ROW_PER_COPY;
      Trajectory.Trial<S> trial = trajectory.inserting(at, action, copies);
      double after = trial.skipped().length > 0 ? 0 : forecast.chance(trial.end());
      double gain = (after - chance) / Math.max(chance, Double.MIN_NORMAL) / copies;
      gains.set(at, gain);
      if (gain > 0 && gain >= gains.get(greatestGain())) {
        trajectory.adopt(trial);
        int added = trajectory.actions().length - plan.length;
        plan = trajectory.actions();
        chance = after;
        insertions++;
        gains.addAll(at, Collections.nCopies(added, gain));
        // Of equal steps in a row only the last is tried, since the others gain the same.
        for (int step = Math.max(0, at - 1); step < Math.min(at + added, plan.length - 1); step++) {
          gains.set(step, plan[step] == plan[step + 1] ? 0 : gains.get(step));
        }
      }
      return true;
    }

    private int greatestGain() {
      forecaster.work.add(100L + gains.size());
      return gains.lastIndexOf(Collections.max(gains));
    }

    private int bestLastAction() {
      int best = Trajectory.NONE;
      double highest = 0;
      for (int action = 0; action < forecaster.task.actions().size(); action++) {
        forecaster.work.add(30);
        S next = forecast.next(trajectory.end(), action);
        double after = next == null ? 0 : forecast.chance(next);
        if (after > highest) {
          best = action;
          highest = after;
        }
      }
      return best;
    }
  }
}
