package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.BranchChances;
import org.lugger.plan.check.BranchChances.Exit;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Probabilities;

/**
 * Makes a plan with branches end sooner, while it meets the threshold. That can make no
 * precondition fail. The nodes are put in some order, and bisection finds how many of the first can
 * go.
 */
final class Pruning implements Strategy {
  /** Which nodes go first. */
  private enum Order {
    DEEPEST,
    RAREST,
    /** One at a time from the last on, whether or not the one before could go. */
    SINGLY
  }

  private final Forecaster forecaster;
  private GroundPlan best;
  private Order order = Order.DEEPEST;

  /** The plan when the present order was made, and its nodes in that order. */
  private GroundPlan whole;

  private int[] nodes;

  /** So many of those can go, and so many cannot. */
  private int can;

  private int cannot;
  private int tries;

  /** The plan must be valid. */
  Pruning(Forecaster forecaster, GroundPlan plan) {
    this.forecaster = forecaster;
    best = plan;
    whole = plan;
    int[] depths = plan.depths();
    nodes = sorted(node -> -depths[node]);
    cannot = nodes.length + 1;
  }

  @Override
  public boolean step() {
    tries++;
    if (order == Order.SINGLY) {
      tryWithout(best, nodes[--cannot]);
      return cannot > 0;
    }
    if (cannot - can <= 1) {
      return nextOrder();
    }
    int middle = tries == 1 ? Math.max(1, surelySpare()) : (can + cannot) / 2;
    if (tryWithout(whole, Arrays.copyOf(nodes, middle))) {
      can = middle;
    } else {
      cannot = middle;
    }
    return true;
  }

  @Override
  public int advances() {
    return tries;
  }

  /**
   * How many of the deepest nodes win so little that they can go. That saves a large plan most
   * checks.
   */
  private int surelySpare() {
    BranchChances chances = forecaster.chances(best);
    double slack = chances.total().toDouble() - Probabilities.toDouble(forecaster.task.threshold());
    for (int count = 0; count < nodes.length; count++) {
      for (int edge = 0; edge < best.nodes().get(nodes[count]).next().size(); edge++) {
        slack -= chances.roughlyWon(new Exit(nodes[count], edge));
      }
      if (slack < 0) {
        return count;
      }
    }
    return nodes.length;
  }

  private boolean nextOrder() {
    whole = best;
    can = 0;
    if (order == Order.DEEPEST) {
      order = Order.RAREST;
      double[] visits = visits();
      nodes = sorted(node -> visits[node]);
      cannot = nodes.length + 1;
      return true;
    }
    order = Order.SINGLY;
    nodes = best.order();
    cannot = nodes.length;
    return cannot > 0 && cannot <= Thresholds.MOST_PRUNED_SINGLY;
  }

  /** For each node, the chance that a run comes there. */
  private double[] visits() {
    BranchChances chances = forecaster.chances(best);
    double[] visits = new double[best.nodes().size()];
    for (int node : best.order()) {
      for (int edge = 0; edge < best.nodes().get(node).next().size(); edge++) {
        visits[node] += chances.roughlyTaken(new Exit(node, edge));
      }
    }
    return visits;
  }

  /** The nodes of the best plan; of those that tie, the later come first. */
  private int[] sorted(ToDoubleFunction<Integer> key) {
    List<Integer> all = new ArrayList<>(Arrays.stream(best.order()).boxed().toList());
    Collections.reverse(all);
    all.sort(Comparator.comparingDouble(key));
    return all.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Tries the plan that ends where it would enter one of the nodes. */
  private boolean tryWithout(GroundPlan plan, int... dropped) {
    BitSet ends = new BitSet();
    Arrays.stream(dropped).forEach(ends::set);
    IntUnaryOperator target = to -> to == GroundPlan.END || ends.get(to) ? GroundPlan.END : to;
    List<GroundPlan.Node> kept =
        plan.nodes().stream().map(node -> redirected(node, target)).toList();
    forecaster.work.add(300L * kept.size());
    GroundPlan pruned = new GroundPlan(target.applyAsInt(plan.root()), kept);
    GroundPlan merged = merged(pruned);
    boolean suffices = forecaster.meetsThreshold(merged);
    if (suffices) {
      best = pruned;
      forecaster.offer(merged);
    }
    return suffices;
  }

  /**
   * The plan with one node for all that do the same. Pruning goes on without that, to tell them
   * apart.
   */
  private static GroundPlan merged(GroundPlan plan) {
    record Key(int action, List<GroundPlan.Edge> next) {}
    Map<Key, Integer> indices = new HashMap<>();
    List<GroundPlan.Node> nodes = new ArrayList<>();
    int[] index = new int[plan.nodes().size()];
    IntUnaryOperator target = to -> to == GroundPlan.END ? to : index[to];
    int[] order = plan.order();
    for (int i = order.length - 1; i >= 0; i--) {
      GroundPlan.Node node = redirected(plan.nodes().get(order[i]), target);
      index[order[i]] =
          indices.computeIfAbsent(new Key(node.action().id(), node.next()), key -> nodes.size());
      if (index[order[i]] == nodes.size()) {
        nodes.add(node);
      }
    }
    return new GroundPlan(target.applyAsInt(plan.root()), nodes);
  }

  private static GroundPlan.Node redirected(GroundPlan.Node node, IntUnaryOperator target) {
    return new GroundPlan.Node(
        node.action(),
        node.next().stream()
            .map(edge -> new GroundPlan.Edge(edge.condition(), target.applyAsInt(edge.to())))
            .toList());
  }
}
