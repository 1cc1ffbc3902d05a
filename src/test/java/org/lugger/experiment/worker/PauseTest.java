package org.lugger.experiment.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.experiment.Configuration;
import org.lugger.experiment.Instance;
import org.lugger.experiment.Job;
import org.lugger.experiment.Lab;
import org.lugger.experiment.Limits;
import org.lugger.experiment.Machine;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.experiment.external.ProcessTree;
import org.lugger.experiment.store.Reply;
import org.lugger.suite.Suite;

/** Real processes are stopped for longer than the time limit, and then continued. */
@EnabledOnOs(OS.LINUX)
class PauseTest {
  /** A planner that counts its starts in a file, and then does what the test says. */
  private static final String GRID =
      """
      {problems: {suite: 'bt', sizes: [%s]}, grid: {planner: 'x'}, limits: {seconds: 0.8},
       external: {x: {command: ['sh', '-c', 'echo $$ >> "$0"; %s', '%s']}}}
      """;

  private static final String STALL_ONCE = "test $(wc -l < \"$0\") -gt 1 || sleep 100";

  @TempDir Path home;

  private String grid(String sizes, String script) {
    return GRID.formatted(sizes, script, home.resolve("starts"));
  }

  private List<String> starts() throws IOException {
    Path starts = home.resolve("starts");
    return Files.exists(starts) ? Files.readAllLines(starts) : List.of();
  }

  private static void pause(List<ProcessHandle> processes) throws Exception {
    for (ProcessHandle process : processes) {
      Lab.signal("STOP", process.pid());
    }
    Thread.sleep(1200);
    for (ProcessHandle process : processes) {
      Lab.signal("CONT", process.pid());
    }
  }

  @Test
  void aSuspendedJobMakesItsRunAgainAndSkipsNoSize() throws Exception {
    Lab lab = new Lab(home);
    Path file = lab.write("e.json", grid("2, 3", STALL_ONCE));
    Process runner = lab.start(List.of(), "run", file, "--out", home.resolve("out"));
    Lab.await("the planner", () -> !starts().isEmpty());
    pause(List.of(runner.toHandle(), runner.children().findFirst().orElseThrow()));
    assertEquals(0, runner.waitFor());
    assertEquals(
        List.of("gave-up", "gave-up"), Lab.column(Lab.csv(home.resolve("out/runs.csv")), "status"));
    assertEquals(3, starts().size());
  }

  @Test
  void anotherPlannerIsStoppedWithItsWorkerAndEndsWithIt() throws Exception {
    Lab lab = new Lab(home);
    Path file = lab.write("e.json", grid("2", "while :; do :; done").replace("0.8", "50"));
    Process runner = lab.start(List.of(), "run", file, "--out", home.resolve("out"));
    Lab.await("the planner", () -> !starts().isEmpty());
    ProcessHandle worker = runner.children().findFirst().orElseThrow();
    ProcessHandle planner = ProcessHandle.of(Long.parseLong(starts().get(0))).orElseThrow();
    try {
      // The planner may have written its line before its escort was started.
      Thread.sleep(300);
      Lab.signal("STOP", runner.pid());
      Lab.signal("STOP", worker.pid());
      Lab.await("the planner to stop", () -> ProcessTree.isStopped(planner));
      Lab.signal("CONT", worker.pid());
      Lab.await("the planner to go on", () -> !ProcessTree.isStopped(planner));
      worker.destroyForcibly();
      Lab.await("the planner's end", () -> Lab.isGone(planner));
    } finally {
      List.of(runner.toHandle(), worker, planner).forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void aWorkerThatIsStoppedAloneMakesItsRunAgain() throws Exception {
    Supervisor supervisor = new Supervisor(new WarmUp(List.of()), home.resolve("log"));
    Configuration blind =
        new Configuration(Job.SOLVE, Map.of("planner", "pond", "heuristic", "zero"), null);
    Run run = new Run(Instance.ofSuite(Suite.BT, 2), blind, new Limits(30, 26), Timing.WARM);
    try {
      supervisor.perform(run);
      ProcessHandle worker =
          ProcessHandle.current()
              .children()
              .filter(child -> child.info().commandLine().orElse("").contains("-Xmx26m"))
              .findFirst()
              .orElseThrow();
      Lab.signal("STOP", worker.pid());
      FutureTask<Reply> reply = new FutureTask<>(() -> supervisor.perform(run));
      new Thread(reply).start();
      pause(List.of(worker));
      assertTrue(reply.get().result().solved());
      assertTrue(Files.readString(home.resolve("log")).contains("paused during bt-2"));
    } finally {
      supervisor.close();
    }
  }

  @Test
  void aPlannerThatIsAlwaysStoppedIsAnErrorAfterThreeTries() throws Exception {
    String json = grid("2", "kill -STOP $$").replace("0.8", "1.2");
    Map<String, String> row = new Lab(home).run(json, "out").get(0);
    assertEquals("error", row.get("status"));
    assertTrue(row.get("message").contains("paused"), row.get("message"));
    assertEquals(3, starts().size());
  }

  @Test
  void aPlannerThatSleepsTimesOutOnceAndTheReportSaysThatItWaited() throws Exception {
    List<Map<String, String>> rows = new Lab(home).run(grid("2, 3", "sleep 100"), "out");
    assertEquals(List.of("timeout", "not-attempted"), Lab.column(rows, "status"));
    assertEquals(1, starts().size());
    assertEquals(List.of(Machine.current(1).host(), ""), Lab.column(rows, "host"));
    assertTrue(Files.readString(home.resolve("out/report.html")).contains("far above CPU time"));
  }
}
