package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.lugger.chance.ChanceSpace;
import org.lugger.search.SearchContext;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.lanes.Simulator;
import org.lugger.search.auto.relaxed.Relaxation;
import org.lugger.search.auto.relaxed.Rules;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/** What the searches of one run for a likely plan share. */
final class Groundwork {
  private static final int MOST_ROWS = 2048;

  final Task task;
  final Work work;

  /** For the task in which every outcome happens at once, and nothing is observed. */
  final Context context;

  /** The task in which each choice has its likeliest outcome among those that do something. */
  final Task typical;

  /** The relaxation of that task. */
  final Relaxation likeliest;

  final ChanceSpace space;

  /** Whether a precondition may hold in some worlds and not in others. */
  final boolean hasDoubtfulPreconditions;

  /** Initial worlds in which some plan broke a precondition. */
  final List<BitSet> hazards = new ArrayList<>();

  Groundwork(SearchContext run) {
    task = run.task();
    work = new Work(run.deadline());
    space = new ChanceSpace(task, work, MOST_ROWS);
    Task hopeful = determinised(false);
    Simulator simulator = new Simulator(hopeful, work);
    Relaxation relaxation = new Relaxation(new Rules(hopeful, simulator), work);
    context = new Context(run, simulator, relaxation, work);
    typical = determinised(true);
    likeliest =
        task.isDeterministic()
            ? relaxation
            : new Relaxation(new Rules(typical, new Simulator(typical, work)), work);
    BitSet read = new BitSet();
    task.actions().forEach(action -> action.precondition().addFluentsTo(read));
    hasDoubtfulPreconditions = read.intersects(task.uncertainFluents());
  }

  private Task determinised(boolean likeliestOnly) {
    List<Action> actions = new ArrayList<>();
    for (Action action : task.actions()) {
      List<Effect> effects = new ArrayList<>();
      BigFraction[] highest = highestOdds(action);
      for (Effect effect : action.effects()) {
        if (!likeliestOnly
            || effect.branches().stream()
                .allMatch(branch -> oddsOf(branch, action).equals(highest[branch.choice()]))) {
          effects.add(new Effect(effect.condition(), List.of(), effect.literals()));
        }
      }
      actions.add(
          new Action(
              action.id(), action.name(), action.precondition(), effects, List.of(), List.of()));
    }
    return task.withActions(actions);
  }

  private static BigFraction[] highestOdds(Action action) {
    BigFraction[] highest = new BigFraction[action.choices().size()];
    Arrays.fill(highest, BigFraction.ZERO);
    for (Effect effect : action.effects()) {
      for (Effect.Branch branch :
          changesAnything(effect) ? effect.branches() : List.<Effect.Branch>of()) {
        highest[branch.choice()] =
            Collections.max(List.of(highest[branch.choice()], oddsOf(branch, action)));
      }
    }
    return highest;
  }

  /** Not so if it only restates its own condition. */
  private static boolean changesAnything(Effect effect) {
    return Arrays.stream(effect.literals())
        .anyMatch(literal -> !effect.condition().conjuncts().contains(Formula.literal(literal)));
  }

  private static BigFraction oddsOf(Effect.Branch branch, Action action) {
    return action.odds().get(branch.choice()).get(branch.outcome());
  }
}
