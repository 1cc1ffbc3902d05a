package org.lugger.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lugger.bdd.Engines;
import org.lugger.belief.BeliefSpace;
import org.lugger.graph.MutexScheme;
import org.lugger.graph.label.LabelForm;
import org.lugger.heuristic.Explainer;
import org.lugger.heuristic.Explanation;
import org.lugger.heuristic.Heuristic;
import org.lugger.heuristic.HeuristicContext;
import org.lugger.heuristic.HeuristicDefinition;
import org.lugger.heuristic.Heuristics;
import org.lugger.limit.Deadline;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.check.Flaw;
import org.lugger.plan.check.PlanChecker;
import org.lugger.search.auto.AutoPlanner;
import org.lugger.search.caltalt.Caltalt;
import org.lugger.search.pond.Pond;
import org.lugger.task.Task;

/** Runs the planner that the settings name. */
public final class Planning {
  private static final String AUTO = "auto";
  private static final String CALTALT = "caltalt";

  private Planning() {}

  /** The values of a setting that takes a name; empty for any other. */
  public static List<String> choices(String setting) {
    return switch (setting) {
      case "planner" -> List.of(AUTO, "pond", CALTALT);
      case "heuristic" -> Heuristics.names();
      case "mutex" -> Arrays.stream(MutexScheme.values()).map(MutexScheme::id).toList();
      case "bdd" -> Engines.NAMES;
      case "labels" -> Arrays.stream(LabelForm.values()).map(LabelForm::id).toList();
      default -> List.of();
    };
  }

  /** Whether changing this setting could change the run. */
  public static boolean matters(String setting, Settings settings) {
    HeuristicDefinition heuristic = Heuristics.named(settings.heuristic());
    boolean isAuto = settings.planner().equals(AUTO);
    return switch (setting) {
      case "heuristic" -> !isAuto;
      case "weight" -> !isAuto && !heuristic.name().equals("zero");
      case "mutex", "sample", "labels" -> !isAuto && heuristic.uses(setting);
      case "seed" ->
          isAuto || heuristic.uses(setting) || (heuristic.uses("sample") && settings.sample() < 1);
      default -> true;
    };
  }

  /** Why the settings mean nothing together, if so. */
  public static Optional<String> meaningless(Settings settings) {
    MutexScheme scheme = MutexScheme.named(settings.mutex());
    if (!settings.planner().equals(AUTO)
        && scheme.crossesWorlds()
        && Heuristics.usesClassicalGraphs(Heuristics.named(settings.heuristic()))) {
      return Optional.of(
          "the graphs of "
              + settings.heuristic()
              + " have one world each, so "
              + scheme.id()
              + " is the same as "
              + scheme.sameWorld().id());
    }
    return Optional.empty();
  }

  /** Searches, and checks exactly any plan that it finds. */
  public static SearchResult solve(
      Task task, Settings settings, Deadline deadline, Progress progress) {
    try {
      return solve(open(task, settings.bdd(), deadline, progress), settings, progress);
    } catch (RuntimeException failure) {
      if (!Engines.isJavaBddFailure(failure)) {
        throw failure;
      }
      progress.warn("JavaBDD failed (" + failure + "); starting again on the builtin engine");
      progress.addExpanded(-progress.expanded());
      progress.addGenerated(-progress.generated());
      return solve(open(task, Engines.BUILTIN, deadline, progress), settings, progress);
    }
  }

  private static SearchResult solve(BeliefSpace space, Settings settings, Progress progress) {
    try {
      return searchAndCheck(space, settings, progress);
    } finally {
      space.engine().dispose();
    }
  }

  private static SearchResult searchAndCheck(
      BeliefSpace space, Settings settings, Progress progress) {
    SearchResult result =
        switch (settings.planner()) {
          case CALTALT ->
              Caltalt.search(
                  space, heuristic(space, settings, progress), settings.weight(), progress);
          case AUTO -> AutoPlanner.solve(space, settings.seed(), progress);
          default ->
              Pond.search(space, heuristic(space, settings, progress), settings.weight(), progress);
        };
    if (result instanceof SearchResult.Found found) {
      Optional<Flaw> flaw = PlanChecker.check(space, found.plan());
      if (flaw.isPresent()) {
        throw new IllegalStateException("the plan that was found failed its check: " + flaw.get());
      }
    }
    return result;
  }

  /** The heuristic's value between the initial belief and the goal; infinite if unreachable. */
  public static double estimate(
      Task task, Settings settings, Deadline deadline, Progress progress) {
    BeliefSpace space = open(task, settings.bdd(), deadline, progress);
    HeuristicContext context = context(space, settings, progress);
    double value =
        Heuristics.named(settings.heuristic())
            .create(context)
            .estimate(space.initial(), context.initialTarget());
    progress.setInitialEstimate(value);
    return value;
  }

  /** That value, with the graphs and the relaxed plan behind it. */
  public static Explanation explain(
      Task task, Settings settings, Deadline deadline, Progress progress) {
    BeliefSpace space = open(task, settings.bdd(), deadline, progress);
    Explanation explanation =
        Explainer.explain(
            Heuristics.named(settings.heuristic()), context(space, settings, progress));
    progress.setInitialEstimate(explanation.value());
    return explanation;
  }

  /** The exact number of initial worlds. */
  public static BigInteger countWorlds(Task task, Deadline deadline) {
    BeliefSpace space = new BeliefSpace(task, Engines.BUILTIN, deadline);
    return space.count(space.initial());
  }

  /** The exact verdict on a plan: its first flaw, or none. */
  public static Optional<Flaw> check(Task task, GroundPlan plan, Deadline deadline) {
    return PlanChecker.check(new BeliefSpace(task, Engines.BUILTIN, deadline), plan);
  }

  private static BeliefSpace open(Task task, String engine, Deadline deadline, Progress progress) {
    BeliefSpace space = new BeliefSpace(task, engine, deadline);
    progress.setEngine(space.engine().name());
    if (!space.engine().name().equals(engine)) {
      progress.warn("JavaBDD is not on the class path; using the builtin engine");
    }
    return space;
  }

  private static Heuristic heuristic(BeliefSpace space, Settings settings, Progress progress) {
    return Heuristics.named(settings.heuristic()).create(context(space, settings, progress));
  }

  private static HeuristicContext context(BeliefSpace space, Settings settings, Progress progress) {
    boolean regression = settings.planner().equals(CALTALT);
    MutexScheme scheme = MutexScheme.named(settings.mutex());
    meaningless(settings).ifPresent(progress::warn);
    if (scheme.crossesWorlds() && !regression && space.task().hasSensors()) {
      scheme = scheme.sameWorld();
      progress.warn(
          "with sensors, worlds need not take the same actions, so cross-world mutexes do not hold; using "
              + scheme.id());
    }
    return new HeuristicContext(
        space,
        regression,
        scheme,
        LabelForm.named(settings.labels()),
        settings.sample(),
        settings.seed(),
        progress::addGraphNanos);
  }
}
