package org.lugger.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lugger.plan.GroundPlan.END;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lugger.task.Action;
import org.lugger.task.Formula;

class PlanBuilderTest {
  private static <N> PlanBuilder.Step<N> step(String name, List<N> successors) {
    return new PlanBuilder.Step<>(
        new Action(0, name, Formula.TRUE, List.of(), List.of(), List.of()),
        Collections.nCopies(successors.size(), Formula.TRUE),
        successors);
  }

  @Test
  void asksOnceForEachNodeAndNumbersThemAsMet() {
    Map<String, List<String>> graph =
        Map.of(
            "a", List.of("b", "end", "c"),
            "b", List.of("d", "b"),
            "c", List.of("d", "end"),
            "d", List.of("a"),
            "unreached", List.of("a"));
    List<String> asked = new ArrayList<>();
    GroundPlan plan =
        PlanBuilder.build(
            "a",
            node -> {
              asked.add(node);
              List<String> successors = graph.get(node);
              return successors == null ? null : step(node, successors);
            });
    assertEquals(List.of("a", "b", "end", "c", "d"), asked);
    assertEquals(0, plan.root());
    assertEquals(
        List.of("a", "b", "c", "d"), plan.nodes().stream().map(n -> n.action().name()).toList());
    assertEquals(
        List.of(List.of(1, END, 2), List.of(3, 1), List.of(3, END), List.of(0)),
        plan.nodes().stream()
            .map(node -> node.next().stream().map(GroundPlan.Edge::to).toList())
            .toList());
  }

  @Test
  void aFirstStepOfItsOwnComesBeforeTheNodes() {
    GroundPlan plan =
        PlanBuilder.startingWith(
            step("first", List.of(1, 2)), n -> n == 2 ? null : step("go", List.of(2)));
    assertEquals("first", plan.nodes().get(plan.root()).action().name());
    assertEquals(2, plan.length());
  }

  @Test
  void aRootThatEndsIsTheEmptyPlan() {
    assertEquals(GroundPlan.sequence(List.of()), PlanBuilder.build("a", node -> null));
  }

  @Test
  void aLongPlanNeedsNoDeepStack() {
    GroundPlan plan = PlanBuilder.build(0, n -> n == 100_000 ? null : step("go", List.of(n + 1)));
    assertEquals(100_000, plan.length());
  }
}
