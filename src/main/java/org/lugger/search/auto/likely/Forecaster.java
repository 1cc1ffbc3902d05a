package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.ChanceSpace;
import org.lugger.chance.Distribution;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.BranchChances;
import org.lugger.plan.check.ChanceCheck;
import org.lugger.plan.check.Flaw;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Ratio;
import org.lugger.support.Work;
import org.lugger.task.Task;

/** One strategy's means to work out what actions lead to, and how likely a plan is to succeed. */
final class Forecaster {
  final StrategyContext own;
  final Task task;
  final Work work;
  final ChanceSpace space;
  final CompiledChanceTask compiled;

  /** Initial worlds in which some plan broke a precondition. */
  final List<BitSet> hazards = new ArrayList<>();

  private @Nullable Context context;
  private @Nullable ParticleForecast particles;
  private double highestNoted = -1;

  Forecaster(StrategyContext own, CompiledChanceTask compiled) {
    this.own = own;
    this.compiled = compiled;
    task = own.task();
    work = own.work();
    space = ChanceSpace.ofReadFluents(task, work, Thresholds.MOST_ROWS);
  }

  Context context() {
    context = context == null ? compiled.contextFor(own.run(), work) : context;
    return context;
  }

  Distribution initial() {
    return compiled.initial(own.run().deadline());
  }

  boolean seesAll() {
    return own.run().settings().assumptions().seesAll();
  }

  /** Exact distributions, for judging whole plans. */
  TableForecast tables() {
    return new TableForecast(this, 1, 1);
  }

  /** Many particles, for the same. */
  ParticleForecast particles() {
    if (particles == null) {
      particles = new ParticleForecast(this, Thresholds.WORDS_TO_JUDGE);
    }
    return particles;
  }

  /** Whether no precondition of the plan can fail. If one can, particles include that world. */
  boolean isSafe(GroundPlan plan) {
    Optional<Flaw> hazard = check().hazard(plan);
    if (hazard.isPresent()) {
      hazards.add(Objects.requireNonNull(hazard.get().world()));
      particles = null;
    }
    return hazard.isEmpty();
  }

  /** The exact chances of a safe plan without loops. */
  BranchChances chances(GroundPlan plan) {
    long before = check().work();
    BranchChances chances = check().branches(plan);
    work.add(check().work() - before);
    suffices(chances.total());
    return chances;
  }

  boolean meetsThreshold(GroundPlan plan) {
    return chances(plan).total().isAtLeast(task.threshold());
  }

  /**
   * Whether some plan's exact chance meets the threshold. If not, it is noted for the message of a
   * timeout; one that does is reported only with its plan.
   */
  boolean suffices(Ratio chance) {
    boolean suffices = chance.isAtLeast(task.threshold());
    if (!suffices && chance.toDouble() > highestNoted) {
      highestNoted = chance.toDouble();
      work.add(2000);
      own.run().progress().reach(chance.roundedDown().reduced());
    }
    return suffices;
  }

  /** Hands in a valid plan, if it is better than the best. */
  void offer(GroundPlan plan) {
    if (own.wants(plan)) {
      chances(plan);
      own.offer(plan);
    }
  }

  GroundPlan sequence(int[] actions) {
    return GroundPlan.sequence(Arrays.stream(actions).mapToObj(task.actions()::get).toList());
  }

  private ChanceCheck check() {
    return own.run().referee().chances();
  }
}
