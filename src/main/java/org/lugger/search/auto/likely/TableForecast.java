package org.lugger.search.auto.likely;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.ChanceSpace;
import org.lugger.chance.Distribution;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Ratio;
import org.lugger.task.Action;

/** Exact distributions. Any method may throw {@link org.lugger.chance.TableTooLarge}. */
final class TableForecast implements Forecast<Distribution> {
  private final Forecaster forecaster;
  private final ChanceSpace space;
  private final int words;

  /** What probabilities are raised to before lanes are shared out. */
  private final double power;

  private @Nullable Distribution viewed;
  private @Nullable Worlds view;

  TableForecast(Forecaster forecaster, int words, double power) {
    this.forecaster = forecaster;
    this.words = words;
    this.power = power;
    space = forecaster.space;
  }

  @Override
  public Distribution start() {
    return forecaster.initial();
  }

  @Override
  public @Nullable Distribution next(Distribution state, int id) {
    Action action = forecaster.task.actions().get(id);
    return space.entails(state, action.precondition()) ? space.after(state, action) : null;
  }

  @Override
  public double chance(Distribution state) {
    return exactly(state).toDouble();
  }

  @Override
  public boolean isGoal(Distribution state) {
    return forecaster.suffices(exactly(state));
  }

  private Ratio exactly(Distribution state) {
    return space.chance(state, forecaster.task.goal());
  }

  @Override
  public double size(Distribution state) {
    return view(state).distinct(forecaster.work);
  }

  @Override
  public Worlds view(Distribution state) {
    if (view == null || !state.equals(viewed)) {
      long seed = forecaster.context().seed();
      int lanes = Long.SIZE * words;
      List<BitSet> worlds = state.particles(lanes, power, seed);
      if (forecaster.compiled.hasDoubtfulPreconditions()) {
        worlds.addAll(state.particles(lanes, 0, seed));
      }
      forecaster.work.add(state.rows() * 300L + worlds.size() * (100L + 15L * state.tables()));
      viewed = state;
      view = forecaster.context().pack(worlds);
    }
    return view;
  }

  @Override
  public int countedWords() {
    return words;
  }

  @Override
  public @Nullable Forecast<Distribution> sharper(boolean inProportion) {
    if (inProportion) {
      return words < Thresholds.MOST_WORDS_OF_TABLES
          ? new TableForecast(forecaster, 2 * words, power)
          : null;
    }
    return power > Thresholds.FLATTEST
        ? new TableForecast(
            forecaster,
            Math.min(Thresholds.MOST_FLATTENED_WORDS, words + 1),
            Thresholds.FLATTENING * power)
        : null;
  }
}
