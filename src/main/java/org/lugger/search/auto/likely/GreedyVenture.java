package org.lugger.search.auto.likely;

import org.jspecify.annotations.Nullable;
import org.lugger.chance.TableTooLarge;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.RelaxedSearch;
import org.lugger.search.auto.greedy.RelaxedSearch.Guide;
import org.lugger.search.auto.greedy.Space;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.relaxed.Relaxation;
import org.lugger.search.auto.relaxed.RelaxedGraph;
import org.lugger.support.Probabilities;

/** A greedy search for a sequence of actions, guided by relaxed plans over a forecast's lanes. */
final class GreedyVenture implements Venture {
  /** Which lanes a relaxed plan serves, and when the search stops. */
  enum Aim {
    /** The threshold's share that is nearest to the goal; at the threshold. */
    NEAREST,
    /** All; at the threshold. */
    ALL,
    /** All; well above the threshold, which leaves the shortening a choice of what to drop. */
    HIGH
  }

  /** The lanes that a low threshold should come to, and the most words to spend on that. */
  private static final int FEWEST_NEAREST = 4;

  private static final int MOST_FIRST_WORDS = 16;

  private final Groundwork ground;
  private final Contest contest;
  private final Guide guide;
  private final Aim aim;
  private final double threshold;
  private @Nullable Quest<?> quest;

  GreedyVenture(Groundwork ground, Contest contest, Guide guide, Aim aim) {
    this.ground = ground;
    this.contest = contest;
    this.guide = guide;
    this.aim = aim;
    threshold = Probabilities.toDouble(ground.task.threshold());
  }

  @Override
  public boolean run(long allowance) {
    try {
      quest =
          (quest == null ? new Quest<>(new TableForecast(ground, firstWords(), 1)) : quest)
              .run(allowance);
    } catch (TableTooLarge e) {
      quest = new Quest<>(new ParticleForecast(ground, 2 * firstWords()));
    }
    return quest != null;
  }

  private int firstWords() {
    return aim == Aim.NEAREST
        ? (int) Math.min(MOST_FIRST_WORDS, Math.ceil(FEWEST_NEAREST / threshold / Long.SIZE))
        : 1;
  }

  /** The search under one forecast. */
  private final class Quest<S> implements Space<S> {
    private static final int MOST_STATES = 100_000;

    private final Forecast<S> forecast;
    private final Search<S> search;
    private final int lanes;
    private final Relaxation.Quota quota;
    private int firstActions;

    /** Whether it met a state in which its lanes showed nothing to do. */
    private boolean isBlind;

    Quest(Forecast<S> forecast) {
      this.forecast = forecast;
      lanes = Long.SIZE * forecast.countedWords();
      quota =
          new Relaxation.Quota(
              forecast.countedWords(),
              aim == Aim.NEAREST ? Probabilities.shareOf(lanes, ground.task.threshold()) : lanes);
      search = new RelaxedSearch<>(ground.context, this, guide);
      search.start(forecast.start());
    }

    /** Gives the quest that goes on, if any. */
    @Nullable Quest<S> run(long allowance) {
      boolean ended = search.runUntil(ground.work.done() + allowance);
      int[] plan = search.plan();
      if (plan != null && contest.offer(plan)) {
        return null;
      }
      Forecast<S> sharper = ended || isBlind ? forecast.sharper(aim == Aim.NEAREST) : null;
      if (sharper != null) {
        return new Quest<>(sharper);
      }
      isBlind = false;
      return ended || search.heldStates() > MOST_STATES ? null : this;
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
      return forecast.suffices(state)
          && (aim != Aim.HIGH || forecast.chance(state) >= 1 - (1 - threshold) / 8);
    }

    @Override
    public double size(S state) {
      return view(state).distinct(ground.work);
    }

    @Override
    public Relaxation.@Nullable Estimate estimate(
        S state, Relaxation hopeful, boolean firstOnly, RelaxedGraph.Mode mode) {
      Worlds view = view(state);
      Relaxation.Estimate estimate = ground.likeliest.estimate(view, firstOnly, quota);
      if ((estimate == null || estimate.risk() > 0) && !ground.task.isDeterministic()) {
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
