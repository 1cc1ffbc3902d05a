package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.tuning.Tuning.Policies;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/** States that are proved to have no plan, and what an action needs so as not to risk one. */
public final class DeadEnds {

  private final SuccessorGenerator successors;
  private final Work work;
  private final Set<State> states = new HashSet<>();
  private final List<int[]> nogoods = new ArrayList<>();
  private final Map<Integer, Formula> safeguards = new HashMap<>();
  private @Nullable MutexPairs mutexes;

  public DeadEnds(SuccessorGenerator successors, Work work) {
    this.successors = successors;
    this.work = work;
  }

  public boolean contains(State state) {
    work.add(10 + 3L * nogoods.size());
    for (int[] nogood : nogoods) {
      if (state.holdsAll(nogood)) {
        return true;
      }
    }
    return states.contains(state);
  }

  public void addAll(Collection<State> dead) {
    states.addAll(dead);
  }

  /** What holds in each reachable state in which the action applies and risks no dead end. */
  Formula safeguard(Action action) {
    return safeguards.isEmpty() ? Formula.TRUE : safeguards.getOrDefault(action.id(), Formula.TRUE);
  }

  /** Whether some outcome of the action may lead into a nogood. */
  boolean isRisky(Action action) {
    return !safeguard(action).isTrue();
  }

  /** Learns that no state with all these literals has a plan. */
  void add(int[] nogood) {
    nogoods.add(nogood);
    work.add(20L * successors.task().actions().size());
    BitSet members = new BitSet();
    for (int literal : nogood) {
      members.set(literal);
    }
    for (Action action : successors.task().actions()) {
      if (!action.choices().isEmpty() && mayGiveAny(action, members)) {
        work.add(200);
        for (List<Effect> effects : successors.outcomes(action)) {
          Formula escape = escape(action, effects, nogood, members);
          if (!escape.isTrue()) {
            safeguards.put(action.id(), Formula.and(List.of(safeguard(action), escape)));
          }
        }
      }
    }
  }

  private static boolean mayGiveAny(Action action, BitSet literals) {
    for (Effect effect : action.effects()) {
      for (int literal : effect.literals()) {
        if (literals.get(literal)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What must hold before the outcome if the nogood is not to hold after it; true if unknown. */
  private Formula escape(Action action, List<Effect> effects, int[] nogood, BitSet members) {
    BitSet given = new BitSet();
    for (Effect effect : effects) {
      for (int literal : effect.literals()) {
        if (members.get(Literals.negate(literal))) {
          return Formula.TRUE;
        }
        given.set(literal, given.get(literal) || effect.condition().isTrue());
      }
    }
    if (!given.intersects(members)) {
      return Formula.TRUE;
    }
    List<Formula> ways = new ArrayList<>();
    for (int literal : nogood) {
      if (!given.get(literal) && !needs(action, literal)) {
        if (ways.size() == Policies.WIDEST_SAFEGUARD || needs(action, Literals.negate(literal))) {
          return Formula.TRUE;
        }
        ways.add(Formula.literal(Literals.negate(literal)));
      }
    }
    return Formula.or(ways);
  }

  private boolean needs(Action action, int literal) {
    if (mutexes == null) {
      mutexes = new MutexPairs(successors, work);
    }
    for (int need : successors.needs(action)) {
      if (need == literal || mutexes.excludes(need, Literals.negate(literal))) {
        return true;
      }
    }
    return false;
  }
}
