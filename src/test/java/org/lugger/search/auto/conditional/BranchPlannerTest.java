package org.lugger.search.auto.conditional;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lugger.oracle.Explicit;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.greedy.CompiledTask;
import org.lugger.search.auto.portfolio.Alone;
import org.lugger.task.Task;
import org.lugger.task.ground.Tasks;

class BranchPlannerTest {
  /** A small maze with bad cells, in which each sensor hums for either of two. */
  private static Task task(Random random) {
    StringBuilder init = new StringBuilder("(at c0) (oneof (bad c1) (bad c2)) (unknown (bad c3))");
    for (int cell = 1; cell < 4; cell++) {
      init.append(random.nextInt(5) == 0 ? "" : "(next c0 c%1$d) (next c%1$d c4)".formatted(cell));
    }
    for (int cell = 0; cell < 3; cell++) {
      init.append(
          "(or (not (hum c%1$d)) (bad c%2$d) (bad c%3$d)) (or (hum c%1$d) (not (bad c%2$d))) (or (hum c%1$d) (not (bad c%3$d)))"
              .formatted(cell, 1 + random.nextInt(3), 1 + random.nextInt(3)));
    }
    return Tasks.read(
"""
(define (domain d) (:constants c0 c1 c2 c3 c4)
(:action go :parameters (?a ?b) :precondition (and (at ?a) (or (next ?a ?b) (next ?b ?a)) (not (bad ?b))) :effect (and (not (at ?a)) (at ?b)))
(:action listen :parameters (?a) :precondition (at ?a) :observe (hum ?a)))""",
        "(define (problem p) (:init " + init + ") (:goal (at c4)))");
  }

  @Test
  void theStepwiseStyleForgetsNothingThatItsPlanNeeds() {
    int branching = 0;
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Task task = task(random);
      SearchResult result =
          Alone.solve(
              task,
              1,
              10_000_000,
              new ConditionalLineup.InStyle(Style.STEPWISE, new CompiledTask()));
      GroundPlan plan = result instanceof SearchResult.Found found ? found.plan() : null;
      assertTrue(plan == null || Explicit.works(task, plan));
      branching += plan == null || plan.isSequence() ? 0 : 1;
    }
    assertTrue(branching > 20, branching + " plans branch");
  }
}
