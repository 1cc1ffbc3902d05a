package org.lugger.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lugger.heuristic.Heuristics;
import org.lugger.oracle.Examples;
import org.lugger.oracle.Explicit;
import org.lugger.oracle.RandomTasks;
import org.lugger.oracle.Searches;
import org.lugger.plan.GroundPlan;
import org.lugger.search.Feature;
import org.lugger.search.OptionTable;
import org.lugger.search.PlannerDefinition;
import org.lugger.search.Progress;
import org.lugger.search.Rival;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.search.Settings;
import org.lugger.support.Deadline;
import org.lugger.task.Action;
import org.lugger.task.Formula;
import org.lugger.task.InitialBelief;
import org.lugger.task.Task;

/** The paper's planners against exhaustive search. */
class PlannersTest {
  private record Trial(SearchResult result, Progress progress, List<String> warnings) {
    List<Object> trace() {
      return List.of(result, progress.expanded(), progress.generated(), progress.initialEstimate());
    }
  }

  private static Trial run(Task task, Settings settings) {
    List<String> warnings = new ArrayList<>();
    Progress progress = new Progress(warnings::add);
    return new Trial(Planning.solve(task, settings, Deadline.none(), progress), progress, warnings);
  }

  private static Settings random(long seed, String planner, String bdd, String labels) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<String> names = Heuristics.names();
    String heuristic = random.nextBoolean() ? "lug-rp" : names.get(random.nextInt(names.size()));
    String mutex = OptionTable.MUTEX.choices().get(random.nextInt(8));
    return Searches.settings(
        planner,
        "heuristic",
        heuristic,
        "mutex",
        mutex,
        "sample",
        random.nextBoolean() ? 1 : 0.4,
        "seed",
        seed,
        "weight",
        random.nextInt(6),
        "bdd",
        bdd,
        "labels",
        labels);
  }

  @Property(tries = 1500, seed = "1")
  void aPlanIsFoundJustWhereOneExists(@ForAll long seed, @ForAll boolean regression) {
    Task task = RandomTasks.any(seed);
    Trial run = run(task, random(seed, regression ? "caltalt" : "pond", "builtin", "auto"));
    if (Explicit.optimum(task, !regression) != Explicit.NO_PLAN) {
      assertTrue(
          Explicit.works(task, assertInstanceOf(SearchResult.Found.class, run.result).plan()));
    } else if (regression && task.hasSensors()) {
      assertInstanceOf(SearchResult.GaveUp.class, run.result);
      assertTrue(run.warnings.stream().anyMatch(warning -> warning.contains("ignores sensors")));
    } else {
      assertInstanceOf(SearchResult.Unsolvable.class, run.result);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theEngineIsRecordedWhetherOrNotThePlannerStartsIt(boolean starts) {
    InitialBelief init = new InitialBelief(List.of(0), List.of(), List.of(), List.of(), null);
    Task task = new Task(List.of("(done)"), List.of(), init, Formula.literal(0));
    PlannerDefinition late =
        new Rival() {
          @Override
          public String name() {
            return "late";
          }

          @Override
          public String description() {
            return "may start an engine, and gives up";
          }

          @Override
          public Set<Feature> takes() {
            return Set.of(Feature.values());
          }

          @Override
          public SearchResult search(SearchContext context) {
            return new SearchResult.GaveUp(starts ? context.space().engine().name() : "idle");
          }
        };
    Settings seeingAll = new Settings(late, List.of(OptionTable.OBSERVE.read("all")));
    assertEquals("builtin", run(task, seeingAll).progress.engine());
  }

  @Test
  void aPlanThatNeedsADroppedEdgeIsStillFound() {
    Formula here = Formula.literal(0);
    List<Action> actions =
        List.of(
            new Action(0, "(look)", Formula.TRUE, List.of(), List.of(), List.of(here)),
            new Action(
                1,
                "(leave)",
                here,
                List.of(Examples.effect(Formula.TRUE, 1)),
                List.of(),
                List.of()),
            new Action(
                2,
                "(return)",
                here.negate(),
                List.of(Examples.effect(Formula.TRUE, 0)),
                List.of(),
                List.of()),
            new Action(
                3,
                "(finish)",
                here,
                List.of(Examples.effect(Formula.TRUE, 2)),
                List.of(),
                List.of()));
    InitialBelief init = new InitialBelief(List.of(), List.of(0), List.of(), List.of(), null);
    Task task = new Task(List.of("(here)", "(done)"), actions, init, Formula.literal(2));
    // AO* admits (leave) first, so (return) would close a cycle.
    Trial run = run(task, Searches.settings("pond"));
    GroundPlan plan = assertInstanceOf(SearchResult.Found.class, run.result).plan();
    assertEquals(List.of(0, 3, 2), plan.nodes().stream().map(node -> node.action().id()).toList());
  }

  @Property(tries = 600, seed = "2")
  void blindSearchIsOptimal(@ForAll long seed, @ForAll boolean regression) {
    Task task = RandomTasks.task(seed, false, seed % 3 == 0);
    Settings blind =
        Searches.settings(
            regression ? "caltalt" : "pond", "heuristic", "zero", "mutex", "nx", "weight", 1);
    int length =
        run(task, blind).result instanceof SearchResult.Found found
            ? found.plan().nodes().size()
            : Explicit.NO_PLAN;
    assertEquals(Explicit.optimum(task, false), length);
  }

  @Property(tries = 150, seed = "3")
  void enginesAndLabelFormsGiveTheSamePlanAndCounts(@ForAll long seed, @ForAll boolean regression) {
    Task task = RandomTasks.any(seed);
    String planner = regression ? "caltalt" : "pond";
    List<Object> expected = run(task, random(seed, planner, "builtin", "bits")).trace();
    assertEquals(expected, run(task, random(seed, planner, "builtin", "bdd")).trace());
    assertEquals(expected, run(task, random(seed, planner, "javabdd", "bdd")).trace());
    assertEquals(expected, run(task, random(seed, planner, "javabdd", "bits")).trace());
  }
}
