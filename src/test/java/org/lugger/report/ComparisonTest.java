package org.lugger.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.experiment.Configuration;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Instance;
import org.lugger.experiment.Job;
import org.lugger.experiment.Lab;
import org.lugger.experiment.Limits;
import org.lugger.experiment.Measure;
import org.lugger.experiment.Result;
import org.lugger.experiment.Row;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.experiment.read.ExperimentReader;
import org.lugger.experiment.store.Results;

class ComparisonTest {
  private static final int RUNS = 28;
  private static final int TRIALS = 200;

  private final Random random = new Random(1);

  /** Even runs have one configuration, and odd ones another. The limit is 10 s. */
  private static Results folder(Timing timing, IntFunction<Result> results) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      Run run =
          new Run(
              new Instance("p" + i, "s", i, List.of(), ""),
              new Configuration(Job.SOLVE, Map.of("weight", "" + i % 2), null),
              new Limits(10, 16),
              timing);
      rows.add(new Row(run, "", List.of(), results.apply(i), null));
    }
    return new Results(List.of(), rows);
  }

  private static boolean fails(
      Timing timing, IntFunction<Result> before, IntFunction<Result> after) {
    return new Comparison(folder(timing, before), folder(timing, after), 1.5, 50).hasRegression();
  }

  private static Result took(double wallMs, double cpuMs) {
    return Lab.solved(wallMs, 1, 1).with(Measure.CPU_MS, cpuMs);
  }

  private int alarms(double noise, IntPredicate doubled) {
    IntFunction<Double> ms = i -> 200 * (i + 1) * Math.exp(noise * random.nextGaussian());
    int alarms = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      IntFunction<Result> after = i -> took(ms.apply(i) * (doubled.test(i) ? 2 : 1), Double.NaN);
      alarms += fails(Timing.WARM, i -> took(ms.apply(i), Double.NaN), after) ? 1 : 0;
    }
    return alarms;
  }

  /** At a noise of 0.18, about 3 of the 28 runs differ by the factor. */
  @Test
  void noiseIsNoRegressionButTwiceTheTimeIs() {
    assertTrue(alarms(0.18, i -> false) <= TRIALS / 30);
    assertEquals(TRIALS, alarms(0.18, i -> true));
    assertEquals(TRIALS, alarms(0.18, i -> i % 2 == 0));
    assertEquals(TRIALS, alarms(0.04, i -> i == 7));
  }

  @Test
  void waitingForACoreIsNoRegressionButAPlannerThatSleepsLongerIs() {
    assertFalse(fails(Timing.WARM, i -> took(500, 500), i -> took(2000, 510)));
    assertTrue(fails(Timing.WARM, i -> took(2000, 500), i -> took(1000, 1000)));
    assertTrue(fails(Timing.PROCESS, i -> took(500, 0), i -> took(1000, 10)));
  }

  @Test
  void aRunThatJustMissesTheLimitIsNotLostNorAreTheSizesSkippedForIt() {
    IntFunction<Result> after =
        i ->
            i == 0
                ? Lab.ended(Ending.TIMEOUT).with(Measure.TOTAL_MS, 10_001)
                : i % 2 == 0 ? Lab.ended(Ending.NOT_ATTEMPTED) : took(100, 100);
    assertFalse(fails(Timing.WARM, i -> took(i == 0 ? 9000 : 100, Double.NaN), after));
    assertTrue(fails(Timing.WARM, i -> took(i == 0 ? 5100 : 100, Double.NaN), after));
  }

  private static List<String> spaced(String text) {
    return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void meansCoverTheRunsThatAreSolvedAndHaveTheMeasure(@TempDir Path home) throws IOException {
    Lab lab = new Lab(home);
    Path file =
        lab.write(
            "e.json",
            "{problems: [{suite: 'bt', sizes: [2, 3, 4]}, {suite: 'btc', sizes: [2, 3]}]}");
    Result timeout = Lab.ended(Ending.TIMEOUT);
    Map<String, List<Result>> results =
        Map.of(
            "bt-2", List.of(costing(2, 2, 10), costing(4, 2, 10)),
            "bt-3", List.of(costing(8, 8, 1000), costing(64, Double.NaN, 250)),
            "bt-4", List.of(timeout, costing(1000, 1000, 1000)),
            "btc-2", List.of(costing(4, 4, Double.NaN), costing(2, 2, 7)),
            "btc-3", List.of(costing(4, 4, Double.NaN), timeout));
    for (int side : List.of(0, 1)) {
      Lab.store(
          home.resolve("side" + side),
          ExperimentReader.readAll(file, "full", List.of()),
          run -> results.get(run.problem().name()).get(side));
    }

    assertEquals(
        List.of(
            "by suite, with geometric means over the solved runs:",
            "suite runs solved timeout plan_nodes plan_length work total_ms",
            "bt 3 2 1 4 4 100 20",
            "btc 2 2 0 4 4 - 20",
            "all suites 5 4 1 4 4 100 20"),
        spaced(lab.command("compare", home.resolve("side0")).out()));
    List<String> lines =
        spaced(
            lab.command("compare", home.resolve("side0"), home.resolve("side1"))
                .out()
                .replaceAll(" planner=[^:]*", ""));
    assertEquals(
        List.of(
            "more plan_nodes: 2",
            "bt-3: plan_nodes 8 -> 64 (x8)",
            "bt-2: plan_nodes 2 -> 4 (x2)",
            "by suite, with geometric means of the second over the first where both solved:",
            "suite runs won lost both solved plan_nodes plan_length work time",
            "bt 3 1 0 2 4 1 0.5 1",
            "btc 2 0 1 1 0.5 0.5 - 1",
            "all suites 5 1 1 3 2 0.707 0.5 1"),
        lines.subList(lines.size() - 8, lines.size()));
  }

  private static Result costing(double nodes, double length, double work) {
    return Lab.solved(20, 1, length).with(Measure.PLAN_NODES, nodes).with(Measure.WORK, work);
  }

  @Test
  void foldersThatShareNoRunFail(@TempDir Path home) throws IOException {
    Lab lab = new Lab(home);
    for (String suite : List.of("bt", "btc")) {
      Path file = lab.write("e.json", "{problems: {suite: '" + suite + "', size: 2}}");
      Lab.store(
          home.resolve(suite),
          ExperimentReader.readAll(file, "full", List.of()),
          run -> took(1, 1));
    }
    Lab.Answer answer =
        lab.command("compare", home.resolve("bt"), home.resolve("btc"), "--fail-on-regression");
    assertEquals(1, answer.code());
    assertTrue(answer.err().contains("share no run"), answer.err());
    assertEquals(0, lab.command("compare", home.resolve("bt"), home.resolve("btc")).code());
  }
}
