package org.lugger;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lugger.explain.GraphPage;
import org.lugger.explain.HopelessWorld;
import org.lugger.explain.PlanPage;
import org.lugger.pddl.Source;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.Plan;
import org.lugger.plan.PlanFile;
import org.lugger.search.Planning;
import org.lugger.search.SearchResult;
import org.lugger.search.Settings;
import org.lugger.task.Grounding;
import org.lugger.task.Task;

/**
 * Solves problems, checks plans and evaluates heuristics.
 *
 * <p>Calls are independent, so any number may run at once. None prints or exits, and bad input, a
 * time limit and a full heap all end in a result with a {@link Status}. Interrupting the calling
 * thread cancels the call.
 */
public final class Lugger {
  private static final Listener DEAF = new Listener() {};

  private Lugger() {}

  /** Finds a strong plan with the default options. */
  public static Outcome solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /** Finds a strong plan, and checks it exactly. */
  public static Outcome solve(Problem problem, Options options) {
    return solve(problem, options, new Cancellation());
  }

  /** Finds a strong plan, unless it is cancelled first. */
  public static Outcome solve(Problem problem, Options options, Cancellation cancellation) {
    return solve(problem, options, cancellation, DEAF);
  }

  /** Finds a strong plan, and tells the listener how that is going. */
  public static Outcome solve(
      Problem problem, Options options, Cancellation cancellation, Listener listener) {
    Run run = new Run(options, cancellation, listener);
    if (options.get("planner").equals("auto")) {
      for (String name : Options.names()) {
        if (options.given(name).isPresent() && !options.effective().containsKey(name)) {
          run.progress()
              .warn("the planner auto ignores --" + name + "; it is for pond and caltalt");
        }
      }
    }
    return run.perform(
        () -> search(run, run.ground(problem), options.settings()),
        (status, message) -> unsolved(run, status, message));
  }

  /** A heuristic's value between the initial belief and the goal, by default for {@code pond}. */
  public static Estimate estimate(Problem problem, Options options) {
    return estimate(problem, options, new Cancellation());
  }

  /** A heuristic's value, unless it is cancelled first. */
  public static Estimate estimate(Problem problem, Options options, Cancellation cancellation) {
    Run run = new Run(options, cancellation, DEAF);
    return run.perform(
        () -> {
          double value =
              Planning.estimate(
                  run.ground(problem).task(), forEstimate(options), run.deadline(), run.progress());
          return new Estimate(Status.SOLVED, value, "", run.statistics(), run.warnings());
        },
        (status, message) ->
            new Estimate(status, Double.NaN, message, run.statistics(), run.warnings()));
  }

  /** Checks a plan in every world. */
  public static Verdict validate(Problem problem, Plan plan) {
    return validate(
        problem, Options.defaults(), new Cancellation(), run -> new Validation(run, plan, i -> ""));
  }

  /** Checks the plan in a file: our JSON or text, or the steps that another planner printed. */
  public static Verdict validate(Problem problem, Path planFile) {
    return validate(problem, planFile, Options.defaults(), new Cancellation());
  }

  /** Checks the plan in a file; of the options only the time limit counts. */
  public static Verdict validate(
      Problem problem, Path planFile, Options options, Cancellation cancellation) {
    return validate(problem, options, cancellation, run -> reading(run, planFile));
  }

  /** The planning graphs and the relaxed plan behind an {@link #estimate}, as a web page. */
  public static Picture explain(Problem problem, Options options) {
    Run run = new Run(options, new Cancellation(), DEAF);
    Settings settings = forEstimate(options);
    return picture(
        run,
        () -> {
          Task task = run.ground(problem).task();
          return GraphPage.of(
              Planning.explain(task, settings, run.deadline(), run.progress()), settings);
        });
  }

  /** The plan as a web page, on which choosing an initial world lights its path. */
  public static Picture draw(Problem problem, Plan plan) {
    Run run = new Run(Options.defaults(), new Cancellation(), DEAF);
    return picture(run, () -> PlanPage.of(plan, run.ground(problem), run.deadline()));
  }

  private static Picture picture(Run run, Supplier<String> html) {
    return run.perform(
        () -> new Picture(Status.SOLVED, html.get(), ""),
        (status, message) -> new Picture(status, "", message));
  }

  private static Verdict validate(
      Problem problem, Options options, Cancellation cancellation, Function<Run, Validation> plan) {
    Run run = new Run(options, cancellation, DEAF);
    return run.perform(
        () -> {
          Grounding grounding = run.ground(problem);
          return plan.apply(run).against(grounding);
        },
        (status, message) -> new Verdict(status, false, message, 0, 0, run.warnings()));
  }

  private static Validation reading(Run run, Path planFile) {
    PlanFile file = PlanFile.read(Source.read(planFile), run.deadline());
    return new Validation(run, file.plan(), index -> file.place(index) + ": ");
  }

  private static Outcome search(Run run, Grounding grounding, Settings settings) {
    SearchResult result =
        Planning.solve(grounding.task(), settings, run.deadline(), run.progress());
    if (result instanceof SearchResult.Found found) {
      GroundPlan plan = found.plan();
      return new Outcome.Solved(
          plan.named(grounding.task()), plan.length(), run.statistics(), run.warnings());
    }
    // The search for a reason is a service to the user, and no part of the planner's cost.
    Statistics cost = run.statistics();
    String help = HopelessWorld.find(grounding, run.deadline()).map(why -> "\n" + why).orElse("");
    return result instanceof SearchResult.Unsolvable unsolvable
        ? new Outcome.Unsolved(Status.UNSOLVABLE, unsolvable.proof() + help, cost, run.warnings())
        : new Outcome.Unsolved(
            Status.GAVE_UP, ((SearchResult.GaveUp) result).reason() + help, cost, run.warnings());
  }

  private static Outcome unsolved(Run run, Status status, String message) {
    return new Outcome.Unsolved(status, message, run.statistics(), run.warnings());
  }

  private static Settings forEstimate(Options options) {
    return (options.get("planner").equals("auto") ? options.with("planner", "pond") : options)
        .settings();
  }
}
