package org.lugger.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The files and options that {@code solve} and {@code estimate} share. */
final class PlanningArguments {
  @Parameters(index = "0", paramLabel = "DOMAIN", description = "The domain, in PDDL.")
  Path domain;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = "The problem, unless the first file holds it too.")
  @Nullable Path problem;

  @Option(
      names = "--planner",
      paramLabel = "NAME",
      completionCandidates = Planners.class,
      description =
          "auto (our strongest search; the default of solve), pond (AO*, progression; the default"
              + " of estimate) or caltalt (A*, regression).")
  String planner;

  @Option(
      names = "--heuristic",
      paramLabel = "NAME",
      completionCandidates = Heuristics.class,
      description = "For pond and caltalt: ${COMPLETION-CANDIDATES}. Default: lug-rp.")
  String heuristic;

  @Option(
      names = "--mutex",
      paramLabel = "SCHEME",
      completionCandidates = Mutexes.class,
      description = "${COMPLETION-CANDIDATES}. Default: nx for pond, dyx-sx for caltalt.")
  String mutex;

  @Option(
      names = "--sample",
      paramLabel = "SHARE",
      description = "The share of worlds that graphs are built from, in (0, 1]. Default: 1.")
  String sample;

  @Option(names = "--seed", paramLabel = "N", description = "For random choices. Default: 1.")
  String seed;

  @Option(names = "--weight", paramLabel = "W", description = "The heuristic's weight. Default: 5.")
  String weight;

  @Option(
      names = "--bdd",
      paramLabel = "ENGINE",
      completionCandidates = Engines.class,
      description = "${COMPLETION-CANDIDATES}. Default: builtin.")
  String bdd;

  @Option(
      names = "--labels",
      paramLabel = "FORM",
      completionCandidates = LabelForms.class,
      description = "${COMPLETION-CANDIDATES}. Default: auto, which is bits where the worlds fit.")
  String labels;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: none.")
  String timeLimit;

  @Option(names = "--json", description = "Print one JSON object, whatever the outcome.")
  boolean json;

  List<Path> files() {
    return problem == null ? List.of(domain) : List.of(domain, problem);
  }

  /** Those of the {@link Options} that the command has and was given. */
  static Options options(CommandSpec spec) {
    Options options = Options.defaults();
    for (String name : Options.names()) {
      OptionSpec option = spec.findOption("--" + name);
      String value = option == null ? null : option.getValue();
      try {
        options = value == null ? options : options.with(name, value);
      } catch (IllegalArgumentException e) {
        throw new ParameterException(spec.commandLine(), e.getMessage(), e);
      }
    }
    return options;
  }

  private static class Choices implements Iterable<String> {
    private final String option;

    Choices(String option) {
      this.option = option;
    }

    @Override
    public Iterator<String> iterator() {
      return Options.choices(option).iterator();
    }
  }

  static final class Planners extends Choices {
    Planners() {
      super("planner");
    }
  }

  static final class Heuristics extends Choices {
    Heuristics() {
      super("heuristic");
    }
  }

  static final class Mutexes extends Choices {
    Mutexes() {
      super("mutex");
    }
  }

  static final class Engines extends Choices {
    Engines() {
      super("bdd");
    }
  }

  static final class LabelForms extends Choices {
    LabelForms() {
      super("labels");
    }
  }
}
