package org.lugger.search.auto.mdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.PlanBuilder;
import org.lugger.search.auto.weak.State;
import org.lugger.support.IntList;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Knowledge;

/**
 * A policy made of weak plans. As in PRP, each step is a rule for all states from which the rest of
 * its plan can work, so outcomes that do not matter need no plan of their own. A rule is followed
 * only by those that runs have been seen to need, which keeps the plan small.
 */
final class RulePolicy {
  /** Literals under which to take an action. With no action, they imply the goal. */
  static final class Rule {
    final int[] condition;
    final Action action;

    /** The risk of the rest of its plan, and what that costs in all. */
    final double risk;

    final double cost;

    /** The rules that may come next, the cheapest first. */
    private final List<Rule> next = new ArrayList<>();

    private Rule(int[] condition, Action action, double risk, double cost) {
      this.condition = condition;
      this.action = action;
      this.risk = risk;
      this.cost = cost;
    }

    boolean isGoal() {
      return cost == 0;
    }
  }

  private final Mdp mdp;

  /** The cheapest first. */
  private final List<Rule> rules = new ArrayList<>();

  /** Stands before the first step. */
  final Rule start = new Rule(new int[0], GroundPlan.NO_ACTION, 0, Double.POSITIVE_INFINITY);

  RulePolicy(Mdp mdp) {
    this.mdp = mdp;
  }

  /** The cheapest rule for the state, if there is any. */
  @Nullable Rule ruleFor(State state) {
    Rule rule = firstFor(state, rules);
    if ((rule == null || !rule.isGoal()) && mdp.isGoal(state)) {
      IntList literals = new IntList();
      state.support(mdp.task.goal(), literals);
      rule = new Rule(literals.toSortedSet(), GroundPlan.NO_ACTION, 0, 0);
      insert(rule, rules);
    }
    return rule;
  }

  /**
   * The rule that follows another in the state. If none does yet, any that suits is linked to it.
   */
  @Nullable Rule after(Rule rule, State state) {
    Rule next = firstFor(state, rule.next);
    if (next == null) {
      next = ruleFor(state);
      if (next != null) {
        insert(next, rule.next);
      }
    }
    return next;
  }

  private @Nullable Rule firstFor(State state, List<Rule> candidates) {
    for (Rule rule : candidates) {
      mdp.work.add(8);
      if (state.holdsAll(rule.condition)) {
        return rule;
      }
    }
    return null;
  }

  private void insert(Rule rule, List<Rule> sorted) {
    int at = sorted.size();
    while (at > 0 && sorted.get(at - 1).cost > rule.cost) {
      at--;
    }
    mdp.work.add(50L + sorted.size());
    sorted.add(at, rule);
  }

  /** Makes a rule for a step that may lead to another rule, by regression. */
  Rule addStep(
      State state, Action action, List<Effect> outcome, Rule then, double risk, double cost) {
    // An effect that does not fire here must not fire in other states either.
    List<Effect> effects = new ArrayList<>(outcome);
    action.effects().stream()
        .filter(effect -> !state.holds(effect.condition()))
        .forEach(effects::add);
    IntList literals = new IntList();
    state.support(action.precondition(), literals);
    for (int literal : then.condition) {
      state.regress(literal, effects, literals);
    }
    mdp.work.add(20L * then.condition.length * (1 + effects.size()));
    Rule rule = new Rule(literals.toSortedSet(), action, then.risk + risk, then.cost + cost);
    rule.next.add(then);
    insert(rule, rules);
    return rule;
  }

  /** The policy as a plan, which may have loops, and gives up where no rule follows. */
  GroundPlan plan() {
    Rule givingUp = new Rule(new int[0], GroundPlan.NO_ACTION, 0, 0);
    boolean startsAlike = start.next.size() == 1 && mdp.task.initial().isOneWorld();
    return PlanBuilder.build(
        startsAlike ? start.next.get(0) : start,
        rule -> rule.isGoal() ? null : step(rule, givingUp));
  }

  private PlanBuilder.Step<Rule> step(Rule rule, Rule givingUp) {
    Knowledge known = knownAfter(rule);
    List<Formula> conditions = new ArrayList<>();
    List<Rule> successors = new ArrayList<>();
    List<Rule> candidates = new ArrayList<>(rule.next);
    candidates.add(givingUp);
    for (Rule next : candidates) {
      mdp.work.add(100 + 10L * next.condition.length);
      Formula test =
          Formula.and(
              Arrays.stream(next.condition)
                  .filter(literal -> !known.knows(literal))
                  .mapToObj(Formula::literal)
                  .toList());
      conditions.add(test);
      successors.add(next);
      if (test.isTrue()) {
        break;
      }
    }
    return new PlanBuilder.Step<>(rule.action, conditions, successors);
  }

  /** What need not be tested, since it holds after the rule's action whatever the outcome. */
  @SuppressWarnings("ReferenceEquality")
  private Knowledge knownAfter(Rule rule) {
    if (rule == start) {
      return Knowledge.initial(mdp.task);
    }
    Knowledge before = new Knowledge();
    Arrays.stream(rule.condition).forEach(before::learn);
    List<Effect> all = rule.action.effects();
    Knowledge known = before.after(all.stream().filter(e -> e.branches().isEmpty()).toList());
    for (Effect effect : all) {
      if (!effect.branches().isEmpty() && before.allows(effect.condition())) {
        Knowledge changed = known.copy();
        Arrays.stream(effect.literals()).forEach(changed::learn);
        known.retain(changed);
      }
    }
    return known;
  }
}
