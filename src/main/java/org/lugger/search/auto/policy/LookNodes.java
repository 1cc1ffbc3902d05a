package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.GroundPlan.Edge;
import org.lugger.plan.PlanBuilder;
import org.lugger.task.Action;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/**
 * Turns a plan for a task with added actions into one for the task itself. The added actions only
 * look at the state, so their nodes only branch, and most of them can go.
 */
final class LookNodes {
  private final GroundPlan plan;
  private final Task task;
  private final Map<Integer, List<Edge>> simplified = new HashMap<>();

  private LookNodes(GroundPlan plan, Task task) {
    this.plan = plan;
    this.task = task;
  }

  /** The task's actions have the same ids in both. No loop may consist of added actions alone. */
  static GroundPlan restore(GroundPlan plan, Task task) {
    LookNodes nodes = new LookNodes(plan, task);
    return PlanBuilder.build(nodes.pastIdle(plan.root()), nodes::stepAt);
  }

  private PlanBuilder.@Nullable Step<Integer> stepAt(int node) {
    if (node == GroundPlan.END) {
      return null;
    }
    Action action =
        looks(node)
            ? GroundPlan.NO_ACTION
            : task.actions().get(plan.nodes().get(node).action().id());
    List<Edge> edges = edges(node);
    return new PlanBuilder.Step<>(
        action,
        edges.stream().map(Edge::condition).toList(),
        edges.stream().map(Edge::to).toList());
  }

  private boolean looks(int node) {
    return node != GroundPlan.END
        && (!plan.nodes().get(node).acts()
            || plan.nodes().get(node).action().id() >= task.actions().size());
  }

  private int pastIdle(int node) {
    return looks(node) && edges(node).size() == 1 ? edges(node).get(0).to() : node;
  }

  private List<Edge> edges(int node) {
    List<Edge> edges = simplified.get(node);
    if (edges == null) {
      edges = new ArrayList<>();
      for (Edge edge : plan.nodes().get(node).next()) {
        edges.add(new Edge(edge.condition(), pastIdle(edge.to())));
      }
      while (edges.size() > 1
          && isDefault(edges, edges.size() - 1, edges.get(edges.size() - 2).to())) {
        edges.remove(edges.size() - 2);
      }
      edges = inlined(edges);
      simplified.put(node, edges);
    }
    return edges;
  }

  /** Takes over the tests of a node that comes next, if that needs no more edges. */
  private List<Edge> inlined(List<Edge> edges) {
    Edge first = edges.get(0);
    if (!looks(first.to())) {
      return edges;
    }
    List<Edge> inner = edges(first.to());
    if (edges.size() == 1) {
      return inner;
    }
    Edge otherwise = edges.get(1);
    if (!otherwise.condition().isTrue() || !isDefault(inner, 1, otherwise.to())) {
      return edges;
    }
    Formula both = Formula.and(List.of(first.condition(), inner.get(0).condition()));
    return List.of(new Edge(both, inner.get(0).to()), otherwise);
  }

  private static boolean isDefault(List<Edge> edges, int index, int to) {
    return edges.get(index).condition().isTrue() && edges.get(index).to() == to;
  }
}
