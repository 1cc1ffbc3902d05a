package org.lugger.search.auto.likely;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.ChanceSpace;
import org.lugger.chance.Distribution;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.support.Ratio;
import org.lugger.task.Action;

/** Exact distributions. Any method may throw {@link org.lugger.chance.TableTooLarge}. */
final class TableForecast implements Forecast<Distribution> {
  private static final int MOST_WORDS = 64;
  private static final int MOST_FLATTENED_WORDS = 4;
  private static final double FLATTENING = 0.7;
  private static final double FLATTEST = 0.01;

  private final Groundwork ground;
  private final ChanceSpace space;
  private final int words;

  /** What probabilities are raised to before lanes are shared out. */
  private final double power;

  private @Nullable Distribution viewed;
  private @Nullable Worlds view;

  TableForecast(Groundwork ground, int words, double power) {
    this.ground = ground;
    this.words = words;
    this.power = power;
    space = ground.space;
  }

  @Override
  public Distribution start() {
    return space.initial();
  }

  @Override
  public @Nullable Distribution next(Distribution state, int id) {
    Action action = ground.task.actions().get(id);
    return space.entails(state, action.precondition()) ? space.after(state, action) : null;
  }

  @Override
  public double chance(Distribution state) {
    BigFraction chance = exactly(state);
    return Ratio.of(chance).toDouble();
  }

  @Override
  public boolean suffices(Distribution state) {
    return exactly(state).compareTo(ground.task.threshold()) >= 0;
  }

  private BigFraction exactly(Distribution state) {
    BigFraction chance = space.reducedChance(state, ground.task.goal());
    ground.context.progress().reach(chance);
    return chance;
  }

  @Override
  public Worlds view(Distribution state) {
    if (view == null || !state.equals(viewed)) {
      long seed = ground.context.seed();
      int lanes = Long.SIZE * words;
      List<BitSet> worlds = state.particles(lanes, power, seed);
      if (ground.hasDoubtfulPreconditions) {
        worlds.addAll(state.particles(lanes, 0, seed));
      }
      ground.work.add(state.rows() * 300L + worlds.size() * (100L + 15L * state.tables()));
      viewed = state;
      view = ground.context.pack(worlds);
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
      return words < MOST_WORDS ? new TableForecast(ground, 2 * words, power) : null;
    }
    return power > FLATTEST
        ? new TableForecast(ground, Math.min(MOST_FLATTENED_WORDS, words + 1), FLATTENING * power)
        : null;
  }
}
