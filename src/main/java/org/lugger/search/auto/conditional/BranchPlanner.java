package org.lugger.search.auto.conditional;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.portfolio.Strategy;
import org.lugger.search.auto.portfolio.StrategyContext;
import org.lugger.search.auto.tuning.Tuning;

/**
 * Builds a conditional plan one branch at a time. It assumes a world, finds the branch that this
 * world takes, and solves the other readings of the branch's sensors from its end backwards.
 *
 * <p>A belief that is being solved counts as failed, which keeps the plan acyclic. If it is solved
 * after all, the failures that may have rested on it are taken back. So when the initial belief
 * fails, each failed belief could only be solved by way of another, and none has a plan.
 */
final class BranchPlanner implements Strategy {
  private final StrategyContext own;
  private final Context context;
  private final Style style;
  private final @Nullable Conclusions conclusions;
  private final BeliefSpace beliefs;
  private final SubPlans subPlans;
  private final WorldPicker picker;
  private final Backoff backoff = new Backoff();
  private final Set<Belief> failed = new HashSet<>();
  private final List<Belief> failedInOrder = new ArrayList<>();

  /** The beliefs that are being solved, each for the sake of the one below it. */
  private final Deque<Subproblem> stack = new ArrayDeque<>();

  private boolean mayCycle;
  private boolean hasBranch;
  private int sensorsChosen;

  /** The world that the latest failure is blamed on, as it is in the belief that failed. */
  private @Nullable BitSet culprit;

  BranchPlanner(StrategyContext own, Context context, Style style) {
    this.own = own;
    this.context = context;
    this.style = style;
    beliefs = context.beliefs();
    conclusions = style == Style.STEPWISE ? new Conclusions(context) : null;
    subPlans = new SubPlans(context);
    picker = new WorldPicker(context);
    // A deterministic action never adds worlds, so a sensor's reading cannot lead back.
    mayCycle = !context.task().isDeterministic();
  }

  @Override
  public boolean step() {
    long before = context.work().done();
    if (stack.isEmpty()) {
      solve(beliefs.initial());
    } else {
      stack.element().step();
    }
    if (style == Style.SHALLOW
        && (sensorsChosen > 0
            || (!hasBranch && before < Tuning.Conditional.FIRST_SHALLOW_BRANCH))) {
      // Better sensors can shorten the longest branch many times over, which is worth a whole
      // second plan.
      own.extendPatience(context.work().done() - before);
    }
    return !stack.isEmpty()
        && own.wants(subPlans.size(), subPlans.longest())
        && (style != Style.SHALLOW
            || sensorsChosen > 0
            || context.work().done() < Tuning.Conditional.MOST_SHALLOW_WORK);
  }

  @Override
  public int advances() {
    return sensorsChosen;
  }

  /** Answers at once if it can, and else makes the belief the next subproblem. */
  private void solve(Belief belief) {
    SubPlans.SubPlan plan = subPlans.find(belief);
    culprit = null;
    if (plan != null || failed.contains(belief)) {
      answer(plan);
    } else {
      stack.push(new Subproblem(belief));
    }
  }

  /** Gives a belief's plan, or its failure, to whoever asked. */
  private void answer(SubPlans.@Nullable SubPlan plan) {
    if (!stack.isEmpty()) {
      stack.element().take(plan);
    } else if (plan != null) {
      own.offer(subPlans.planFrom(plan));
    } else if (style != Style.STEPWISE) {
      own.proveUnsolvable("every course of action may lead to a belief without a plan");
    }
  }

  /** A belief that is being solved: first its branch is sought, and then completed from the end. */
  private final class Subproblem {
    private final Belief belief;
    private final int earlierFailures = failedInOrder.size();
    private final BranchSpace space = new BranchSpace(context, subPlans, failed, conclusions);
    private BitSet assumed;
    private @Nullable Search<BranchSpace.State> search;
    private long workBefore;
    private @Nullable Branch branch;

