package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.BranchChances;
import org.lugger.plan.check.BranchChances.Exit;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.tuning.Tuning.Thresholds;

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
    int middle = (can + cannot) / 2;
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
    List<GroundPlan.Node> kept = new ArrayList<>();
    for (GroundPlan.Node node : plan.nodes()) {
      List<GroundPlan.Edge> edges = new ArrayList<>();
      for (GroundPlan.Edge edge : node.next()) {
        edges.add(new GroundPlan.Edge(edge.condition(), target.applyAsInt(edge.to())));
      }
      kept.add(new GroundPlan.Node(node.action(), List.copyOf(edges)));
    }
    forecaster.work.add(100L * kept.size());
    GroundPlan pruned = new GroundPlan(target.applyAsInt(plan.root()), kept);
    boolean suffices = forecaster.meetsThreshold(pruned);
    if (suffices) {
      best = pruned;
      forecaster.offer(pruned);
    }
    return suffices;
  }
}
