package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lugger.search.auto.weak.Determinisation.Transition;
import org.lugger.task.Action;

/** The outcomes of a weak plan's actions that it does not wish for. Each needs a plan too. */
final class SideOutcomes<N> {
  private final SuccessorGenerator successors;
  private final Determinisation<N> space;
  private final WeakHeuristics heuristics;
  private final int[] goal;

  SideOutcomes(
      SuccessorGenerator successors,
      Determinisation<N> space,
      WeakHeuristics heuristics,
      int[] goal) {
    this.successors = successors;
    this.space = space;
    this.heuristics = heuristics;
    this.goal = goal;
  }

  /** Whether each leads to a solved node, or to a state of the path itself. */
  boolean areCovered(N start, List<Transition<N>> path) {
    Set<State> passed = new HashSet<>(Set.of(space.state(start)));
    for (Transition<N> transition : path) {
      passed.add(space.state(transition.to()));
    }
    N from = start;
    for (Transition<N> transition : path) {
      for (N node : space.successors(from, transition.action())) {
        if (!passed.contains(space.state(node)) && !space.isSolved(node)) {
          return false;
        }
      }
      from = transition.to();
    }
    return true;
  }

  /**
   * The same steps, with each that has several outcomes as late as it can be. Until an outcome is
   * used, a policy needs a copy of the steps in between for each.
   */
  List<Transition<N>> postponed(N start, List<Transition<N>> path) {
    List<Transition<N>> steps = new ArrayList<>(path);
    Set<N> passed = new HashSet<>(Set.of(start));
    for (Transition<N> transition : path) {
      passed.add(transition.to());
    }
    for (int first = steps.size() - 2; first >= 0; first--) {
      if (!steps.get(first).action().choices().isEmpty()) {
        int at = first;
        while (at + 1 < steps.size()
            && swap(at == 0 ? start : steps.get(at - 1).to(), steps, at, passed)) {
          at++;
        }
      }
    }
    return steps;
  }

  /** Swaps a step and the next, if that leads to the same node by a new one. */
  private boolean swap(N from, List<Transition<N>> steps, int at, Set<N> passed) {
    Transition<N> early = steps.get(at);
    Transition<N> late = steps.get(at + 1);
    List<N> between = successorsIfAny(from, late.action());
    if (between.isEmpty()) {
      return false;
    }
    N middle = between.get(late.outcome());
    List<N> after = successorsIfAny(middle, early.action());
    if (after.isEmpty()
        || !after.get(early.outcome()).equals(late.to())
        || space.isSolved(middle)
        || !passed.add(middle)) {
      return false;
    }
    steps.set(at, new Transition<>(late.action(), late.outcome(), middle));
    steps.set(at + 1, new Transition<>(early.action(), early.outcome(), late.to()));
    return true;
  }

  private List<N> successorsIfAny(N from, Action action) {
    return space.state(from).holds(action.precondition())
        ? space.successors(from, action)
        : List.of();
  }

  /** The same path, by the actions whose worst outcomes are nearest to the goal. */
  List<Transition<N>> madeMild(N start, List<Transition<N>> path) {
    List<Transition<N>> mild = new ArrayList<>();
    N from = start;
    for (Transition<N> transition : path) {
      mild.add(transition.action().choices().isEmpty() ? transition : mildest(from, transition));
      from = transition.to();
    }
    return mild;
  }

  private Transition<N> mildest(N from, Transition<N> given) {
    State state = space.state(from);
    State wished = space.state(given.to());
    Transition<N> best = given;
    List<N> bestNodes = space.successors(from, given.action());
    for (Action action : successors.applicable(state)) {
      if (action.id() != given.action().id() && successors.after(state, action).contains(wished)) {
        List<N> nodes = space.successors(from, action);
        int outcome = nodes.indexOf(given.to());
        if (outcome >= 0
            && !nodes.containsAll(bestNodes)
            && (bestNodes.containsAll(nodes) || worst(nodes) < worst(bestNodes))) {
          best = new Transition<>(action, outcome, given.to());
          bestNodes = nodes;
        }
      }
    }
    return best;
  }

  private long worst(List<N> nodes) {
    long worst = 0;
    long sum = 0;
    for (N node : nodes) {
      long estimate = heuristics.quick().estimate(space.state(node), goal);
      worst = Math.max(worst, estimate);
      sum += estimate;
    }
    return worst + sum / nodes.size();
  }
}
