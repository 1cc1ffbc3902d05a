package org.lugger.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lugger.task.Action;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/**
 * A plan over a task's numbered actions: an acyclic graph, as searches make it and the checker
 * takes it.
 *
 * @param root the index of the first node, or {@link #END} for the empty plan
 */
public record GroundPlan(int root, List<Node> nodes) {
  /** The target of an edge that ends the plan. */
  public static final int END = -1;

  /** An action, after which the first edge whose condition holds is taken. */
  public record Node(Action action, List<Edge> next) {}

  /** A way on; its condition is {@link Formula#TRUE} where nothing is tested. */
  public record Edge(Formula condition, int to) {}

  public static GroundPlan sequence(List<Action> actions) {
    List<Node> nodes = new ArrayList<>();
    for (Action action : actions) {
      int next = nodes.size() + 1 < actions.size() ? nodes.size() + 1 : END;
      nodes.add(new Node(action, List.of(new Edge(Formula.TRUE, next))));
    }
    return new GroundPlan(nodes.isEmpty() ? END : 0, List.copyOf(nodes));
  }

  /** The nodes that the root leads to, each before its successors; none if they form a cycle. */
  public Optional<int[]> topologicalOrder() {
    int[] waiting = new int[nodes.size()];
    int[] order = new int[nodes.size()];
    int reached = 0;
    if (root != END) {
      order[reached++] = root;
    }
    for (int i = 0; i < reached; i++) {
      for (Edge edge : nodes.get(order[i]).next()) {
        if (edge.to() == root && root != END) {
          return Optional.empty();
        }
        if (edge.to() != END && waiting[edge.to()]++ == 0) {
          order[reached++] = edge.to();
        }
      }
    }
    int sorted = Math.min(1, reached);
    for (int i = 0; i < sorted; i++) {
      for (Edge edge : nodes.get(order[i]).next()) {
        if (edge.to() != END && --waiting[edge.to()] == 0) {
          order[sorted++] = edge.to();
        }
      }
    }
    return sorted == reached ? Optional.of(Arrays.copyOf(order, sorted)) : Optional.empty();
  }

  /** The number of actions on the longest branch of this acyclic plan. */
  public int length() {
    int[] before = new int[nodes.size()];
    int longest = 0;
    for (int node : topologicalOrder().orElseThrow()) {
      longest = Math.max(longest, before[node] + 1);
      for (Edge edge : nodes.get(node).next()) {
        if (edge.to() != END) {
          before[edge.to()] = Math.max(before[edge.to()], before[node] + 1);
        }
      }
    }
    return longest;
  }

  /** This acyclic plan by name, its nodes numbered from 0 in topological order. */
  public Plan named(Task task) {
    int[] order = topologicalOrder().orElseThrow();
    int[] ids = new int[nodes.size()];
    for (int id = 0; id < order.length; id++) {
      ids[order[id]] = id;
    }
    List<Plan.Node> named = new ArrayList<>();
    for (int node : order) {
      List<Plan.Edge> next = new ArrayList<>();
      for (Edge edge : nodes.get(node).next()) {
        String condition = edge.condition().isTrue() ? null : task.show(edge.condition());
        next.add(new Plan.Edge(condition, edge.to() == END ? null : ids[edge.to()]));
      }
      named.add(new Plan.Node(ids[node], nodes.get(node).action().name(), List.copyOf(next)));
    }
    return new Plan(root == END ? null : 0, List.copyOf(named));
  }
}
