package org.lugger.search.auto.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lugger.belief.Belief;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.task.Formula;

/**
 * The worlds of a belief that are hardest to tell from a given one: for each open fluent, a world
 * that differs in it and in as little else as can be. A random sample would not do, since a few
 * unrelated observations rule out all of it.
 */
public final class Neighbours {
  private static final int FAR = Integer.MAX_VALUE / 4;
  private static final int NO_EDGE = -1;

  private final Diagram diagram;
  private final BitSet centre;
  private final boolean[] valueAt;

  /** By node, the fewest differences on a path down to true, and on one up to the root. */
  private final int[] below;

  private final int[] above;

  /**
   * The nearest edge that differs, on each of those paths. An edge is twice its node, plus one if
   * high.
   */
  private final int[] differenceBelow;

  private final int[] differenceAbove;

  private Neighbours(Diagram diagram, BitSet centre) {
    this.diagram = diagram;
    this.centre = centre;
    valueAt = new boolean[diagram.fluentAt.length];
    for (int level = 0; level < valueAt.length; level++) {
      valueAt[level] = centre.get(diagram.fluentAt[level]);
    }
    below = new int[diagram.size()];
    above = new int[diagram.size()];
    differenceBelow = new int[diagram.size()];
    differenceAbove = new int[diagram.size()];
    measure();
  }

  /** The centre, which must be a world of the belief, and then its neighbours. */
  public static List<BitSet> of(Context context, Belief belief, BitSet centre) {
    return of(context, new Diagram(context.beliefs().encoding(), belief, context.work()), centre);
  }

  static List<BitSet> of(Context context, Diagram diagram, BitSet centre) {
    List<BitSet> worlds = new Neighbours(diagram, centre).list(context.task().goal());
    context.work().add(20L * diagram.size() + worlds.size() * (50L + context.fluents() / 16));
    return worlds;
  }

  private int target(int edge) {
    return diagram.child(edge / 2, edge % 2 == 1);
  }

  private int cost(int edge) {
    return valueAt[diagram.level(edge / 2)] == (edge % 2 == 1) ? 0 : 1;
  }

  private int onward(int edge) {
    return cost(edge) + below[target(edge)];
  }

  private void measure() {
    below[Diagram.FALSE] = FAR;
    differenceBelow[Diagram.TRUE] = NO_EDGE;
    differenceAbove[diagram.root] = NO_EDGE;
    for (int node = Diagram.TRUE + 1; node < below.length; node++) {
      int edge = onward(2 * node) <= onward(2 * node + 1) ? 2 * node : 2 * node + 1;
      below[node] = onward(edge);
      differenceBelow[node] = cost(edge) > 0 ? edge : differenceBelow[target(edge)];
    }
    Arrays.fill(above, FAR);
    above[diagram.root] = 0;
    for (int edge = 2 * below.length - 1; edge / 2 > Diagram.TRUE; edge--) {
      if (above[edge / 2] + cost(edge) < above[target(edge)]) {
        above[target(edge)] = above[edge / 2] + cost(edge);
        differenceAbove[target(edge)] = cost(edge) > 0 ? edge : differenceAbove[edge / 2];
      }
    }
  }

  /**
   * Where not all fit, it keeps those that deny a true fluent, and the first that lack the goal.
   */
  private List<BitSet> list(Formula goal) {
    int[] bestEdge = bestEdges();
    Set<BitSet> worlds = new LinkedHashSet<>();
    worlds.add(centre);
    for (int level = 0; level < valueAt.length; level++) {
      if (!valueAt[level] && worlds.size() > Tuning.Sampling.MOST_NEIGHBOURS) {
        continue;
      }
      BitSet world = (BitSet) centre.clone();
      if (level >= diagram.level(diagram.root)) {
        followPathThrough(bestEdge[level], world);
      }
      world.set(diagram.fluentAt[level], !valueAt[level]);
      if (valueAt.length <= Tuning.Sampling.MOST_NEIGHBOURS
          || valueAt[level]
          || !goal.holdsIn(world)) {
        worlds.add(world);
      }
    }
    return new ArrayList<>(worlds);
  }

  /** For each level, the edge on the nearest path that differs there or leaves it free. */
  private int[] bestEdges() {
    int[] bestEdge = new int[valueAt.length];
    int[] distance = new int[valueAt.length];
    Arrays.fill(distance, FAR);
    for (int edge = 2 * (Diagram.TRUE + 1); edge < 2 * below.length; edge++) {
      int from = diagram.level(edge / 2);
      int end = target(edge) == Diagram.FALSE ? from : diagram.level(target(edge));
      for (int level = from + 1 - cost(edge); level < end; level++) {
        int through = above[edge / 2] + onward(edge) + (level == from ? 0 : 1);
        if (through < distance[level]) {
          distance[level] = through;
          bestEdge[level] = edge;
        }
      }
    }
    return bestEdge;
  }

  private void followPathThrough(int edge, BitSet world) {
    take(edge, world);
    for (int up = differenceAbove[edge / 2]; up != NO_EDGE; up = differenceAbove[up / 2]) {
      take(up, world);
    }
    for (int down = differenceBelow[target(edge)];
        down != NO_EDGE;
        down = differenceBelow[target(down)]) {
      take(down, world);
    }
  }

  private void take(int edge, BitSet world) {
    if (cost(edge) > 0) {
      world.flip(diagram.fluentAt[diagram.level(edge / 2)]);
    }
  }
}
