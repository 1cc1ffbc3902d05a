package org.lugger.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.lugger.Lugger;
import org.lugger.Outcome;
import org.lugger.Problem;
import org.lugger.Status;
import org.lugger.cli.output.Failures;
import org.lugger.cli.output.Interrupt;
import org.lugger.cli.output.OutputFile;
import org.lugger.cli.output.ProgressLine;
import org.lugger.plan.Plan;

/** Carries out a {@link SolveRequest}. */
public final class Solve {
  private Solve() {}

  /** Returns the exit code. */
  public static int run(SolveRequest request, PrintWriter out, PrintWriter err) {
    List<Path> files = request.files();
    Path planFile = request.planFile();
    String obstacle = planFile == null ? "" : OutputFile.obstacle(planFile, files);
    if (!obstacle.isEmpty()) {
      return new Failures(out, err, request.json()).report(Status.BAD_INPUT, obstacle);
    }
    Problem problem = Problem.ofFiles(files.get(0), files.get(files.size() - 1));
    try (Interrupt interrupt = new Interrupt()) {
      ProgressLine progress = new ProgressLine(err);
      Outcome outcome =
          Lugger.solve(problem, request.options(), interrupt.cancellation(), progress);
      progress.clear();
      if (outcome instanceof Outcome.Solved solved) {
        interrupt.awaitResult();
        if (solved.cutShort().isPresent()) {
          progress.warning(solved.cutShort().get());
        }
      }
      int code =
          new OutcomePrinter(request, out, err)
              .print(outcome, problem, interrupt.cancellation())
              .exitCode();
      if (out.checkError()) {
        err.println("cannot write to standard output");
        code = Status.ERROR.exitCode();
      }
      if (planFile != null && outcome instanceof Outcome.Solved solved) {
        code =
            Math.max(code, save(solved.plan(), problem, planFile, new Failures(out, err, false)));
      }
      interrupt.setExitCode(code);
      return code;
    }
  }

  /** The plan is on standard output already, so a failure here loses nothing. */
  private static int save(Plan plan, Problem problem, Path file, Failures failures) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html", "htm" -> OutputFile.write(file, Lugger.draw(problem, plan), failures);
      case "json" -> OutputFile.write(file, plan.toJson() + "\n", failures);
      case "dot" -> OutputFile.write(file, plan.toDot(), failures);
      default -> OutputFile.write(file, plan.toText(), failures);
    };
  }
}
