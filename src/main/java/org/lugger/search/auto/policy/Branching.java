package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.lugger.plan.GroundPlan;
import org.lugger.search.auto.policy.ControllerNode.Link;
import org.lugger.task.Formula;
import org.lugger.task.Knowledge;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/** Turns a controller without open links into a plan, with short tests on its edges. */
final class Branching {
  private final Map<ControllerNode, Integer> indices = new HashMap<>();
  private final List<ControllerNode> nodes = new ArrayList<>();

  private Branching() {}

  static GroundPlan of(Controller controller, Task task) {
    controller.survey();
    return new Branching().plan(controller.starts(), task);
  }

  private GroundPlan plan(List<Link> starts, Task task) {
    Knowledge initial = Knowledge.initial(task);
    List<GroundPlan.Edge> first = edges(starts, start -> initial);
    List<GroundPlan.Node> made = new ArrayList<>();
    while (made.size() < nodes.size()) {
      ControllerNode node = nodes.get(made.size());
      Knowledge needs = new Knowledge();
      Arrays.stream(node.needs()).forEach(needs::learn);
      made.add(
          new GroundPlan.Node(
              Objects.requireNonNull(node.action),
              edges(node.outgoing, exit -> needs.after(exit.effects))));
    }
    if (first.size() == 1) {
      return new GroundPlan(first.get(0).to(), made);
    }
    made.add(new GroundPlan.Node(GroundPlan.NO_ACTION, first));
    return new GroundPlan(made.size() - 1, made);
  }

  /**
   * The nodes nearest to the goal are tested first. A state that passes an earlier test than its
   * own is then served as well, and gets no further from the goal.
   */
  private List<GroundPlan.Edge> edges(List<Link> links, Function<Link, Knowledge> knownAfter) {
    List<Link> left = new ArrayList<>(links);
    left.sort(Comparator.comparingInt(link -> target(link).distance));
    List<GroundPlan.Edge> edges = new ArrayList<>();
    while (!left.isEmpty()) {
      ControllerNode node = target(left.get(0));
      left.removeIf(link -> target(link).equals(node));
      Set<Integer> tested = new LinkedHashSet<>();
      for (Link other : left) {
        tell(node, knownAfter.apply(other), tested);
      }
      edges.add(
          new GroundPlan.Edge(
              Formula.and(tested.stream().map(Formula::literal).toList()), indexOf(node)));
      if (tested.isEmpty()) {
        break;
      }
    }
    return edges;
  }

  /** Adds to the tests, so that the other outcome passes them only if it has the node's needs. */
  private static void tell(ControllerNode node, Knowledge other, Set<Integer> tested) {
    if (tested.stream().anyMatch(literal -> other.knows(Literals.negate(literal)))) {
      return;
    }
    List<Integer> doubtful = new ArrayList<>();
    for (int need : node.needs()) {
      if (other.knows(Literals.negate(need))) {
        tested.add(need);
        return;
      }
      if (!other.knows(need)) {
        doubtful.add(need);
      }
    }
    tested.addAll(doubtful);
  }

  private int indexOf(ControllerNode node) {
    if (node.action == null) {
      return GroundPlan.END;
    }
    if (indices.putIfAbsent(node, nodes.size()) == null) {
      nodes.add(node);
    }
    return Objects.requireNonNull(indices.get(node));
  }

  private static ControllerNode target(Link link) {
    return Objects.requireNonNull(link.to);
  }
}
