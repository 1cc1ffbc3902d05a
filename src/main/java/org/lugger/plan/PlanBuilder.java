package org.lugger.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.task.Action;
import org.lugger.task.Formula;

/**
 * Turns a graph of a planner's own nodes into a plan, breadth first. Nodes that are equal become
 * one, so the graph may share nodes and loop.
 */
public final class PlanBuilder<N> {
  /** An action, and the node that follows under each condition. The first that holds is taken. */
  public record Step<N>(Action action, List<Formula> conditions, List<N> successors) {}

  /** What a plan does at each of a planner's nodes. */
  public interface Graph<N> {
    /** Null where the plan ends. It is asked once a node, in the order in which they are met. */
    @Nullable Step<N> stepAt(N node);
  }

  private final Graph<N> graph;
  private final Map<N, Integer> indices = new HashMap<>();
  private final List<GroundPlan.Node> nodes = new ArrayList<>();

  /** The steps that have an index, but no edges yet. */
  private final Deque<Step<N>> open = new ArrayDeque<>();

  private int steps;

  private PlanBuilder(Graph<N> graph) {
    this.graph = graph;
  }

  /** The plan of all that the root leads to. */
  public static <N> GroundPlan build(N root, Graph<N> graph) {
    PlanBuilder<N> builder = new PlanBuilder<>(graph);
    return builder.from(builder.indexOf(root));
  }

  /** The same, from a first step that belongs to no node. */
  public static <N> GroundPlan startingWith(Step<N> first, Graph<N> graph) {
    PlanBuilder<N> builder = new PlanBuilder<>(graph);
    return builder.from(builder.add(first));
  }

  private GroundPlan from(int root) {
    while (!open.isEmpty()) {
      Step<N> step = open.remove();
      List<GroundPlan.Edge> edges = new ArrayList<>();
      for (int i = 0; i < step.successors().size(); i++) {
        edges.add(new GroundPlan.Edge(step.conditions().get(i), indexOf(step.successors().get(i))));
      }
      nodes.add(new GroundPlan.Node(step.action(), List.copyOf(edges)));
    }
    return new GroundPlan(root, List.copyOf(nodes));
  }

  private int indexOf(N node) {
    Integer known = indices.get(node);
    if (known != null) {
      return known;
    }
    Step<N> step = graph.stepAt(node);
    int index = step == null ? GroundPlan.END : add(step);
    indices.put(node, index);
    return index;
  }

  private int add(Step<N> step) {
    open.add(step);
    return steps++;
  }
}
