package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.search.SearchContext;
import org.lugger.task.Action;

/**
 * Finds weak plans that avoid the known dead ends. Quick attempts come first, with the most
 * numerous kinds of action left out; only the last search is complete.
 */
public final class WeakPlanner {
  private static final int VISITS_TO_REJOIN = 200;
  private static final int VISITS_FOR_A_GOAL = 2_000;
  private static final int VISITS_WHEN_LEAN = 20_000;
  private static final int FEW_ACTIONS = 2_000;

  /** A kind of action is numerous if it makes up one in so many. */
  private static final int NUMEROUS = 5;

  private final SearchContext run;
  private final SuccessorGenerator successors;
  private final DeadEnds deadEnds;
  private final List<Action> lean;
  private final int[] agenda;
  private @Nullable FfHeuristic leanHeuristic;
  private @Nullable FfHeuristic fullHeuristic;

  /** The state is any of the initial ones. */
  public WeakPlanner(SearchContext run, SuccessorGenerator successors, State initial) {
    this.run = run;
    this.successors = successors;
    deadEnds = new DeadEnds(successors, run.deadline());
    lean = leanActions(initial);
    agenda = GoalAgenda.of(successors, lean, run.deadline());
  }

  public DeadEnds deadEnds() {
    return deadEnds;
  }

  /** Leaves out each numerous kind of action that the relaxed task can do without. */
  private List<Action> leanActions(State initial) {
    List<Action> all = successors.task().actions();
    Map<String, BitSet> kinds = new LinkedHashMap<>();
    for (int id = 0; all.size() > FEW_ACTIONS && id < all.size(); id++) {
      String name = all.get(id).name();
      if (!all.get(id).senses()) {
        kinds
            .computeIfAbsent(name.substring(0, name.indexOf(' ') + 1), kind -> new BitSet())
            .set(id);
      }
    }
    List<Action> kept = all;
    for (BitSet kind : kinds.values()) {
      if (kind.cardinality() * NUMEROUS >= all.size()) {
        run.deadline().check();
        List<Action> fewer = new ArrayList<>(kept);
        fewer.removeIf(action -> kind.get(action.id()));
        FfHeuristic heuristic = new FfHeuristic(successors.task(), fewer, deadEnds);
        if (heuristic.estimate(initial, heuristic.goal()) != FfHeuristic.UNREACHED) {
          kept = fewer;
          leanHeuristic = heuristic;
        }
      }
    }
    return kept;
  }

  /**
   * A path from a place that is not solved to one that is, through no place twice.
   *
   * @param hint the literals of a solved state that may be near; none if no such is known
   * @return null if there is no path, which the determinisation or the dead ends have then learnt
   */
  public <P> @Nullable List<Determinisation.Transition<P>> plan(
      Determinisation<P> space, P start, int[] hint) {
    State state = space.state(start);
    if (deadEnds.contains(state)) {
      return null;
    }
    List<Determinisation.Transition<P>> path = quickly(space, start, hint);
    if (path != null) {
      return sideOutcomes(space).madeMild(start, path);
    }
    FfHeuristic heuristic = fullHeuristic();
    if (heuristic.estimate(state, heuristic.goal()) == FfHeuristic.UNREACHED) {
      deadEnds.add(heuristic.nogood());
      leanHeuristic = null;
      fullHeuristic = null;
      return null;
    }
    WeakSearch<P> search = new WeakSearch<>(run, successors, space, heuristic, heuristic.goal());
    path = search.find(start, false, Integer.MAX_VALUE);
    if (path == null) {
      space.markDead(search.visited());
      return null;
    }
    return sideOutcomes(space).madeMild(start, path);
  }

  private <P> @Nullable List<Determinisation.Transition<P>> quickly(
      Determinisation<P> space, P start, int[] hint) {
    List<Determinisation.Transition<P>> path = inOneStep(space, start);
    if (path == null && hint.length > 0) {
      path = search(space, hint).find(start, false, VISITS_TO_REJOIN);
      // Going back to the plan pays only if that leaves nothing more to plan for.
      path = path != null && sideOutcomes(space).areCovered(start, path) ? path : null;
    }
    if (path == null && agenda.length > 0) {
      path = goalByGoal(space, start);
    }
    if (path == null && isLean()) {
      path = search(space, leanHeuristic().goal()).find(start, false, VISITS_WHEN_LEAN);
    }
    return path;
  }

  /** One that leaves nothing more to plan for, by the action with the fewest outcomes. */
  private <P> @Nullable List<Determinisation.Transition<P>> inOneStep(
      Determinisation<P> space, P start) {
    List<Determinisation.Transition<P>> best = null;
    int fewest = Integer.MAX_VALUE;
    for (Action action : successors.applicable(space.state(start))) {
      run.deadline().check();
      int outcomes = successors.outcomes(action).size();
      for (int outcome = 0; outcome < outcomes && outcomes < fewest; outcome++) {
        P place = space.after(start, action, outcome);
        List<Determinisation.Transition<P>> path =
            place != null && space.isSolved(place)
                ? List.of(new Determinisation.Transition<>(action, outcome, place))
                : null;
        if (path != null && sideOutcomes(space).areCovered(start, path)) {
          best = path;
          fewest = outcomes;
        }
      }
    }
    return best;
  }

  private <P> @Nullable List<Determinisation.Transition<P>> goalByGoal(
      Determinisation<P> space, P start) {
    List<Determinisation.Transition<P>> path = new ArrayList<>();
    List<P> places = new ArrayList<>(List.of(start));
    for (int goals = 1; !space.isSolved(places.get(path.size())); goals++) {
      boolean last = goals > agenda.length;
      List<Determinisation.Transition<P>> leg =
          search(space, last ? leanHeuristic().goal() : Arrays.copyOf(agenda, goals))
              .find(places.get(path.size()), !last, VISITS_FOR_A_GOAL);
      if (leg == null) {
        return null;
      }
      for (Determinisation.Transition<P> transition : leg) {
        int earlier = places.indexOf(transition.to());
        if (earlier >= 0) {
          path.subList(earlier, path.size()).clear();
          places.subList(earlier + 1, places.size()).clear();
        } else {
          path.add(transition);
          places.add(transition.to());
        }
      }
    }
    return path;
  }

  private <P> WeakSearch<P> search(Determinisation<P> space, int[] targets) {
    return new WeakSearch<>(run, successors, space, leanHeuristic(), targets);
  }

  private <P> SideOutcomes<P> sideOutcomes(Determinisation<P> space) {
    return new SideOutcomes<>(successors, space, leanHeuristic());
  }

  private boolean isLean() {
    return lean.size() < successors.task().actions().size();
  }

  private FfHeuristic leanHeuristic() {
    if (leanHeuristic == null) {
      leanHeuristic =
          isLean() ? new FfHeuristic(successors.task(), lean, deadEnds) : fullHeuristic();
    }
    return leanHeuristic;
  }

  private FfHeuristic fullHeuristic() {
    if (fullHeuristic == null) {
      fullHeuristic = new FfHeuristic(successors.task(), successors.task().actions(), deadEnds);
    }
    return fullHeuristic;
  }
}
