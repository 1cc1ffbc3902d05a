package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lugger.task.Action;
import org.lugger.task.Effect;

/** The outcomes of a weak plan's actions that it does not wish for. Each needs a plan too. */
record SideOutcomes<P>(
    SuccessorGenerator successors, Determinisation<P> space, FfHeuristic heuristic) {
  /** Whether each leads to a solved state, or to a state of the path itself. */
  boolean areCovered(P start, List<Determinisation.Transition<P>> path) {
    Set<State> passed = new HashSet<>(Set.of(space.state(start)));
    path.forEach(transition -> passed.add(space.state(transition.to())));
    P from = start;
    for (Determinisation.Transition<P> transition : path) {
      for (P place : places(from, transition.action())) {
        if (!passed.contains(space.state(place)) && !space.isSolved(place)) {
          return false;
        }
      }
      from = transition.to();
    }
    return true;
  }

  /** The same path, by the actions whose worst outcomes are nearest to the goal. */
  List<Determinisation.Transition<P>> madeMild(P start, List<Determinisation.Transition<P>> path) {
    List<Determinisation.Transition<P>> mild = new ArrayList<>();
    P from = start;
    for (Determinisation.Transition<P> transition : path) {
      mild.add(transition.action().choices().isEmpty() ? transition : mildest(from, transition));
      from = transition.to();
    }
    return mild;
  }

  private Determinisation.Transition<P> mildest(P from, Determinisation.Transition<P> given) {
    State state = space.state(from);
    State wished = space.state(given.to());
    Determinisation.Transition<P> best = given;
    List<P> bestPlaces = places(from, given.action());
    for (Action action : successors.applicable(state)) {
      List<List<Effect>> outcomes = successors.outcomes(action);
      for (int outcome = 0; outcome < outcomes.size(); outcome++) {
        if (state.after(outcomes.get(outcome)).equals(wished)
            && given.to().equals(space.after(from, action, outcome))) {
          List<P> places = places(from, action);
          if (!places.containsAll(bestPlaces)
              && (bestPlaces.containsAll(places) || worst(places) < worst(bestPlaces))) {
            best = new Determinisation.Transition<>(action, outcome, given.to());
            bestPlaces = places;
          }
        }
      }
    }
    return best;
  }

  private long worst(List<P> places) {
    long worst = 0;
    long sum = 0;
    for (P place : places) {
      long estimate = heuristic.estimate(space.state(place), heuristic.goal());
      worst = Math.max(worst, estimate);
      sum += estimate;
    }
    return worst + sum / places.size();
  }

  private List<P> places(P from, Action action) {
    List<P> places = new ArrayList<>();
    for (int outcome = 0; outcome < successors.outcomes(action).size(); outcome++) {
      places.add(Objects.requireNonNull(space.after(from, action, outcome)));
    }
    return places;
  }
}
