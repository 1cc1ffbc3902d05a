package org.lugger.experiment.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.experiment.run.Executor;
import org.lugger.experiment.run.LocalExecutor;
import org.lugger.experiment.run.Watcher;
import org.lugger.experiment.worker.Patience;

/** One task of a job array: some chains, run on a node just as they would be locally. */
public record SlurmTask(List<List<Run>> chains) {
  static final double START_SECONDS = 120;

  private static final double RESTART_SECONDS = 10;
  private static final int OWN_MB = 384;
  private static final int BESIDE_HEAP_MB = 256;

  /** Takes the name of a batch and the index of a task; runs in the result folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Batch batch = new Batch(Path.of("").toAbsolutePath(), arguments[0]);
    int index = Integer.parseInt(arguments[1]);
    List<List<Run>> chains = toDo(batch, index);
    if (chains.isEmpty()) {
      System.err.println("nothing to do: this task is finished, or was withdrawn");
      return;
    }
    Executor executor = new LocalExecutor(1, batch.journalName(index));
    Runtime.getRuntime().addShutdownHook(new Thread(executor::stop));
    executor.execute(chains, batch.resultFolder(), new Watcher() {});
  }

  /** Slurm starts a requeued task from the beginning, and it carries on from its own journal. */
  static List<List<Run>> toDo(Batch batch, int index) throws IOException {
    Map<String, Ending> finished = batch.finishedBy(index);
    // The signal that ended the task may have reached its worker first, and passed for a crash.
    finished.keySet().stream()
        .reduce((earlier, later) -> later)
        .ifPresent(last -> finished.remove(last, Ending.ERROR));
    return left(batch.task(index).map(SlurmTask::chains).orElse(List.of()), finished);
  }

  /** The chains without the runs that are finished, or skipped because of one that is. */
  static List<List<Run>> left(List<List<Run>> chains, Map<String, Ending> finished) {
    return chains.stream()
        .map(
            chain ->
                chain.stream()
                    .takeWhile(run -> !finished.getOrDefault(run.key(), Ending.PENDING).exhausted())
                    .filter(run -> !finished.containsKey(run.key()))
                    .toList())
        .filter(chain -> !chain.isEmpty())
        .toList();
  }

  /** Allows for a worker to be replaced. */
  static double longestSeconds(List<Run> chain) {
    return RESTART_SECONDS + chain.stream().mapToDouble(Patience::longestSeconds).sum();
  }

  double longestSeconds() {
    return START_SECONDS + chains.stream().mapToDouble(SlurmTask::longestSeconds).sum();
  }

  /** A JMH fork needs a second core for its JIT compiler. */
  static int cores(List<Run> chain) {
    Run first = chain.get(0);
    return first.configuration().threads() + (first.timing() == Timing.JMH ? 1 : 0);
  }

  /** A JMH fork or another planner needs its memory beside the worker's. */
  long memoryMb() {
    return OWN_MB
        + chains.stream()
            .flatMap(List::stream)
            .mapToLong(
                run ->
                    (run.timing().inWorker() ? 1L : 2L)
                        * (run.limits().memoryMb() + BESIDE_HEAP_MB))
            .max()
            .orElse(0);
  }
}
