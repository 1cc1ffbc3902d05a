package org.lugger.search.auto.likely;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.TableTooLarge;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.RelaxedSearch;
import org.lugger.search.auto.greedy.RelaxedSearch.Guide;
import org.lugger.search.auto.greedy.Space;
import org.lugger.search.auto.greedy.Trajectory;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.relaxed.Relaxation;
import org.lugger.search.auto.relaxed.RelaxedGraph;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Probabilities;

/** A greedy search for a sequence of actions, guided by relaxed plans over a forecast's lanes. */
final class GreedySearch implements Strategy {
  /** Which lanes a relaxed plan serves, and when the search stops. */
  enum Aim {
    /** The threshold's share that is nearest to the goal; at the threshold. */
    NEAREST,
    /** All; at the threshold. */
    ALL,
    /**
     * The same, and after that plan it goes on to well above the threshold, which leaves the
     * shortening a choice of what to drop.
     */
    BEYOND
  }

  private final Forecaster forecaster;
  private final Shortening shortening;
  private final Context context;
  private final Relaxation likeliest;
  private final Guide guide;
  private final Aim aim;
  private final double threshold;

  /** The steps that it goes on from, once they have met the threshold. */
  private int @Nullable [] opening;

  private @Nullable Attempt<?> attempt;

  private GreedySearch(Forecaster forecaster, Shortening shortening, Guide guide, Aim aim) {
    this.forecaster = forecaster;
    this.shortening = shortening;
    this.guide = guide;
    this.aim = aim;
    context = forecaster.context();
    likeliest =
        forecaster.task.isDeterministic()
            ? context.relaxation()
            : forecaster.compiled.relaxationOfLikeliest(context.run(), context.work());
    threshold = Probabilities.toDouble(forecaster.task.threshold());
  }

  static LikelyLineup.SearchFactory of(Guide guide, Aim aim) {
    return (forecaster, shortening) -> new GreedySearch(forecaster, shortening, guide, aim);
  }

  @Override
  public boolean step() {
    try {
      attempt =
          attempt == null
              ? new Attempt<>(new TableForecast(forecaster, firstWords(), 1))
              : attempt.step();
    } catch (TableTooLarge e) {
      attempt = new Attempt<>(new ParticleForecast(forecaster, 2 * firstWords()));
    }
    return attempt != null;
  }

  private int firstWords() {
    double words = Math.ceil(Thresholds.FEWEST_NEAREST_LANES / threshold / Long.SIZE);
    return aim == Aim.NEAREST ? (int) Math.min(Thresholds.MOST_FIRST_WORDS, words) : 1;
  }

  /** The search under one forecast. */
  private final class Attempt<S> implements Space<S> {
    private final Forecast<S> forecast;
    private final Search<S> search;
    private final int lanes;
    private final Relaxation.Quota quota;
    private final int[] before;
    private int firstActions;

    /** Whether it met a state in which its lanes showed nothing to do. */
    private boolean isBlind;

    Attempt(Forecast<S> forecast) {
      this.forecast = forecast;
      lanes = Long.SIZE * forecast.countedWords();
      quota =
          new Relaxation.Quota(
              forecast.countedWords(),
              aim == Aim.NEAREST
                  ? Probabilities.shareOf(lanes, forecaster.task.threshold())
                  : lanes);
      Trajectory<S> opened =
          opening == null
              ? null
              : Trajectory.of(forecast, forecast.start(), opening, context.work());
      before = opened == null ? new int[0] : opened.actions();
      search = new RelaxedSearch<>(context, this, guide);
      search.start(opened == null ? forecast.start() : opened.end());
    }

    /** Gives the attempt that goes on, if any. */
    @Nullable Attempt<S> step() {
      boolean ended = search.advance();
      int[] found = search.plan();
      if (found != null) {
        int[] plan = IntStream.concat(Arrays.stream(before), Arrays.stream(found)).toArray();
        if (shortening.tryOut(plan)) {
          boolean goesOn = aim == Aim.BEYOND && opening == null;
          opening = plan;

          return goesOn ? new Attempt<>(forecast) : null;
        }
      }
      Forecast<S> sharper = ended || isBlind ? forecast.sharper(aim == Aim.NEAREST) : null;
      if (sharper != null) {
        return new Attempt<>(sharper);
      }
      isBlind = false;
      return ended || search.heldStates() > Thresholds.MOST_STATES ? null : this;
    }

    @Override
    public Worlds view(S state) {
      return forecast.view(state);
    }

    @Override
    public @Nullable S next(S state, int action) {
      return forecast.next(state, action);
    }

    @Override
    public boolean isGoal(S state) {
      return forecast.isGoal(state)
          && (opening == null
              || forecast.chance(state) >= 1 - (1 - threshold) * Thresholds.FAILURE_WHEN_BEYOND);
    }

    @Override
    public double size(S state) {
      return forecast.size(state);
    }

    @Override
    public Relaxation.@Nullable Estimate estimate(
        S state, Relaxation hopeful, boolean firstOnly, RelaxedGraph.Mode mode) {
      Worlds view = view(state);
      Relaxation.Estimate estimate = likeliest.estimate(view, firstOnly, quota);
      if ((estimate == null || estimate.risk() > 0) && !forecaster.task.isDeterministic()) {
        estimate = hopeful.estimate(view, firstOnly, quota);
      }
      if (estimate == null) {
        return null;
      }
      firstActions = firstActions == 0 ? estimate.actions().length + 1 : firstActions;
      // To give up all the lanes that the threshold can spare costs as much as the whole task.
      double spent = estimate.risk() / Math.max(1, (1 - threshold) * lanes);
      isBlind |=
          estimate.actions().length == 0
              && (estimate.risk() == 0 || (aim != Aim.NEAREST && spent < 1));
      return estimate.withRisk((int) Math.ceil(spent * firstActions));
    }
  }
}
