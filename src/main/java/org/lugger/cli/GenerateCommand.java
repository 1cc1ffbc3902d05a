package org.lugger.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lugger.cli.output.Failures;
import org.lugger.cli.output.OutputFile;
import org.lugger.experiment.Instance;
import org.lugger.pddl.Source;
import org.lugger.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lugger generate}. */
@Command(
    description = "Write a problem of one of the paper's suites as PDDL.",
    footerHeading = "%nExample:%n",
    footer = "  lugger generate ring 5 --out ring5")
final class GenerateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SUITE",
      completionCandidates = Suites.class,
      description = "${COMPLETION-CANDIDATES}.")
  String suite;

  @Parameters(
      index = "1",
      paramLabel = "SIZE",
      description = "From 1; the paper has Rovers up to 6 and Logistics up to 5.")
  int size;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for domain.pddl and problem.pddl.")
  Path out;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "Draw a fresh problem of that size: new orders of declaration, and for Rovers and Logistics new maps and goals.")
  @Nullable Long seed;

  @Override
  public Integer call() {
    try {
      List<Source> sources = Instance.sourcesOf(Suite.named(suite), size, seed);
      int code = write("domain.pddl", sources.get(0).text());
      return code != 0 ? code : write("problem.pddl", sources.get(1).text());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  private int write(String name, String text) {
    Failures failures =
        new Failures(spec.commandLine().getOut(), spec.commandLine().getErr(), false);
    int code = OutputFile.write(out.resolve(name), text, failures);
    if (code == 0) {
      spec.commandLine().getOut().println(out.resolve(name));
    }
    return code;
  }

  static final class Suites implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Suite.ids().iterator();
    }
  }
}
