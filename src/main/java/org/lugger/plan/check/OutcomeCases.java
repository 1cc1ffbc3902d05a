package org.lugger.plan.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.lugger.plan.GroundPlan;
import org.lugger.support.Deadline;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Knowledge;
import org.lugger.task.Literals;
import org.lugger.task.Outcomes;

/**
 * Divides the outcomes of a node's action into cases, each with what is known after it. Where the
 * outcomes are many, a choice is told apart only if the node's tests depend on it.
 */
final class OutcomeCases {
  /** So few outcomes are listed, which is quicker and loses nothing. */
  private static final int FEW = 64;

  private static final int OPEN = -1;

  private final Action action;
  private final Knowledge before;
  private final Deadline deadline;

  private OutcomeCases(Action action, Knowledge before, Deadline deadline) {
    this.action = action;
    this.before = before;
    this.deadline = deadline;
  }

  /** None if there would be too many. */
  static List<Knowledge> of(GroundPlan.Node node, Knowledge before, Deadline deadline) {
    if (Outcomes.count(node.action()) > FEW) {
      return new OutcomeCases(node.action(), before, deadline).toldApartBy(node.next());
    }
    List<Knowledge> cases = new ArrayList<>();
    for (List<Effect> effects : Outcomes.of(node.action())) {
      cases.add(before.after(effects));
    }
    return cases;
  }

  private List<Knowledge> toldApartBy(List<GroundPlan.Edge> edges) {
    int[] allOpen = new int[action.choices().size()];
    Arrays.fill(allOpen, OPEN);
    Knowledge common = common(allOpen);
    List<Knowledge> cases = new ArrayList<>();
    Deque<int[]> left = new ArrayDeque<>(List.of(allOpen));
    while (!left.isEmpty()) {
      int[] picked = left.pop();
      Knowledge known = after(picked);
      known.learn(common);
      int choice = tested(edges, known, picked);
      if (choice != OPEN) {
        refinements(picked, choice).forEach(left::push);
      } else if (cases.size() < Outcomes.MOST) {
        cases.add(known);
      } else {
        return List.of();
      }
    }
    return cases;
  }

  /** What is known after all outcomes, such as what each outcome of one choice gives. */
  private Knowledge common(int[] allOpen) {
    Knowledge common = new Knowledge();
    for (int choice = 0; choice < allOpen.length; choice++) {
      List<int[]> outcomes = refinements(allOpen, choice);
      Knowledge shared = after(outcomes.get(0));
      outcomes.forEach(picked -> shared.retain(after(picked)));
      common.learn(shared);
    }
    return common;
  }

  private List<int[]> refinements(int[] picked, int choice) {
    List<int[]> finer = new ArrayList<>();
    for (int outcome = 0; outcome < action.choices().get(choice); outcome++) {
      finer.add(picked.clone());
      finer.get(outcome)[choice] = outcome;
    }
    return finer;
  }

  private Knowledge after(int[] picked) {
    deadline.check();
    List<Effect> effects = new ArrayList<>();
    List<Effect> doubtful = new ArrayList<>();
    for (Effect effect : action.effects()) {
      if (isPossible(effect, picked)) {
        (openChoice(effect, picked) == OPEN ? effects : doubtful).add(effect);
      }
    }
    int certain = effects.size();
    effects.addAll(doubtful);
    return before.after(effects, certain);
  }

  /** An open choice on which it may depend which edge is taken; {@link #OPEN} if there is none. */
  private int tested(List<GroundPlan.Edge> edges, Knowledge known, int[] picked) {
    for (int i = 0; i < edges.size() && !known.entails(edges.get(i).condition()); i++) {
      Formula condition = edges.get(i).condition();
      if (known.allows(condition)) {
        BitSet unknown = new BitSet();
        condition.forEachLiteral(
            literal ->
                unknown.set(
                    Literals.fluent(literal),
                    !known.knows(literal) && !known.knows(Literals.negate(literal))));
        for (Effect effect : action.effects()) {
          if (effect.changesAny(unknown)
              && isPossible(effect, picked)
              && openChoice(effect, picked) != OPEN) {
            return openChoice(effect, picked);
          }
        }
      }
    }
    return OPEN;
  }

  private static boolean isPossible(Effect effect, int[] picked) {
    for (Effect.Branch branch : effect.branches()) {
      if (picked[branch.choice()] != OPEN && picked[branch.choice()] != branch.outcome()) {
        return false;
      }
    }
    return true;
  }

  private static int openChoice(Effect effect, int[] picked) {
    for (Effect.Branch branch : effect.branches()) {
      if (picked[branch.choice()] == OPEN) {
        return branch.choice();
      }
    }
    return OPEN;
  }
}
