package org.lugger.search.auto.policy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.weak.Determinisation;
import org.lugger.search.auto.weak.State;
import org.lugger.search.auto.weak.SuccessorGenerator;
import org.lugger.search.auto.weak.WeakPlanner;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/**
 * Plans with loops for an agent with sensors, over beliefs that list their states. The round of a
 * belief gives each of its states a chance to reach the goal or an earlier round, one state after
 * the other. Any reading that none of them was wished to give starts the round of its own belief.
 * So from wherever the plan gets, each state can still reach the goal. It is complete.
 */
final class RoundPlanner implements Determinisation<RoundPlanner.TrackedState> {
  /** The state that is being served, and the belief that holds it. */
  record TrackedState(State state, Set<State> belief) {}

  /** A reading, the belief after it, and the node that takes over. */
  private static final class Branch {
    final Formula reading;
    final Set<State> belief;
    int to = GroundPlan.END;

    /** The state that the action was wished to give instead. */
    @Nullable State wished;

    Branch(Formula reading, Set<State> belief) {
      this.reading = reading;
      this.belief = belief;
    }
  }

  private record Draft(Action action, List<Branch> branches) {}

  private final Task task;
  private final SuccessorGenerator successors;
  private final Set<State> initial = new LinkedHashSet<>();
  private final WeakPlanner weak;
  private final Set<Set<State>> deadBeliefs = new HashSet<>();
  private final Map<Set<State>, Integer> rounds = new HashMap<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Deque<Branch> open = new ArrayDeque<>();

  RoundPlanner(SearchContext run) {

    task = run.task();
    successors = new SuccessorGenerator(task);
    for (BitSet world : run.space().worlds(run.space().initial())) {
      initial.add(State.of(task, world));
    }
    weak = new WeakPlanner(run, successors, initial.iterator().next());
  }

  SearchResult solve() {
    while (!isDead(initial)) {
      rounds.clear();
      drafts.clear();
      open.clear();
      Branch start = new Branch(Formula.TRUE, initial);
      open.add(start);
      if (serveAll()) {
        return new SearchResult.Found(
            new GroundPlan(start.to, drafts.stream().map(RoundPlanner::node).toList()));
      }
    }
    return new SearchResult.Unsolvable(
        "whatever the agent does, it may come to a state from which it is never sure of the goal");
  }

  /** False if it met a dead end, which is then known. */
  private boolean serveAll() {
    while (!open.isEmpty()) {
      Branch branch = open.remove();
      if (!serve(branch, branch.belief)) {
        return false;
      }
    }
    return true;
  }

  /** Continues the plan so that each waiting state of the belief gets its chance. */
  private boolean serve(Branch entry, Set<State> unserved) {
    TrackedState start = new TrackedState(unserved.iterator().next(), entry.belief);
    List<Transition<TrackedState>> path =
        isSolved(start) ? List.of() : weak.plan(this, start, literalsOf(entry.wished));
    if (path == null) {
      return false;
    }
    Map<Set<State>, Integer> begun = new HashMap<>();
    Branch last = entry;
    Set<State> waiting = unserved;
    for (Transition<TrackedState> transition : path) {
      last.to = drafts.size();
      if (waiting.size() == last.belief.size()) {
        begun.put(last.belief, last.to);
      }
      List<Branch> branches = branches(last.belief, transition.action());
      drafts.add(new Draft(transition.action(), branches));
      List<Effect> effects = successors.outcomes(transition.action()).get(transition.outcome());
      List<State> moved = waiting.stream().map(state -> state.after(effects)).toList();
      for (Branch branch : branches) {
        Set<State> own = new LinkedHashSet<>(moved);
        own.retainAll(branch.belief);
        branch.wished = transition.to().state();
        if (branch.belief.contains(transition.to().state())) {
          last = branch;
          waiting = own;
        } else if (own.isEmpty()) {
          open.add(branch);
        } else if (!serve(branch, own)) {
          return false;
        }
      }
    }
    last.to = rounds.getOrDefault(last.belief, GroundPlan.END);
    begun.forEach(rounds::putIfAbsent);
    return true;
  }

  private int[] literalsOf(@Nullable State state) {
    return state == null
        ? new int[0]
        : IntStream.range(0, 2 * task.fluents().size()).filter(state::holds).toArray();
  }

  /** The beliefs after the action, with the observations that tell them apart. */
  private List<Branch> branches(Set<State> belief, Action action) {
    Set<State> after = new LinkedHashSet<>();
    for (State state : belief) {
      for (List<Effect> effects : successors.outcomes(action)) {
        after.add(effects.isEmpty() ? state : state.after(effects));
      }
    }
    List<Branch> branches = List.of(new Branch(Formula.TRUE, after));
    for (Formula observed : action.observations()) {
      List<Branch> finer = new ArrayList<>();
      for (Branch branch : branches) {
        Set<State> yes = new LinkedHashSet<>();
        Set<State> no = new LinkedHashSet<>();
        branch.belief.forEach(state -> (state.holds(observed) ? yes : no).add(state));
        if (yes.isEmpty() || no.isEmpty()) {
          finer.add(branch);
        } else {
          finer.add(new Branch(Formula.and(List.of(branch.reading, observed)), yes));
          finer.add(new Branch(Formula.and(List.of(branch.reading, observed.negate())), no));
        }
      }
      branches = finer;
    }
    return branches;
  }

  private static GroundPlan.Node node(Draft draft) {
    return new GroundPlan.Node(
        draft.action,
        draft.branches.stream()
            .map(branch -> new GroundPlan.Edge(branch.reading, branch.to))
            .toList());
  }

  private boolean isDead(Set<State> belief) {
    return deadBeliefs.contains(belief) || belief.stream().anyMatch(weak.deadEnds()::contains);
  }

  private static boolean entails(Set<State> belief, Formula formula) {
    for (State state : belief) {
      if (!state.holds(formula)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public State state(TrackedState place) {
    return place.state;
  }

  @Override
  public int doubt(TrackedState place) {
    return place.belief.size() - 1;
  }

  @Override
  public boolean isSolved(TrackedState place) {
    return rounds.containsKey(place.belief) || entails(place.belief, task.goal());
  }

  @Override
  public @Nullable TrackedState after(TrackedState place, Action action, int outcome) {
    if (!entails(place.belief, action.precondition())) {
      return null;
    }
    State wished = place.state.after(successors.outcomes(action).get(outcome));
    TrackedState tracked = null;
    for (Branch branch : branches(place.belief, action)) {
      if (isDead(branch.belief)) {
        return null;
      }
      tracked = branch.belief.contains(wished) ? new TrackedState(wished, branch.belief) : tracked;
    }
    return tracked;
  }

  @Override
  public void markDead(Set<TrackedState> places) {
    places.forEach(place -> deadBeliefs.add(place.belief));
  }
}
