package org.lugger.cli.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lugger.experiment.store.Results;
import org.lugger.report.Comparison;
import org.lugger.report.SuiteSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lugger compare}. */
@Command(
    description = "List what is newly solved, newly lost, faster and slower in the second folder.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  lugger compare results/before results/after --fail-on-regression")
public final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "BEFORE", description = "A result folder.")
  Path before;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "AFTER",
      description = "Another. Without it, the first is summed up by suite.")
  @Nullable Path after;

  @Option(
      names = "--factor",
      paramLabel = "X",
      description = "The least ratio of times that counts. Default: 1.5.")
  double factor = 1.5;

  @Option(
      names = "--least-ms",
      paramLabel = "MS",
      description =
          "The least difference of times that counts, where JMH gives no error. Default: 50.")
  double leastMs = 50;

  @Option(names = "--all", description = "List every run, not the first 50 of each kind.")
  boolean all;

  @Option(
      names = "--fail-on-regression",
      description = "Exit with 1 if a run is lost or slower, or if the folders share no run.")
  boolean failOnRegression;

  @Override
  public Integer call() throws IOException {
    if (!(factor >= 1 && leastMs >= 0)) {
      throw new ParameterException(
          spec.commandLine(), "--factor must be at least 1, and --least-ms at least 0");
    }
    if (after == null) {
      if (failOnRegression) {
        throw new ParameterException(spec.commandLine(), "--fail-on-regression needs two folders");
      }
      SuiteSummary.of(Results.read(before)).forEach(spec.commandLine().getOut()::println);
      return 0;
    }
    Comparison comparison =
        new Comparison(Results.read(before), Results.read(after), factor, leastMs);
    comparison
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    comparison.lines(all).forEach(spec.commandLine().getOut()::println);
    return failOnRegression && (comparison.hasRegression() || comparison.sharesNoRun()) ? 1 : 0;
  }
}
