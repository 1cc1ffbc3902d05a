package org.lugger.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.plan.Assumptions;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.Plan;
import org.lugger.plan.check.BranchChances;
import org.lugger.plan.check.BranchChances.Exit;
import org.lugger.plan.check.ChanceCheck;
import org.lugger.plan.check.Reachability;
import org.lugger.planning.Planning;
import org.lugger.support.Deadline;
import org.lugger.support.Probabilities;
import org.lugger.support.Text;
import org.lugger.task.Chances;
import org.lugger.task.Task;

/** What a picture says of a plan's ends and edges. It is worked out, so it suits any plan. */
final class PlanEnds {
  /** A plan that always works can do without its branches' chances, if they are hard to get. */
  private static final long POLLS_FOR_A_SURE_PLAN = 10_000;

  private final @Nullable BranchChances chances;

  /** Without chances: the ends that lack the goal in some run. */
  private final Map<Exit, Plan.Goal> failing = new HashMap<>();

  PlanEnds(BeliefSpace space, GroundPlan plan) {
    Task task = space.task();
    boolean loops = plan.topologicalOrder().isEmpty();
    Assumptions needed = new Assumptions(loops, plan.size() < plan.order().length);
    boolean sure =
        Planning.check(task.withThreshold(BigFraction.ONE), plan, needed, space.deadline())
            .isEmpty();
    chances =
        loops || !Chances.describe(task)
            ? null
            : space
                .deadline()
                .ration(
                    sure ? POLLS_FOR_A_SURE_PLAN : Long.MAX_VALUE,
                    limit -> chances(task, plan, limit))
                .flatMap(found -> found)
                .orElse(null);
    if (chances == null && !sure) {
      findFailing(space, plan);
    }
  }

  private static Optional<BranchChances> chances(Task task, GroundPlan plan, Deadline deadline) {
    ChanceCheck check = new ChanceCheck(task, new Assumptions(false, true), deadline);
    return check.hazard(plan).isEmpty() ? Optional.of(check.branches(plan)) : Optional.empty();
  }

  private void findFailing(BeliefSpace space, GroundPlan plan) {
    if (plan.root() == GroundPlan.END) {
      failing.put(Exit.START, goalIn(space, space.initial()));
      return;
    }
    Reachability reachability = new Reachability(space, plan, space.initial());
    for (int node : plan.order()) {
      List<@Nullable Belief> taken = reachability.taken(node);
      for (int edge = 0; edge < taken.size(); edge++) {
        failing.put(new Exit(node, edge), goalIn(space, taken.get(edge)));
      }
    }
    reachability.release();
  }

  private static Plan.Goal goalIn(BeliefSpace space, @Nullable Belief states) {
    if (states == null || space.where(states, space.task().goal()) == null) {
      return Plan.Goal.MISSED;
    }
    return space.entails(states, space.task().goal()) ? Plan.Goal.REACHED : Plan.Goal.PERHAPS;
  }

  Plan.Goal goalAt(Exit end) {
    return chances != null ? chances.goalAt(end) : failing.getOrDefault(end, Plan.Goal.REACHED);
  }

  /** Such as {@code ✓ goal}. */
  String label(Exit end) {
    return switch (goalAt(end)) {
      case REACHED -> "\u2713 goal";
      case MISSED -> "\u2717 gives up";
      case PERHAPS ->
          chances == null
              ? "? perhaps goal"
              : "? goal in " + percent(chances.won(end).divide(chances.taken(end))) + " of these";
    };
  }

  /** The share of all runs that take the edge; empty if the task has no probabilities. */
  String share(Exit exit) {
    return chances == null ? "" : percent(chances.taken(exit));
  }

  /** Empty if the task has no probabilities. */
  Optional<String> probability() {
    return Optional.ofNullable(chances).map(known -> Probabilities.shown(known.won()));
  }

  /** To three digits, but never rounded up to certainty. */
  private static String percent(BigFraction chance) {
    String digits = Text.rounded(100 * Probabilities.toDouble(chance));
    return (digits.equals("100") && !chance.equals(BigFraction.ONE) ? ">99.9" : digits) + "%";
  }
}
