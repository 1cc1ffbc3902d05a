package org.lugger.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Where runs are made. */
public sealed interface Executor permits LocalExecutor, SlurmExecutor {
  static Executor local(int jobs) {
    return new LocalExecutor(jobs, "local");
  }

  /**
   * Job arrays on a cluster that sees the same files as this machine.
   *
   * @param jobs the most tasks at once; 0 leaves that to the cluster
   * @param options further arguments of {@code sbatch}
   */
  static Executor slurm(int jobs, List<String> options) {
    return new SlurmExecutor(jobs, options);
  }

  /** Runs each chain until it ends, storing the results in the folder. */
  void execute(List<List<Run>> chains, Path folder, Watcher watcher)
      throws IOException, InterruptedException;

  /** Ends all that {@link #execute} has started. For another thread, such as a shutdown hook. */
  void stop();
}
