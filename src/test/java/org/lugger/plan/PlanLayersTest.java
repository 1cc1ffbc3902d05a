package org.lugger.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lugger.Cancellation;
import org.lugger.ContingentFfPlan;
import org.lugger.Lugger;
import org.lugger.Options;
import org.lugger.Outcome;
import org.lugger.Problem;
import org.lugger.Status;
import org.lugger.Verdict;
import org.lugger.cli.planning.Solve;
import org.lugger.cli.planning.SolveCommand;
import org.lugger.cli.planning.SolveRequest;
import org.lugger.pddl.Hall;
import org.lugger.pddl.Source;
import org.lugger.plan.read.PlanFile;
import org.lugger.suite.Suite;
import org.lugger.support.Deadline;
import picocli.CommandLine;

/** Contingent-FF's layout, written and read. */
class PlanLayersTest {
  private static final String BRANCHES =
      "(light)\n(look west)\nif (key west):\n  (take west)\nelse:\n  (go west east)\n  (take east)";
  private static final String LAYERS =
      """
      ff: found plan as follows
      -------------------------------------------------
        0||0 --- LIGHT --- SON: 1||0
      -------------------------------------------------
        1||0 --- LOOK WEST --- TRUESON: 2||0 --- FALSESON: 2||1
      -------------------------------------------------
        2||0 --- TAKE WEST --- SON: 3||-1
        2||1 --- GO WEST EAST --- SON: 3||0
      -------------------------------------------------
        3||0 --- TAKE EAST --- SON: 4||-1
      -------------------------------------------------

      tree layers: 4
      total nr. actions: 5
      """;
  private static final Hall TWO_SENSES =
      Hall.CLEAN.with(":observe (key ?r)", ":observe (key ?r) (held)");

  @TempDir Path folder;

  private static ContingentFfPlan write(Problem problem, Plan plan) {
    return ContingentFfPlan.of(problem, plan, new Cancellation());
  }

  private static ContingentFfPlan write(Hall hall, String plan) {
    return write(hall.toProblem(), PlanFile.read(new Source("", plan), Deadline.none()).plan());
  }

  private Verdict validate(Problem problem, String plan) throws IOException {
    return Lugger.validate(problem, Files.writeString(folder.resolve("plan"), plan));
  }

  private Verdict assertValid(Problem problem, String plan) throws IOException {
    Verdict verdict = validate(problem, plan);
    assertTrue(verdict.valid(), verdict::message);
    return verdict;
  }

  @Test
  void theLayoutIsExact() {
    assertEquals(new ContingentFfPlan(Status.SOLVED, LAYERS, ""), write(Hall.CLEAN, BRANCHES));
  }

