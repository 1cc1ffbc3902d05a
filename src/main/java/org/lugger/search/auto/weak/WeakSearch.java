package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.search.Progress;
import org.lugger.search.auto.bestfirst.LazySearch;
import org.lugger.search.auto.bestfirst.StateSpace;
import org.lugger.search.auto.tuning.Tuning.Policies;
import org.lugger.search.auto.weak.Determinisation.Transition;
import org.lugger.support.IntList;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;

/**
 * The search for a path to a solved node. The outcomes that the relaxed plan relies on are
 * preferred, and nodes that show a new fluent go first. A third open list explores: it takes the
 * types of node in turn, a type being an estimate and a depth.
 */
final class WeakSearch<N> extends LazySearch<N> {
  private static final int PREFERRED = 0;
  private static final int OTHERS = 1;
  private static final int BY_TYPE = 2;

  /** Marks the rating of a node that shows no fluent that is new at that rating. */
  private static final long STALE = 1L << 62;

  /**
   * The facts that guide a search.
   *
   * @param suffice whether a node that has them ends it too
   */
  record Targets(int[] facts, boolean suffice) {}

  private record Space<N>(Determinisation<N> nodes, SuccessorGenerator successors)
      implements StateSpace<N> {
    @Override
    public @Nullable N next(N node, int move) {
      List<N> next = nodes.successors(node, successors.actionOf(move));
      return next.isEmpty() ? null : next.get(successors.outcomeOf(move));
    }

    @Override
    public boolean isGoal(N node) {
      return nodes.isSolved(node);
    }
  }

  private final Determinisation<N> space;
  private final SuccessorGenerator successors;
  private final RelaxedPlans heuristic;
  private final Targets targets;
  private final Work work;
  private final Map<Long, BitSet> seenAtRating = new HashMap<>();
  private final Map<Long, Integer> nodesOfType = new HashMap<>();
  private long best = Long.MAX_VALUE;

  WeakSearch(
      Determinisation<N> space,
      SuccessorGenerator successors,
      RelaxedPlans heuristic,
      Targets targets,
      Work work,
      Progress counts) {
    super(new Space<>(space, successors), work, counts, 3);
    this.space = space;
    this.successors = successors;
    this.heuristic = heuristic;
    this.targets = targets;
    this.work = work;
  }

  /** Null if no path was found. */
  @Nullable List<Transition<N>> transitions() {
    List<Node<N>> path = path();
    if (path.isEmpty()) {
      return null;
    }
    List<Transition<N>> transitions = new ArrayList<>();
    for (Node<N> node : path.subList(1, path.size())) {
      transitions.add(
          new Transition<>(
              successors.actionOf(node.action), successors.outcomeOf(node.action), node.state));
    }
    return transitions;
  }

  @Override
  protected void expand(Node<N> node) {
    State state = space.state(node.state);
    int estimate = heuristic.estimate(state, targets.facts);
    if (estimate == 0 && targets.suffice) {
      arrive(node);
    } else if (estimate != FfHeuristic.UNREACHED) {
      int doubt = space.doubt(node.state);
      long rating = (long) estimate << 30 | doubt;
      if (rating < best) {
        best = rating;
        boost(Policies.BOOST);
      }

      openMoves(node, doubt > 0, estimate, isNovel(state, rating) ? rating : rating | STALE);
    }
  }

  private void openMoves(Node<N> node, boolean inDoubt, int estimate, long key) {
    IntList preferred = new IntList();
    IntList others = new IntList();
    List<Action> applicable = successors.applicable(space.state(node.state));
    work.add(100 + 15L * applicable.size());
    for (Action action : applicable) {
      if (inDoubt && action.senses()) {
        preferred.add(successors.move(action, 0));
      }
    }
    for (Action action : applicable) {
      List<List<Effect>> outcomes =
          heuristic.uses(action) ? successors.outcomes(action) : List.of();
      for (int outcome = 0; outcome < outcomes.size(); outcome++) {
        (heuristic.reliesOn(action, outcomes.get(outcome)) ? preferred : others)
            .add(successors.move(action, outcome));
      }
    }
    int helpful = preferred.size();
    for (int i = 0; i < others.size(); i++) {
      preferred.add(others.get(i));
    }
    int[] moves = preferred.toArray();
    open(PREFERRED, node, moves, 0, helpful, key);
    open(OTHERS, node, moves, helpful, moves.length, key);

    open(
        BY_TYPE, node, moves, 0, moves.length, (long) countOfType(node, estimate) << 32 | estimate);
  }

  private int countOfType(Node<N> node, int estimate) {
    long depth = 0;
    for (Node<N> earlier = node.parent; earlier != null; earlier = earlier.parent) {
      depth++;
    }
    work.add(depth);
    long type = depth * FfHeuristic.UNREACHED + estimate;
    int count = nodesOfType.getOrDefault(type, 0) + 1;
    nodesOfType.put(type, count);
    return count;
  }

  private boolean isNovel(State state, long rating) {
    BitSet seen = seenAtRating.getOrDefault(rating, new BitSet());
    seenAtRating.put(rating, seen);
    boolean novel = false;
    for (int fluent = state.nextTrue(0); fluent >= 0; fluent = state.nextTrue(fluent + 1)) {
      novel |= !seen.get(fluent);
      seen.set(fluent);
    }
    return novel;
  }
}
