package org.lugger.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lugger.Cancellation;
import org.lugger.Lugger;
import org.lugger.Options;
import org.lugger.Outcome;
import org.lugger.Problem;
import org.lugger.Statistics;
import org.lugger.Status;
import org.lugger.plan.Json;
import org.lugger.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lugger solve}. */
@Command(
    description = "Find a plan that works in every world, check it exactly, and print it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lugger solve domain.pddl problem.pddl",
      "  lugger solve domain.pddl problem.pddl --plan-file plan.html",
      "  lugger solve domain.pddl problem.pddl --planner pond --heuristic mg-rpu",
      "%nExit codes: 0 solved, 11 unsolvable, 12 gave up, 22 out of memory, 23 timeout,",
      "31 bad input, 32 a fault of ours, 34 unsupported, 36 wrong command line."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin PlanningArguments arguments = new PlanningArguments();

  @Option(
      names = "--plan-file",
      paramLabel = "FILE",
      description = "Also write the plan here: as .json, .dot, .html, or else as text.")
  @Nullable Path planFile;

  @Override
  public Integer call() throws IOException {
    Options options = PlanningArguments.options(spec);
    if (planFile != null) {
      OutputFile.check(planFile, arguments.files());
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = arguments.problem();
    Cancellation cancellation = new Cancellation();
    Interrupt interrupt = new Interrupt(cancellation);
    try (interrupt) {
      ProgressLine progress = new ProgressLine(err);
      Outcome outcome = Lugger.solve(problem, options, cancellation, progress);
      progress.clear();
      if (outcome instanceof Outcome.Solved solved) {
        out.print(arguments.json ? json(outcome) + "\n" : solved.plan().toText());
        out.flush();
        if (!arguments.json) {
          err.println(summary(solved));
        }
        return planFile == null ? 0 : save(solved.plan(), problem, planFile, err);
      }
      err.println(Failures.inWords(outcome.status(), ((Outcome.Unsolved) outcome).message()));
      if (arguments.json) {
        out.println(json(outcome));
      }
      return outcome.status().exitCode();
    }
  }

  /** The plan is on standard output already, so a failure here loses nothing. */
  private static int save(Plan plan, Problem problem, Path file, PrintWriter err) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    try {
      OutputFile.write(
          file,
          switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "json" -> plan.toJson() + "\n";
            case "dot" -> plan.toDot();
            default -> plan.toText();
          });
      return 0;
    } catch (IOException e) {
      err.println("cannot write " + file + ": " + OutputFile.describe(e));
      return Status.BAD_INPUT.exitCode();
    }
  }

  private static String summary(Outcome.Solved solved) {
    Statistics cost = solved.statistics();
    return ("solved in " + Math.round(cost.totalMs()) + " ms: length " + solved.planLength())
        + (", " + cost.expanded() + " expanded, checked in every world");
  }

  private static Json json(Outcome outcome) {
    Outcome.Solved solved = outcome instanceof Outcome.Solved found ? found : null;
    Statistics cost = outcome.statistics();
    Json json = new Json().text("status", outcome.status().id());
    if (outcome instanceof Outcome.Unsolved unsolved) {
      json.text("message", unsolved.message());
    }
    return json.raw("planLength", solved == null ? null : solved.planLength())
        .raw("planNodes", solved == null ? null : solved.plan().nodes().size())
        .raw("expanded", cost.expanded())
        .raw("generated", cost.generated())
        .number("totalMs", cost.totalMs())
        .number("graphMs", cost.graphMs())
        .number("hInitial", cost.initialEstimate())
        .text("bdd", cost.bdd())
        .texts("warnings", outcome.warnings())
        .raw("plan", solved == null ? null : solved.plan().toJson());
  }
}