    /** The plan from this step of the branch on, once its end is solved. */
    private SubPlans.@Nullable SubPlan plan;

    private int at;

    /** The plans for the readings of the step before, as far as they are solved. */
    private final List<SubPlans.SubPlan> then = new ArrayList<>();

    Subproblem(Belief belief) {
      this.belief = belief;
      failed.add(beliefs.keep(belief));
      failedInOrder.add(belief);
      assumed = picker.hopeful(belief);
    }

    void step() {
      if (branch == null) {
        seekBranch();
      } else if (plan == null) {
        solve(branch.state(at).belief);
      } else if (at == 0) {
        takeBack(earlierFailures, mayCycle ? failedInOrder.size() : earlierFailures + 1);
        finish(plan);
      } else {
        SubPlans.SubPlan known = then.isEmpty() ? subPlans.find(branch.state(at - 1).belief) : null;
        if (known != null) {
          stepBack(known);
        } else {
          solve(branch.state(at).siblings.get(then.size()).belief());
        }
      }
    }

    private void seekBranch() {
      if (search == null) {
        // Once better sensors keep the branches short, it matters more that they meet again.
        search = (sensorsChosen > 0 ? Style.NARROW : style).search(context, space);
        search.start(new BranchSpace.State(belief, assumed, List.of()));
        workBefore = context.work().done();
      }
      if (!search.advance()) {
        return;
      }
      List<Search.Node<BranchSpace.State>> path = search.path();
      int visited = search.visited().size();
      search = null;
      if (path.isEmpty()) {
        // A world that was added by forgetting cannot be traced back.
        culprit = conclusions != null ? null : assumed;
        finish(null);
        return;
      }
      Branch found = new Branch(context, space, path);
      // A search that went straight there leaves little to gain.
      if (style != Style.STEPWISE
          && visited > Tuning.Conditional.VISITS_A_STEP_TO_SHORTEN * found.length() + 1) {
        found.shorten((context.work().done() - workBefore) / 2);
      }
      improve(found);
      branch = found;
      at = found.length();
    }

    /** Takes the answer for the branch's end, or for the next reading beside it. */
    void take(SubPlans.@Nullable SubPlan next) {
      Branch way = Objects.requireNonNull(branch);
      if (next == null) {
        // No sensor lies between these two beliefs, so the failure may rest on the way back.
        mayCycle |= plan == null;
        abandon(way);
      } else if (plan == null) {
        plan = next;
      } else {
        then.add(next);
        List<BeliefSpace.Reading> readings = way.state(at).siblings;
        if (then.size() == readings.size()) {
          stepBack(subPlans.add(way.state(at - 1).belief, way.action(at - 1), readings, then));
        }
      }
    }

    private void stepBack(SubPlans.SubPlan longer) {
      plan = longer;
      then.clear();
      at--;
    }

    private void abandon(Branch way) {
      for (int step = at - 1; culprit != null && step >= 0; step--) {
        culprit = picker.before(culprit, way.action(step), way.state(step).belief);
      }
      // If the culprit is hopeless here too, assuming it shows that at once.
      assumed = culprit == null ? assumed : culprit;
      space.releaseBeliefs();
      branch = null;
      plan = null;
      then.clear();
    }

    private void finish(SubPlans.@Nullable SubPlan result) {
      space.releaseBeliefs();
      stack.pop();
      answer(result);
    }
  }

  private void improve(Branch branch) {
    hasBranch = true;
    branch.askFirst();
    if (style == Style.SHALLOW) {
      sensorsChosen += branch.askBetter(backoff, sensorsChosen == 0) ? 1 : 0;
    } else if (subPlans.size() > 0 && branch.length() > 2 && backoff.isDue() && branch.rejoin()) {
      backoff.succeeded();
    }
  }

  private void takeBack(int from, int to) {
    List<Belief> doubtful = failedInOrder.subList(from, to);
    for (Belief belief : doubtful) {
      failed.remove(belief);
      beliefs.release(belief);
    }
    doubtful.clear();
  }
}
