package org.lugger.search.auto.greedy;

import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.Search;

/** The ways from a climb's base that have been tried, and the best that leads lower. */
final class Descents<S> {
  /** The end of a way from the base. */
  record Way<S>(Search.Node<S> node, int length) {}

  final Way<S> base;
  private final Context context;
  private final Space<S> space;
  private final Slope slope;
  private final DeadEndGuard guard;
  private final double height;
  private @Nullable Way<S> best;
  private double bestGain;

  Descents(Search.Node<S> base, Context context, Space<S> space, Slope slope, DeadEndGuard guard) {
    this.base = new Way<>(base, 0);
    this.context = context;
    this.space = space;
    this.slope = slope;
    this.guard = guard;
    height = slope.heightOf(base.state, space, context);
  }

  /** The way with one more action; null if that may not be taken. */
  @Nullable Way<S> extend(Way<S> way, int action) {
    context.progress().addGenerated(1);
    S state = space.next(way.node.state, action);
    return state == null
        ? null
        : new Way<>(new Search.Node<>(state, way.node, action), way.length + 1);
  }

  /** The actions that may apply at its end. */
  int[] actionsAfter(Way<S> way) {
    return context.simulator().applicable(space.view(way.node.state));
  }

  boolean isDeadEnd(Way<S> way) {
    return guard.rulesOut(way.node.state, space);
  }

  /** Makes the way the best, if it is and gains at least so much, and says whether it did. */
  boolean consider(Way<S> way, double leastGain) {
    double gain = height - slope.heightOf(way.node.state, space, context);
    // This leans to large gains, which leave less to come back for.
    if (gain <= 0
        || gain < leastGain
        || (best != null && gain / (way.length + 2) <= bestGain / (best.length + 2))
        || isDeadEnd(way)) {
      return false;
    }
    best = way;
    bestGain = gain;
    return true;
  }

  @Nullable Way<S> best() {
    return best;
  }

  /** Infinite if the best way ends in a goal. */
  double bestGain() {
    return bestGain;
  }
}
