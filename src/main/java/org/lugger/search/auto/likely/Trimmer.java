package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.TableTooLarge;
import org.lugger.plan.GroundPlan;
import org.lugger.search.auto.greedy.Trajectory;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Work;

/**
 * Shortens a sequence while it meets the threshold. With tables it may throw {@link TableTooLarge}.
 * It drops the step that costs the least probability for the steps that go with it, those that then
 * no longer apply.
 */
final class Trimmer<S> implements Strategy {
  private static final double MUST_STAY = Double.POSITIVE_INFINITY;

  private final Forecaster forecaster;
  private final Forecast<S> forecast;
  private final Work work;
  private final Trajectory<S> trajectory;

  /** For each step, what dropping it cost when that was last tried. */
  private final List<Double> losses;

  /** Ever shorter plans that suffice in the forecast, and have not been offered. */
  private final List<int[]> unoffered = new ArrayList<>();

  /** The step that the sweep tries next. It goes backwards, since late steps are cheap to try. */
  private int sweep;

  private int lengthAtSweep;
  private int trials;
  private long workAtOffer;
  private long workOfOffer;

  private Trimmer(Forecaster forecaster, Forecast<S> forecast, Trajectory<S> trajectory) {
    this.forecaster = forecaster;
    this.forecast = forecast;
    this.trajectory = trajectory;
    work = forecaster.work;
    losses = new ArrayList<>(Collections.nCopies(length(), MUST_STAY));
    beginSweep();
  }

  /** Offers the first prefix of the plan that meets the threshold; null if the plan does not. */
  static <S> @Nullable Trimmer<S> of(int[] plan, Forecast<S> forecast, Forecaster forecaster) {
    Trajectory<S> trajectory = Trajectory.of(forecast, forecast.start(), plan, forecaster.work);
    if (trajectory == null || !forecast.isGoal(trajectory.end())) {
      return null;
    }
    Trimmer<S> trimmer = new Trimmer<>(forecaster, forecast, trajectory);
    trimmer.unoffered.add(plan);
    trimmer.cutOff();
    return trimmer.offerShortestValid() >= 0 ? trimmer : null;
  }

  @Override
  public boolean step() {
    boolean goesOn = tryAStep();
    if (!unoffered.isEmpty()
        && (!goesOn || work.done() - workAtOffer >= Thresholds.WORK_PER_CHECK * workOfOffer)) {
      int shortest = unoffered.size() - 1;
      // Once particles have misled, to drop more is in vain.
      goesOn &= offerShortestValid() == shortest;
    }
    return goesOn;
  }

  @Override
  public int advances() {
    return trials;
  }

  /** The sequence as it now is. */
  int[] plan() {
    return trajectory.actions();
  }

  private int length() {
    return trajectory.actions().length;
  }

  private void beginSweep() {
    lengthAtSweep = length();
    sweep = lengthAtSweep - 1;
    Collections.fill(losses, MUST_STAY);
  }

  /** A sweep drops what costs nothing and notes all losses. Then the least go, one by one. */
  private boolean tryAStep() {
    trials++;
    int[] actions = trajectory.actions();
    if (sweep >= 0) {
      // Of equal steps in a row, it does not matter which goes.
      if (sweep + 1 == actions.length || actions[sweep] != actions[sweep + 1]) {
        tryWithout(sweep, 0);
      }
      sweep = Math.min(sweep, length()) - 1;
    } else if (leastLoss() >= 0) {
      // Losses change little from drop to drop, so only the least is worked out again.
      tryWithout(leastLoss(), Thresholds.LOSS_TOLERANCE);
    } else if (length() < lengthAtSweep) {
      beginSweep();
    } else {
      cutOff();
      return false;
    }
    return true;
  }

  /** Notes the step's loss, and drops it if that is at most so many times the least. */
  private void tryWithout(int step, double tolerance) {
    Trajectory.Trial<S> trial = trajectory.replacing(step, Trajectory.NONE, Trajectory.NONE);
    int[] skipped = trial.skipped();
    if (!trial.rejoins() && !forecast.isGoal(trial.end())) {
      losses.set(step, MUST_STAY);
      return;
    }
    double loss =
        trial.rejoins()
            ? 0
            : StrictMath.log(forecast.chance(trajectory.end()) / forecast.chance(trial.end()))
                / skipped.length;
    losses.set(step, loss);
    if (loss <= 0 || loss <= tolerance * losses.get(leastLoss())) {
      if (step > 0 && trajectory.actions()[step - 1] == trajectory.actions()[step]) {
        losses.set(step - 1, loss);
      }
      for (int i = skipped.length - 1; i >= 0; i--) {
        losses.remove(skipped[i]);
      }
      trajectory.adopt(trial);
      unoffered.add(trajectory.actions());
    }
  }

  /** The last of the steps that may be dropped at the least loss; -1 if none may. */
  private int leastLoss() {
    int least = -1;
    for (int at = losses.size() - 1; at >= 0; at--) {
      if (losses.get(at) < (least < 0 ? MUST_STAY : losses.get(least))) {
        least = at;
      }
    }
    work.add(losses.size());
    return least;
  }

  private void cutOff() {
    for (int length = 0; length < length(); length++) {
      if (forecast.isGoal(trajectory.states().get(length))) {
        unoffered.add(Arrays.copyOf(trajectory.actions(), length));
        return;
      }
    }
  }

  /**
   * Particles may mislead, so the plans are checked, from the shortest back in growing strides.
   *
   * @return the place among them of the shortest that was not refuted; -1 if all were
   */
  private int offerShortestValid() {
    long start = work.done();
    int valid = -1;
    int invalid = unoffered.size();
    for (int stride = 1; invalid - valid > 1; stride *= 2) {
      int index = valid < 0 ? Math.max(0, invalid - stride) : (valid + invalid) / 2;
      GroundPlan plan = forecaster.sequence(unoffered.get(index));
      if (!forecaster.own.wants(plan)
          || (forecaster.isSafe(plan) && forecaster.meetsThreshold(plan))) {
        forecaster.offer(plan);
        valid = index;
      } else {
        invalid = index;
      }
    }
    unoffered.clear();
    workAtOffer = work.done();
    workOfOffer = workAtOffer - start;
    return valid;
  }
}
