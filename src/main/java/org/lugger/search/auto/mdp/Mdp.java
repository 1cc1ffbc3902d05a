package org.lugger.search.auto.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lugger.chance.Turns;
import org.lugger.search.Progress;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.search.auto.weak.FfHeuristic;
import org.lugger.search.auto.weak.State;
import org.lugger.search.auto.weak.SuccessorGenerator;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Task;

/** A task as a Markov decision process: single states, and how likely each successor is. */
public final class Mdp {
  /** One outcome of an action in a state. */
  record Successor(State state, double chance, List<Effect> effects) {}

  /** The length of the relaxed plan from a state, and the applicable actions that it relies on. */
  record Estimate(int steps, List<Action> helpful) {}

  private static final Estimate DEAD_END = new Estimate(FfHeuristic.UNREACHED, List.of());

  final Task task;
  final Work work;
  final Progress counts;
  private final SuccessorGenerator generator;
  private final FfHeuristic heuristic;
  private final Turns turns;
  private final Map<State, Estimate> estimates = new HashMap<>();

  /** All that is uncertain in the task must have a probability. */
  public Mdp(Task task, Work work, Progress counts) {
    this.task = task;
    this.work = work;
    this.counts = counts;
    generator = new SuccessorGenerator(task, work);
    heuristic = new FfHeuristic(task, work);
    turns = new Turns(work, Thresholds.MOST_ROWS);
  }

  List<Action> applicable(State state) {

    return generator.applicable(state);
  }

  boolean isGoal(State state) {
    return state.holds(task.goal());
  }

  /** Some may be the same state. May throw {@link org.lugger.chance.TableTooLarge}. */
  List<Successor> successors(State state, Action action) {
    List<Successor> successors = new ArrayList<>();
    for (Turns.Outcome outcome : outcomes(state, action)) {
      work.add(60);
      successors.add(
          new Successor(state.after(outcome.effects()), outcome.roughChance(), outcome.effects()));
    }
    return successors;
  }

  /** A successor, by its probability. */
  State draw(State state, Action action, SplittableRandom random) {
    List<Turns.Outcome> outcomes = outcomes(state, action);
    double left = random.nextDouble();
    int index = 0;
    while (index + 1 < outcomes.size() && left >= outcomes.get(index).roughChance()) {
      left -= outcomes.get(index++).roughChance();
    }
    work.add(60L + index);
    return state.after(outcomes.get(index).effects());
  }

  private List<Turns.Outcome> outcomes(State state, Action action) {
    return turns.where(action, state::holds).outcomes();
  }

  /** Whether the state is known to have no way to the goal. */
  boolean isDeadEnd(State state) {
    return estimate(state).steps == FfHeuristic.UNREACHED;
  }

  void markDead(State state) {
    estimates.put(state, DEAD_END);
  }

  Estimate estimate(State state) {
    Estimate estimate = estimates.get(state);
    if (estimate == null) {
      if (estimates.size() == Thresholds.MOST_ESTIMATES) {
        estimates.clear();
      }

      int steps = heuristic.estimate(state, heuristic.goal());
      estimate =
          steps == FfHeuristic.UNREACHED
              ? DEAD_END
              : new Estimate(steps, reliedOn(applicable(state)));
      estimates.put(state, estimate);
    }
    return estimate;
  }

  private List<Action> reliedOn(List<Action> actions) {
    work.add(100 + 15L * actions.size());
    return actions.stream().filter(action -> heuristic.reliesOn(action, action.effects())).toList();
  }

  /**
   * Minus the logarithm of the chance that the action does not lead to a dead end, if it is taken
   * until the state changes.
   */
  double risk(State state, List<Successor> successors) {
    double alive = 0;
    double dead = 0;
    for (Successor next : successors) {
      if (!next.state.equals(state)) {
        boolean isDead = isDeadEnd(next.state);
        alive += isDead ? 0 : next.chance;
        dead += isDead ? next.chance : 0;
      }
    }
    return alive == 0 ? Double.POSITIVE_INFINITY : StrictMath.log1p(dead / alive);
  }
}