  static Stream<String> variants() {
    return Stream.of(
        LAYERS,
        "ff: parsing (\n0: looking\n(a || b)\n" + LAYERS + "statistics:\n  1. (done)\n",
        LAYERS.replace("follows\n", "follows\n\n").replace("\n", "\r\n").toLowerCase(Locale.ROOT),
        LAYERS.replace(PlanLayers.HEADING, "").replace(" --- SON", "--- SON").replace("  ", ""),
        LAYERS.replace("\n ", "\n[info] [17.5]: ").replace("||-1", "||-1 DEBUG: 0"),
        LAYERS.replace("LOOK WEST", "(look west)"),
        LAYERS.replace("TRUESON: 2||0 --- FALSESON: 2||1", "FALSESON: 2||1 --- TRUESON: 2||0"),
        LAYERS
            .replace("3||-1", "3||1")
            .replace("4||-1", "3||1\n3||1 --- REACH-GOAL --- SON: 4||-1"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void otherPlannersVariantsAreRead(String text) throws IOException {
    Verdict verdict = assertValid(Hall.CLEAN.toProblem(), text);
    assertEquals(List.of(4, 5), List.of(verdict.planLength(), verdict.planNodes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2||0 --- FALSESON: 2||1; 2||1 --- FALSESON: 2||0; SOLVED; the precondition does not hold
          FALSESON: 2||1; FALSESON: 2||-1; SOLVED; the goal does not hold
          LOOK WEST; LIGHT; SOLVED; 5:12: node 1 (light): the plan branches, but this action observes
          SON: 3||0; SON: 3||7; BAD_INPUT; 8:34: there is no step 3||7
          2||1 --- GO; 2||0 --- GO; BAD_INPUT; 8:3: two steps are called 2||0
          --- FALSESON: 2||1; ''; BAD_INPUT; 5:22: expected '--- SON
          SON: 4||-1; SON: 0||0; SOLVED; the plan has a cycle
          ||; /; BAD_INPUT; 1:1: no plan follows
          """)
  void faultsAreNamed(String right, String wrong, Status status, String cause) throws IOException {
    Verdict verdict = validate(Hall.CLEAN.toProblem(), LAYERS.replace(right, wrong));
    assertFalse(verdict.valid());
    assertEquals(status, verdict.status());
    assertTrue(verdict.message().contains(cause), verdict::message);
  }

  @ParameterizedTest
  @CsvSource({
    "(not (key ?r)), false",
    "((key ?r) (not (key ?r))), true",
    "((not (key ?r)) (key ?r)), false",
    "(key east), false"
  })
  void theTrueSonIsForTheFormulaAsWritten(String observed, boolean westFirst) throws IOException {
    Hall hall = Hall.CLEAN.with(":observe (key ?r)", ":observe " + observed);
    assertEquals(westFirst, validate(hall.toProblem(), LAYERS).valid());
    String text = write(hall.toProblem(), ((Outcome.Solved) hall.solve()).plan()).text();
    assertValid(hall.toProblem(), text);
  }

  @ParameterizedTest
  @CsvSource({"(key west), true", "(key east), false"})
  void aSensorWhoseAnswerIsKnownTakesThatSon(String fact, boolean west) throws IOException {
    Problem known = Hall.CLEAN.with("(oneof (key west) (key east))", fact).toProblem();
    assertValid(known, LAYERS);
    assertEquals(
        west, validate(known, LAYERS.replace("FALSESON: 2||1", "FALSESON: 2||-1")).valid());
  }

  @Test
  void aSensorWithOneWayOnHasOneSon() throws IOException {
    String plan =
        BRANCHES.replace("  (take west)", "  (look west)\n  if (key west):\n    (take west)");
    String text = write(Hall.CLEAN, plan).text();
    assertTrue(text.contains("2||0 --- LOOK WEST --- SON: 3||0"), text);
    assertValid(Hall.CLEAN.toProblem(), text);
  }

  @Test
  void theEmptyPlan() throws IOException {
    Hall done = Hall.CLEAN.with("(:goal (and (held)))", "(:goal (dark))");
    String text = write(done, "").text();
    assertEquals("ff: found plan as follows\n(empty plan)\n", text);
    assertEquals(0, assertValid(done.toProblem(), text + "\n0.00 seconds").planLength());
  }

  @Test
  void whatTheLayoutCannotSayIsRefused() throws IOException {
    assertTrue(write(TWO_SENSES, BRANCHES).message().startsWith("(look west) observes several"));
    assertEquals(Status.UNSUPPORTED, validate(TWO_SENSES.toProblem(), LAYERS).status());
    String indirect = BRANCHES.replace("if (key west)", "if (not (key east))");
    assertValid(Hall.CLEAN.toProblem(), indirect);
    assertEquals(Status.UNSUPPORTED, write(Hall.CLEAN, indirect).status());
  }

  /** Each look is followed by one of two steps, and both lead to the next look. */
  @ParameterizedTest
  @CsvSource({"3, 61, false", "30, 95, true"})
  void sharedNodesAreCopiedUnlessTheTreeIsHuge(int looks, int steps, boolean warned)
      throws IOException {
    StringBuilder plan = new StringBuilder();
    for (int i = 1; i <= looks; i++) {
      plan.append(
          "(look west)\nif (key west):\n (light)\n go to part %1$d\nelse:\n (light)\n go to part %1$d\npart %1$d:\n"
              .formatted(i));
    }
    ContingentFfPlan written = write(Hall.CLEAN, plan + BRANCHES);
    assertEquals(warned, !written.message().isEmpty());
    Verdict verdict = assertValid(Hall.CLEAN.toProblem(), written.text());
    assertEquals(List.of(2 * looks + 4, steps), List.of(verdict.planLength(), verdict.planNodes()));
  }

  @ParameterizedTest
  @CsvSource({"BTS, 5, auto", "BTCS, 4, pond", "LOGISTICS_SENSING, 1, auto", "BTC, 3, caltalt"})
  void foundPlansAreReadBack(Suite suite, int size, String planner) throws IOException {
    Problem problem = Problem.ofText(suite.domain(size), suite.problem(size));
    Outcome.Solved solved =
        (Outcome.Solved) Lugger.solve(problem, Options.defaults().with("planner", planner));
    String text = write(problem, solved.plan()).text();
    assertEquals(solved.planLength(), assertValid(problem, text).planLength());
  }

  @ParameterizedTest
  @CsvSource({"true, false, 0", "false, false, 0", "true, true, 34"})
  void solvePrintsTheLayoutOrElseText(boolean quickly, boolean twoSenses, int code)
      throws IOException {
    Hall hall = twoSenses ? TWO_SENSES : Hall.CLEAN;
    Path file = Files.writeString(folder.resolve("both"), hall.domain() + hall.problem());
    List<String> args =
        new ArrayList<>(List.of("solve", file.toString(), "--plan-format", "Contingent-FF"));
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    PrintWriter err = new PrintWriter(new StringWriter());
    if (quickly) {
      SolveRequest solve = SolveRequest.quickly(args.toArray(String[]::new));
      assertNotNull(solve);
      assertEquals(code, Solve.run(solve, out, err));
    } else {
      args.remove(0);
      CommandLine command = new CommandLine(new SolveCommand()).setOut(out).setErr(err);
      assertEquals(code, command.execute(args.toArray(String[]::new)));
      assertEquals(2, command.execute(file.toString(), "--plan-format", "xml"));
    }
    assertEquals(code == 0, text.toString().startsWith(PlanLayers.HEADING));
    assertValid(hall.toProblem(), text.toString());
  }

  @Test
  void reachGoalIsSkippedUnlessTheDomainHasIt() throws IOException {
    Hall lit = Hall.CLEAN.with("(:goal (and (held)))", "(:goal (not (dark)))");
    String heading = "ff: found legal plan as follows\nstep 0: ";
    assertEquals(1, assertValid(lit.toProblem(), heading + "LIGHT\n1: REACH-GOAL").planLength());
    Problem own = lit.with(":action light", ":action reach-goal").toProblem();
    assertEquals(1, assertValid(own, heading + "REACH-GOAL").planLength());
  }
}
