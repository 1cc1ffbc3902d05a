package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.PlanBuilder;
import org.lugger.plan.PlanBuilder.Step;
import org.lugger.search.auto.policy.ControllerNode.Link;
import org.lugger.task.Action;
import org.lugger.task.Formula;
import org.lugger.task.Knowledge;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/** Turns a controller without open links into a plan, with short tests on its edges. */
final class Branching {
  private Branching() {}

  static GroundPlan of(Controller controller, Task task) {
    controller.survey();
    Knowledge initial = Knowledge.initial(task);
    Step<ControllerNode> first = step(GroundPlan.NO_ACTION, controller.starts(), start -> initial);
    return first.successors().size() == 1
        ? PlanBuilder.build(first.successors().get(0), Branching::stepAt)
        : PlanBuilder.startingWith(first, Branching::stepAt);
  }

  private static @Nullable Step<ControllerNode> stepAt(ControllerNode node) {
    if (node.action == null) {
      return null;
    }
    Knowledge needs = new Knowledge();
    Arrays.stream(node.needs()).forEach(needs::learn);
    return step(node.action, node.outgoing, exit -> needs.after(exit.effects));
  }

  /**
   * The nodes nearest to the goal are tested first. A state that passes an earlier test than its
   * own is then served as well, and gets no further from the goal.
   */
  private static Step<ControllerNode> step(
      Action action, List<Link> links, Function<Link, Knowledge> knownAfter) {
    List<Link> left = new ArrayList<>(links);
    left.sort(Comparator.comparingInt(link -> target(link).distance));
    List<Formula> conditions = new ArrayList<>();
    List<ControllerNode> successors = new ArrayList<>();
    while (!left.isEmpty()) {
      ControllerNode node = target(left.get(0));
      left.removeIf(link -> target(link).equals(node));
      Set<Integer> tested = new LinkedHashSet<>();
      for (Link other : left) {
        tell(node, knownAfter.apply(other), tested);
      }
      conditions.add(Formula.and(tested.stream().map(Formula::literal).toList()));
      successors.add(node);
      if (tested.isEmpty()) {
        break;
      }
    }
    return new Step<>(action, conditions, successors);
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

  private static ControllerNode target(Link link) {
    return Objects.requireNonNull(link.to);
  }
}
