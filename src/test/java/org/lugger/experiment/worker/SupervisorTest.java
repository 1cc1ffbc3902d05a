package org.lugger.experiment.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.experiment.Configuration;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Instance;
import org.lugger.experiment.Job;
import org.lugger.experiment.Lab;
import org.lugger.experiment.Limits;
import org.lugger.experiment.Measure;
import org.lugger.experiment.Result;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.suite.Suite;

/** A worker that hangs, crashes or fills its heap costs one row. */
@EnabledOnOs(OS.LINUX)
class SupervisorTest {
  @TempDir Path home;

  private static Run blind(int size, double seconds) {
    Configuration zero =
        new Configuration(Job.SOLVE, Map.of("planner", "pond", "heuristic", "zero"), null);
    return new Run(Instance.ofSuite(Suite.BT, size), zero, new Limits(seconds, 24), Timing.WARM);
  }

  /** Its worker waits for ever for the problem. */
  private Run onPipe(double seconds) throws Exception {
    String pipe = home.resolve("pipe" + seconds).toString();
    assertEquals(0, new ProcessBuilder("mkfifo", pipe).start().waitFor());
    Run run = blind(2, seconds);
    Instance problem = new Instance("pipe", "", 0, List.of(pipe), "");
    return new Run(problem, run.configuration(), run.limits(), run.timing());
  }

  @Test
  void describesProblemsThatAreDeepOrHaveMoreWorldsThanADoubleHolds() throws Exception {
    String json =
        "{problems: [{suite: 'bt', size: 20000}, {suite: 'ring', size: 700}], grid: {job: 'describe'}}";
    BigInteger rings = BigInteger.valueOf(3).pow(700).multiply(BigInteger.valueOf(700));
    assertEquals(
        List.of("measured 20000", "measured " + rings),
        Lab.column(new Lab(home).run(json, "out", "--jobs", "1"), "status", "worlds"));
  }

  private static ProcessHandle worker() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("-Xmx24m"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachLossHasItsStatusAndTheNextRunIsSound() throws Exception {
    Supervisor supervisor = new Supervisor(new WarmUp(List.of()), home.resolve("log"));
    try {
      assertEquals(Ending.OUT_OF_MEMORY, supervisor.perform(blind(200, 60)).result().status());
      assertEquals(Ending.SOLVED, supervisor.perform(blind(2, 60)).result().status());

      Result hung = supervisor.perform(onPipe(0.01)).result();
      assertEquals(Ending.TIMEOUT, hung.status());
      assertTrue(hung.get(Measure.CPU_MS) < hung.get(Measure.TOTAL_MS) / 2, hung.toString());
      assertEquals(Ending.SOLVED, supervisor.perform(blind(2, 60)).result().status());

      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
          .execute(worker()::destroyForcibly);
      Result crash = supervisor.perform(onPipe(60)).result();
      assertEquals(Ending.ERROR, crash.status());
      assertTrue(crash.message().contains("exit code 137"), crash.message());
      assertEquals(Ending.SOLVED, supervisor.perform(blind(2, 60)).result().status());
    } finally {
      supervisor.close();
    }
  }
}
