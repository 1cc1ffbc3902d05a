package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.search.SearchContext;
import org.lugger.support.IntList;
import org.lugger.task.Action;

/**
 * Greedy best-first search that rates a place only when it visits it. The actions that the relaxed
 * plan relies on have a queue of their own. In both queues, places that show a new fluent go first.
 */
final class WeakSearch<P> {
  /** The turns that the relaxed plan's actions get in a row after progress. */
  private static final int BOOST = 1000;

  /** Marks the rating of a place that shows no fluent that is new at that rating. */
  private static final long STALE = 1L << 62;

  private record Visit<P>(
      P place, @Nullable Visit<P> parent, Determinisation.@Nullable Transition<P> transition) {}

  /** The untried successors from a place, each as an action and an outcome. */
  private static final class Untried<P> implements Comparable<Untried<P>> {
    final Visit<P> from;
    final long rating;
    final int serial;
    final IntList successors = new IntList();
    int next;

    Untried(Visit<P> from, long rating, int serial) {
      this.from = from;
      this.rating = rating;
      this.serial = serial;
    }

    void add(Action action, int outcome) {
      successors.add(action.id());
      successors.add(outcome);
    }

    @Override
    public int compareTo(Untried<P> other) {
      return rating != other.rating
          ? Long.compare(rating, other.rating)
          : Integer.compare(serial, other.serial);
    }
  }

  private final SearchContext run;
  private final SuccessorGenerator successors;
  private final Determinisation<P> space;
  private final FfHeuristic heuristic;
  private final int[] targets;
  private final Set<P> visited = new HashSet<>();
  private final Map<Long, BitSet> seenAtRating = new HashMap<>();
  private final Queue<Untried<P>> preferred = new PriorityQueue<>();
  private final Queue<Untried<P>> others = new PriorityQueue<>();
  private long best = Long.MAX_VALUE;
  private long credit;

  WeakSearch(
      SearchContext run,
      SuccessorGenerator successors,
      Determinisation<P> space,
      FfHeuristic heuristic,
      int[] targets) {
    this.run = run;
    this.successors = successors;
    this.space = space;
    this.heuristic = heuristic;
    this.targets = targets;
  }

  Set<P> visited() {
    return visited;
  }

  /**
   * A path to a solved state, or to the targets if they suffice; null if so many visits find none.
   */
  @Nullable List<Determinisation.Transition<P>> find(
      P start, boolean targetsSuffice, int mostVisits) {
    visited.add(start);
    Visit<P> visit = new Visit<>(start, null, null);
    for (; visit != null && visited.size() <= mostVisits; visit = next()) {
      if (space.isSolved(visit.place)
          || (targetsSuffice && space.state(visit.place).holdsAll(targets))) {
        return wayTo(visit);
      }
      expand(visit);
    }
    return null;
  }

  private void expand(Visit<P> visit) {
    State state = space.state(visit.place);
    int estimate = heuristic.estimate(state, targets);
    if (estimate == FfHeuristic.UNREACHED) {
      return;
    }
    run.progress().addExpanded(1);
    int doubt = space.doubt(visit.place);
    long rating = (long) estimate << 30 | doubt;
    if (rating < best) {
      best = rating;
      credit = BOOST;
    }
    long rank = isNovel(state, rating) ? rating : rating | STALE;
    Untried<P> helpful = new Untried<>(visit, rank, visited.size());
    Untried<P> rest = new Untried<>(visit, rank, visited.size());
    List<Action> applicable = successors.applicable(state);
    for (Action action : applicable) {
      if (doubt > 0 && action.senses()) {
        helpful.add(action, 0);
      }
    }
    for (Action action : applicable) {
      int outcomes = heuristic.uses(action) ? successors.outcomes(action).size() : 0;
      for (int outcome = 0; outcome < outcomes; outcome++) {
        (heuristic.reliesOn(action, successors.outcomes(action).get(outcome)) ? helpful : rest)
            .add(action, outcome);
      }
    }
    if (helpful.successors.size() > 0) {
      preferred.add(helpful);
    }
    if (rest.successors.size() > 0) {
      others.add(rest);
    }
  }

  private boolean isNovel(State state, long rating) {
    BitSet seen = seenAtRating.computeIfAbsent(rating, unused -> new BitSet());
    boolean novel = false;
    for (int fluent = state.nextTrue(0); fluent >= 0; fluent = state.nextTrue(fluent + 1)) {
      novel |= !seen.get(fluent);
      seen.set(fluent);
    }
    return novel;
  }

  private @Nullable Visit<P> next() {
    while (!preferred.isEmpty() || !others.isEmpty()) {
      run.deadline().check();
      boolean prefers = others.isEmpty() || (!preferred.isEmpty() && credit > 0);
      Queue<Untried<P>> queue = prefers ? preferred : others;
      Untried<P> untried = queue.element();
      Action action = successors.task().actions().get(untried.successors.get(untried.next++));
      int outcome = untried.successors.get(untried.next++);
      if (untried.next == untried.successors.size()) {
        queue.remove();
      }
      P place = space.after(untried.from.place, action, outcome);
      if (place != null && visited.add(place)) {
        credit = prefers ? Math.max(0, credit - 1) : Math.max(1, credit);
        run.progress().addGenerated(1);
        return new Visit<>(
            place, untried.from, new Determinisation.Transition<>(action, outcome, place));
      }
    }
    return null;
  }

  private static <P> List<Determinisation.Transition<P>> wayTo(Visit<P> end) {
    List<Determinisation.Transition<P>> path = new ArrayList<>();
    for (Visit<P> visit = end; visit != null && visit.transition != null; visit = visit.parent) {
      path.add(visit.transition);
    }
    Collections.reverse(path);
    return path;
  }
}
