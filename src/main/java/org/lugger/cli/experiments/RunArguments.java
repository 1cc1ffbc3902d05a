package org.lugger.cli.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Experiment;
import org.lugger.experiment.Identified;
import org.lugger.experiment.Limits;
import org.lugger.experiment.Machine;
import org.lugger.experiment.run.LocalExecutor;
import org.lugger.experiment.slurm.SlurmExecutor;
import org.lugger.paper.PaperExperiments;
import org.lugger.support.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that {@code run} and {@code reproduce} share. */
final class RunArguments {
  private static final List<String> EXECUTORS = List.of("local", "slurm");
  private static final int MB_BESIDE_HEAP = 256;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at once. Default: as many as cores and memory allow; on Slurm, no bound.")
  @Nullable Integer jobs;

  @Option(
      names = "--executor",
      paramLabel = "local|slurm",
      description = "Where runs are made. Default: local.")
  String executor = "local";

  @Option(
      names = "--sbatch",
      paramLabel = "ARGUMENT",
      description = "A further argument of sbatch, as in --sbatch=--partition=short. Repeatable.")
  List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--retry",
      paramLabel = "STATUS",
      split = ",",
      description = "Make the stored runs with this status again, as in --retry timeout.")
  List<String> retry = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description =
          "Only read the files, and tell which are faulty, how many runs there are and how long they can take.")
  boolean dryRun;

  @Option(names = "--paper-limits", description = "Give each run the paper's 20 minutes and 1 GB.")
  boolean paperLimits;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give each run this much time.")
  @Nullable Double seconds;

  @Option(names = "--memory-mb", paramLabel = "MB", description = "Give each run this much heap.")
  @Nullable Integer memoryMb;

  /** Runs the experiments, or only lists them, and returns the exit code. */
  int carryOut(List<Experiment> written, Path folder) throws IOException {
    if (jobs != null && jobs < 1) {
      throw refusal("--jobs must be at least 1");
    }
    boolean onSlurm = oneOf("executor", executor, EXECUTORS).equals("slurm");
    if (!onSlurm && !sbatch.isEmpty()) {
      throw refusal("--sbatch needs --executor slurm");
    }
    List<Experiment> experiments = written.stream().map(e -> e.within(limits(e.limits()))).toList();
    int atOnce = jobs != null ? jobs : onSlurm ? 0 : jobsThatFit(experiments);
    Campaign campaign =
        new Campaign(
            experiments,
            statusesToRetry(),
            folder,
            spec.commandLine().getOut(),
            spec.commandLine().getErr());
    return dryRun
        ? campaign.list(Math.max(1, atOnce))
        : campaign.run(
            onSlurm ? new SlurmExecutor(atOnce, sbatch) : new LocalExecutor(atOnce, "local"));
  }

  String oneOf(String kind, String given, List<String> known) {
    String word = given.strip().toLowerCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw refusal(Spelling.unknown(kind, given, known));
    }
    return word;
  }

  private Set<Ending> statusesToRetry() {
    List<String> known = Stream.of(Ending.values()).map(Ending::id).toList();
    return retry.stream()
        .map(status -> Identified.named(Ending.class, oneOf("status", status, known)))
        .collect(Collectors.toSet());
  }

  private Limits limits(Limits own) {
    Limits base = paperLimits ? PaperExperiments.LIMITS : own;
    try {
      return new Limits(
          seconds == null ? base.seconds() : seconds,
          memoryMb == null ? base.memoryMb() : memoryMb);
    } catch (IllegalArgumentException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  private static int jobsThatFit(List<Experiment> experiments) {
    long each =
        experiments.stream().mapToLong(e -> e.limits().memoryMb()).max().orElse(0) + MB_BESIDE_HEAP;
    int threads = experiments.stream().mapToInt(Experiment::mostThreads).max().orElse(1);
    return (int)
        Math.max(
            1,
            Math.min(
                Runtime.getRuntime().availableProcessors() / threads,
                Machine.totalMemoryMb() / each));
  }

  private ParameterException refusal(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
