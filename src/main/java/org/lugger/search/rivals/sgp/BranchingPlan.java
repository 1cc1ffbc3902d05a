package org.lugger.search.rivals.sgp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.PlanBuilder;
import org.lugger.search.SearchContext;
import org.lugger.search.graphplan.StepSearch;
import org.lugger.search.graphplan.WorldGraph;
import org.lugger.support.Bits;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/**
 * Turns parallel steps into a tree of single actions, by running them in all worlds. The tree
 * branches right after each action whose readings differ, since it cannot do so later. Worlds that
 * stay together have not been told apart, so they take the same actions.
 */
final class BranchingPlan {
  /** Worlds that have read the same so far, at an action of a step. */
  private record Branch(List<Integer> worlds, int step, int action) {}

  private final SearchContext context;
  private final List<StepSearch> steps;

  /** By world, the literals that hold. */
  private final BitSet[] states;

  BranchingPlan(SearchContext context, WorldGraph graph, List<StepSearch> steps) {
    this.context = context;
    this.steps = steps;
    states = new BitSet[graph.worlds()];
    for (int world = 0; world < states.length; world++) {
      states[world] = new BitSet();
      for (int literal = 0; literal < 2 * context.task().fluents().size(); literal++) {
        states[world].set(literal, graph.layer(0).has(literal, world));
      }
    }
  }

  GroundPlan build() {
    List<Integer> all = new ArrayList<>();
    for (int world = 0; world < states.length; world++) {
      all.add(world);
    }
    return PlanBuilder.build(new Branch(all, 0, 0), this::nextStep);
  }

  private PlanBuilder.@Nullable Step<Branch> nextStep(Branch branch) {
    context.deadline().check();
    List<Action> actions = context.task().actions();
    for (int step = branch.step(); step < steps.size(); step++) {
      for (int id = step == branch.step() ? branch.action() : 0; id < actions.size(); id++) {
        if (steps.get(step).takes(id, branch.worlds().get(0))) {
          Action action = actions.get(id);
          Map<Formula, List<Integer>> readings = run(action, branch.worlds());
          // A sensor that was taken for the sake of other worlds does nothing here.
          if (readings.size() > 1 || !action.effects().isEmpty()) {
            List<Branch> parts = new ArrayList<>();
            for (List<Integer> worlds : readings.values()) {
              parts.add(new Branch(worlds, step, id + 1));
            }
            return new PlanBuilder.Step<>(
                action,
                parts.size() > 1 ? List.copyOf(readings.keySet()) : List.of(Formula.TRUE),
                parts);
          }
        }
      }
    }
    return null;
  }

  /** Takes the action in the worlds, and groups them by what it reads. */
  private Map<Formula, List<Integer>> run(Action action, List<Integer> worlds) {
    Map<Formula, List<Integer>> readings = new LinkedHashMap<>();
    for (int world : worlds) {
      BitSet state = states[world];
      apply(action, state);
      List<Formula> read = new ArrayList<>();
      for (Formula observed : action.observations()) {
        read.add(observed.holds(state::get) ? observed : observed.negate());
      }
      readings.computeIfAbsent(Formula.and(read), key -> new ArrayList<>()).add(world);
    }
    return readings;
  }

  private static void apply(Action action, BitSet state) {
    BitSet given = new BitSet();
    for (Effect effect : action.effects()) {
      if (effect.condition().holds(state::get)) {
        for (int literal : effect.literals()) {
          given.set(literal);
        }
      }
    }
    for (int literal : Bits.toArray(given)) {
      if (Literals.isPositive(literal) || !given.get(Literals.negate(literal))) {
        state.set(literal);
        state.clear(Literals.negate(literal));
      }
    }
  }
}
