package org.lugger.search.auto.weak;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lugger.search.auto.tuning.Tuning.Policies;
import org.lugger.support.Bits;
import org.lugger.support.IntList;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Conjunction;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/**
 * Orders the goal's literals as FF's goal agenda does: one comes first if it cannot be gained, once
 * the other has been, without undoing that. It is a guess, and only ever guides a first attempt.
 */
public final class GoalAgenda {

  private final SuccessorGenerator successors;
  private final List<Action> actions;
  private final Work work;
  private final int[][] achievers;

  /** The goal that is not to be undone, and what is false when it has just been gained. */
  private int kept;

  private BitSet lacking = new BitSet();
  private final Map<Integer, Boolean> gainable = new HashMap<>();

  private GoalAgenda(SuccessorGenerator successors, Work work) {
    actions = successors.task().actions();
    this.work = work;
    work.add(40L * actions.size());
    this.successors = successors;

    int[][] given = new int[actions.size()][];
    for (int i = 0; i < given.length; i++) {
      IntList literals = new IntList();
      for (Effect effect : actions.get(i).effects()) {
        for (int literal : effect.literals()) {
          literals.add(literal);
        }
      }
      given[i] = literals.toArray();
    }
    achievers = IntList.invert(given, 2 * successors.task().fluents().size());
  }

  /** The literals in an order in which to gain them; none if any will do. */
  public static int[] of(SuccessorGenerator successors, Work work) {
    int[] goals = Conjunction.asWritten(successors.task().goal()).literals();
    if (goals.length < 2 || goals.length > Policies.MOST_GOALS_TO_ORDER) {
      return new int[0];
    }
    GoalAgenda order = new GoalAgenda(successors, work);
    BitSet[] earlier = new BitSet[goals.length];
    for (int goal = 0; goal < goals.length; goal++) {

      earlier[goal] = order.before(goals[goal], goals);
    }
    for (int via = 0; via < goals.length; via++) {
      for (BitSet others : earlier) {
        if (others.get(via)) {
          others.or(earlier[via]);
        }
      }
    }
    long[] ranked = new long[goals.length];
    for (int goal = 0; goal < goals.length; goal++) {
      ranked[goal] = (long) earlier[goal].cardinality() << 32 | goals[goal];
    }
    Arrays.sort(ranked);
    int[] ordered = new int[goals.length];
    for (int i = 0; i < goals.length; i++) {
      ordered[i] = (int) ranked[i];
    }
    return ranked[0] >> 32 == ranked[goals.length - 1] >> 32 ? new int[0] : ordered;
  }

  /** The indices of the goals that come before the given one. */
  private BitSet before(int goal, int[] goals) {
    kept = goal;
    lacking = undoneBy(goal);
    for (boolean shrank = true; shrank; ) {
      shrank = false;
      gainable.clear();
      for (int literal : Bits.toArray(lacking)) {
        if (isPossible(literal)) {
          lacking.clear(literal);
          shrank = true;
        }
      }
    }
    BitSet before = new BitSet();
    for (int other = 0; other < goals.length; other++) {
      before.set(other, goals[other] != goal && !isPossible(goals[other]));
    }
    return before;
  }

  /** The literals that each outcome that gives the goal makes false. */
  private BitSet undoneBy(int goal) {
    BitSet common = null;
    for (int index : achievers[goal]) {
      work.add(100);
      for (List<Effect> effects : successors.outcomes(actions.get(index))) {
        if (gives(effects, goal)
            && !actions.get(index).precondition().conjuncts().contains(Formula.literal(goal))) {
          BitSet undone = new BitSet();
          for (Effect effect : effects) {
            for (int literal : effect.literals()) {
              undone.set(Literals.negate(literal));
            }
          }
          if (common != null) {
            undone.and(common);
          }
          common = undone;
        }
      }
    }
    return common == null ? new BitSet() : common;
  }

  /** Whether a harmless action gives it, each of whose needs a harmless action gives too. */
  private boolean isPossible(int literal) {
    for (int index : achievers[literal]) {
      Action action = actions.get(index);
      boolean possible = givesHarmlessly(action, literal);
      for (int need : successors.needs(action)) {
        possible = possible && (need == kept || isGainable(need));
      }
      if (possible) {
        return true;
      }
    }
    return achievers[literal].length == 0 && !lacking.get(literal);
  }

  private boolean isGainable(int literal) {
    Boolean known = gainable.get(literal);
    if (known == null) {
      known = achievers[literal].length == 0;
      for (int i = 0; !known && i < achievers[literal].length; i++) {
        known = givesHarmlessly(actions.get(achievers[literal][i]), literal);
      }
      gainable.put(literal, known);
    }
    return known;
  }

  private boolean givesHarmlessly(Action action, int literal) {
    work.add(30);
    for (int need : successors.needs(action)) {
      if (lacking.get(need)) {
        return false;
      }
    }
    for (List<Effect> effects : successors.outcomes(action)) {
      if (gives(effects, literal) && !gives(effects, Literals.negate(kept))) {
        return true;
      }
    }
    return false;
  }

  private static boolean gives(List<Effect> effects, int literal) {
    for (Effect effect : effects) {
      if (State.gives(effect, literal)) {
        return true;
      }
    }
    return false;
  }
}
