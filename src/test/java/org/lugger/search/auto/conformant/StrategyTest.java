package org.lugger.search.auto.conformant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lugger.oracle.Explicit;
import org.lugger.oracle.RandomTasks;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.greedy.CompiledTask;
import org.lugger.search.auto.portfolio.Alone;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.sampling.InitialWorlds;
import org.lugger.task.Task;
import org.lugger.task.ground.Tasks;

class StrategyTest {
  @Property(tries = 500, seed = "2")
  void eachStrategyIsSoundAndAllButThreeAreCompleteByThemselves(@ForAll long seed) {
    Task task = RandomTasks.task(seed, false, seed % 2 == 0);
    boolean solvable = Explicit.optimum(task, false) != Explicit.NO_PLAN;
    for (SequenceSearch kind : SequenceSearch.values()) {
      boolean isComplete = !kind.climbs() && kind != SequenceSearch.ANNEALING;
      Strategy.Factory exact =
          own -> new ExactSearch(own, new CompiledTask().contextFor(own.run(), own.work()), kind);
      SearchResult result =
          Alone.solve(
              task,
              seed,
              isComplete ? Long.MAX_VALUE : 20_000,
              task.isDeterministic() ? onSamples(kind) : exact);
      if (isComplete || !(result instanceof SearchResult.GaveUp)) {
        assertEquals(
            solvable ? SearchResult.Found.class : SearchResult.Unsolvable.class, result.getClass());
      }
      assertTrue(
          !(result instanceof SearchResult.Found found) || Explicit.works(task, found.plan()));
    }
  }

  private static Strategy.Factory onSamples(SequenceSearch kind) {
    return new ConformantLineup.OnSamples(kind, new CompiledTask(), new InitialWorlds());
  }

  @Test
  void annealingWiresGatesThatNoSingleStepImproves() {
    String actions =
"""
(:action nand :parameters (?a ?b ?z) :precondition (and (free ?z) (not (= ?a ?z)) (not (= ?b ?z)))
:effect (and (when (and (hi ?a) (hi ?b)) (not (hi ?z))) (when (not (and (hi ?a) (hi ?b))) (hi ?z))))""";
    Task task =
        Tasks.read(
            "(define (domain d) (:constants x y s t z) " + actions + ")",
            "(define (problem p) (:init (unknown (hi x)) (unknown (hi y)) (free s) (free t) (free z)) (:goal (and (imply (hi z) (or (hi x) (hi y))) (not (and (hi z) (hi x) (hi y))) (imply (hi x) (or (hi y) (hi z))) (imply (hi y) (or (hi x) (hi z))))))");
    SearchResult result = Alone.solve(task, 1, 1_000_000_000, onSamples(SequenceSearch.ANNEALING));
    assertTrue(Explicit.works(task, assertInstanceOf(SearchResult.Found.class, result).plan()));
  }
}
