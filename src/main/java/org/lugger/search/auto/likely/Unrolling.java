package org.lugger.search.auto.likely;

import java.util.ArrayList;
import java.util.List;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.BranchChances;
import org.lugger.plan.check.BranchChances.Exit;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.support.Probabilities;

/** Lays a plan's loops out as often as the threshold needs, unless no number of times will do. */
final class Unrolling implements Strategy {
  private final Forecaster forecaster;
  private final GroundPlan plan;
  private final Shortening shortening;

  /** An edge closes a loop if it does not lead to a node of a higher rank. */
  private final int[] rank;

  private int rounds = 1;
  private int tries;

  Unrolling(Forecaster forecaster, GroundPlan plan, Shortening shortening) {
    this.forecaster = forecaster;
    this.plan = plan;
    this.shortening = shortening;
    rank = new int[plan.nodes().size()];
    int[] order = plan.order();
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
  }

  @Override
  public boolean step() {
    tries++;
    List<Exit> cut = new ArrayList<>();
    GroundPlan unrolled = unrolled(cut);
    BranchChances chances = forecaster.chances(unrolled);
    if (forecaster.suffices(chances.total())) {
      shortening.take(unrolled);
      return false;
    }
    double most = chances.total().toDouble();
    for (Exit exit : cut) {
      most += chances.roughlyTaken(exit);
    }
    rounds += 1 + rounds / 2;
    return !cut.isEmpty()
        && most > Probabilities.toDouble(forecaster.task.threshold())
        && (long) rounds * rank.length <= Thresholds.MOST_UNROLLED_NODES;
  }

  @Override
  public int advances() {
    return tries;
  }

  /** Copies of the plan. An edge that closes a loop leads to the next copy, or else is cut. */
  private GroundPlan unrolled(List<Exit> cut) {
    int size = rank.length;
    List<GroundPlan.Node> nodes = new ArrayList<>();
    while (nodes.size() < rounds * size) {
      int from = nodes.size() % size;
      List<GroundPlan.Edge> edges = new ArrayList<>();
      for (GroundPlan.Edge edge : plan.nodes().get(from).next()) {
        int to = edge.to();
        if (to != GroundPlan.END) {
          to += size * (nodes.size() / size + (rank[to] > rank[from] ? 0 : 1));
        }
        if (to >= rounds * size) {
          cut.add(new Exit(nodes.size(), edges.size()));
          to = GroundPlan.END;
        }
        edges.add(new GroundPlan.Edge(edge.condition(), to));
      }
      nodes.add(new GroundPlan.Node(plan.nodes().get(from).action(), List.copyOf(edges)));
    }
    return new GroundPlan(plan.root(), nodes);
  }
}
