package org.lugger.search.auto.likely;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.TableTooLarge;
import org.lugger.plan.GroundPlan;
import org.lugger.search.auto.portfolio.Strategy;

/**
 * Takes the plans of one search. Each is offered as soon as it meets the threshold. Only then is it
 * shortened, while the search waits, so that a timeout never loses it.
 */
final class Shortening {
  private final Forecaster forecaster;

  /** Stages of the work on the latest plan. */
  private final Queue<Strategy> stages = new ArrayDeque<>();

  private int finishedAdvances;

  Shortening(Forecaster forecaster) {
    this.forecaster = forecaster;
  }

  /** The ids of a sequence's actions. */
  static int[] stepsOf(GroundPlan plan) {
    return Arrays.stream(plan.order()).map(node -> plan.nodes().get(node).action().id()).toArray();
  }

  /** The search, with pauses in which its plans are shortened. */
  Strategy around(Strategy search) {
    return new Strategy() {
      private boolean isSearching = true;

      @Override
      public boolean step() {
        if (stages.isEmpty()) {
          isSearching = search.step();
        } else if (!stageGoesOn()) {
          finishedAdvances += stages.remove().advances();
        }
        return isSearching || !stages.isEmpty();
      }

      @Override
      public int advances() {
        return search.advances()
            + finishedAdvances
            + (stages.isEmpty() ? 0 : stages.element().advances());
      }
    };
  }

  private boolean stageGoesOn() {
    try {
      return stages.element().step();
    } catch (TableTooLarge e) {
      add(Trimmer.of(((Trimmer<?>) stages.element()).plan(), forecaster.particles(), forecaster));
      return false;
    }
  }

  /** Takes a plan without loops that is valid. */
  void take(GroundPlan plan) {
    forecaster.offer(plan);
    if (plan.isSequence() && plan.size() == plan.order().length) {
      tryOut(stepsOf(plan));
    } else {
      stages.add(new Pruning(forecaster, plan));
    }
  }

  /** Takes a plan that breaks no precondition, but may have loops and may fall short. */
  void unroll(GroundPlan plan) {
    stages.add(new Unrolling(forecaster, plan, this));
  }

  /** Takes a sequence that may fall short or break a precondition. Says whether it did neither. */
  boolean tryOut(int[] plan) {
    try {
      return add(Trimmer.of(plan, forecaster.tables(), forecaster));
    } catch (TableTooLarge e) {
      return add(Trimmer.of(plan, forecaster.particles(), forecaster));
    }
  }

  private boolean add(@Nullable Trimmer<?> trimmer) {
    return trimmer != null && stages.add(trimmer);
  }
}
