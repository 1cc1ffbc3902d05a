package org.lugger.search.auto.likely;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.Strata;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.lanes.Lanes;
import org.lugger.search.auto.lanes.Simulator;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Bits;
import org.lugger.support.Probabilities;
import org.lugger.task.Action;

/** Particles in lanes, for tasks whose exact tables are too large. */
final class ParticleForecast implements Forecast<ParticleForecast.Swarm> {

  private static final int MOST_REMEMBERED = 20_000;

  /** The particles after so many steps with a chance in them. */
  record Swarm(Worlds worlds, int tosses) {}

  private final Forecaster forecaster;
  private final Simulator simulator;
  private final int words;
  private final Swarm start;
  private final Map<Long, long[][]> luck = new HashMap<>();

  ParticleForecast(Forecaster forecaster, int words) {
    this.forecaster = forecaster;
    this.words = words;
    Context context = forecaster.context();
    simulator = context.simulator();
    List<BitSet> worlds = Strata.initialWorlds(forecaster.task, Long.SIZE * words, context.seed());
    forecaster.work.add(30L * worlds.size() * forecaster.task.initial().openFluents().size());
    if (forecaster.compiled.hasDoubtfulPreconditions()) {
      worlds.addAll(forecaster.compiled.initialWorlds.narrow(context));
      worlds.addAll(forecaster.hazards);
    }
    start = new Swarm(context.pack(worlds), 0);
  }

  @Override
  public Swarm start() {
    return start;
  }

  @Override
  public @Nullable Swarm next(Swarm state, int id) {
    if (!simulator.applies(id, state.worlds)) {
      return null;
    }
    Action action = forecaster.task.actions().get(id);
    if (action.choices().isEmpty()) {
      return new Swarm(simulator.apply(id, state.worlds), state.tosses);
    }
    if (luck.size() == MOST_REMEMBERED) {
      luck.clear();
    }
    long[][] taking =
        luck.computeIfAbsent(
            ((long) state.tosses << Integer.SIZE) | id,
            key -> {
              forecaster.work.add(5L * state.worlds.lanes() * action.effects().size());
              return Strata.taking(
                  action, state.worlds.lanes(), Bits.mix(forecaster.context().seed()) + key);
            });
    Worlds after = simulator.apply(id, state.worlds, taking);
    return after.equals(state.worlds) ? state : new Swarm(after, state.tosses + 1);
  }

  @Override
  public double chance(Swarm state) {
    return (double) arrivals(state) / (Long.SIZE * words);
  }

  @Override
  public boolean isGoal(Swarm state) {
    return arrivals(state) >= Probabilities.shareOf(Long.SIZE * words, forecaster.task.threshold());
  }

  private int arrivals(Swarm state) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(Lanes.where(simulator.goal, state.worlds, word));
    }
    forecaster.work.add((long) words * forecaster.task.goal().conjuncts().size());
    return count;
  }

  @Override
  public Worlds view(Swarm state) {
    return state.worlds;
  }

  @Override
  public double size(Swarm state) {
    return state.worlds.distinct(forecaster.work);
  }

  @Override
  public int countedWords() {
    return words;
  }

  @Override
  public @Nullable Forecast<Swarm> sharper(boolean inProportion) {
    return words < Thresholds.MOST_WORDS_OF_PARTICLES
        ? new ParticleForecast(forecaster, 2 * words)
        : null;
  }
}
