package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.PlanBuilder;
import org.lugger.task.Action;
import org.lugger.task.Formula;
import org.lugger.task.Knowledge;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/** Turns a controller without open links into a plan, with short tests on its edges. */
final class Branching implements PlanBuilder.Graph<ControllerNode> {
  private Branching() {}

  static GroundPlan of(Controller controller, Task task) {
    controller.survey();
    PlanBuilder.Step<ControllerNode> first =
        step(GroundPlan.NO_ACTION, controller.starts(), Knowledge.initial(task));
    return first.successors().size() == 1
        ? PlanBuilder.build(first.successors().get(0), new Branching())
        : PlanBuilder.startingWith(first, new Branching());
  }

  @Override
  public PlanBuilder.@Nullable Step<ControllerNode> stepAt(ControllerNode node) {
    if (node.action == null) {
      return null;
    }
    Knowledge needs = new Knowledge();
    for (int need : node.needs()) {
      needs.learn(need);
    }
    return step(node.action, node.outgoing, needs);
  }

  /**
   * The nodes nearest to the goal are tested first. A state that passes an earlier test than its
   * own is then served as well, and gets no further from the goal.
   */
  private static PlanBuilder.Step<ControllerNode> step(
      Action action, List<ControllerNode.Link> links, Knowledge before) {
    List<ControllerNode.Link> left = links;
    List<Formula> conditions = new ArrayList<>();
    List<ControllerNode> successors = new ArrayList<>();
    while (!left.isEmpty()) {
      ControllerNode node = target(left.get(0));
      for (ControllerNode.Link link : left) {
        node = target(link).distance < node.distance ? target(link) : node;
      }
      List<ControllerNode.Link> others = new ArrayList<>();
      Set<Formula> tests = new LinkedHashSet<>();
      for (ControllerNode.Link other : left) {
        if (!target(other).equals(node)) {
          others.add(other);
          tell(node, before.after(other.effects), tests);
        }
      }
      conditions.add(Formula.and(List.copyOf(tests)));
      successors.add(node);
      left = tests.isEmpty() ? List.of() : others;
    }
    return new PlanBuilder.Step<>(action, conditions, successors);
  }

  /** Adds to the tests, so that the other outcome passes them only if it has the node's needs. */
  private static void tell(ControllerNode node, Knowledge other, Set<Formula> tests) {
    for (Formula test : tests) {
      if (!other.allows(test)) {
        return;
      }
    }
    List<Formula> doubtful = new ArrayList<>();
    for (int need : node.needs()) {
      if (other.knows(Literals.negate(need))) {
        tests.add(Formula.literal(need));
        return;
      }
      if (!other.knows(need)) {
        doubtful.add(Formula.literal(need));
      }
    }
    tests.addAll(doubtful);
  }

  private static ControllerNode target(ControllerNode.Link link) {
    return Objects.requireNonNull(link.to);
  }
}
