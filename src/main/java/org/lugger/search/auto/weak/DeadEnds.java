package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.support.Deadline;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/** States that are proved to have no plan, and what an action needs so as not to risk one. */
public final class DeadEnds {
  /** A safeguard with more ways to meet it would cost the heuristic more than it tells. */
  private static final int WIDEST_SAFEGUARD = 64;

  private final SuccessorGenerator successors;
  private final Deadline deadline;
  private final Set<State> states = new HashSet<>();
  private final List<int[]> nogoods = new ArrayList<>();
  private final Map<Integer, Formula> safeguards = new HashMap<>();
  private @Nullable MutexGroups mutexes;

  DeadEnds(SuccessorGenerator successors, Deadline deadline) {
    this.successors = successors;
    this.deadline = deadline;
  }

  public boolean contains(State state) {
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

  /** Learns that no state with all these literals has a plan. */
  void add(int[] nogood) {
    nogoods.add(nogood);
    BitSet members = new BitSet();
    Arrays.stream(nogood).forEach(members::set);
    for (Action action : successors.task().actions()) {
      if (!action.choices().isEmpty()
          && action.effects().stream()
              .anyMatch(effect -> Arrays.stream(effect.literals()).anyMatch(members::get))) {
        deadline.check();
        for (List<Effect> effects : successors.outcomes(action)) {
          Formula escape = escape(action, effects, nogood, members);
          if (!escape.isTrue()) {
            safeguards.put(action.id(), Formula.and(List.of(safeguard(action), escape)));
          }
        }
      }
    }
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
        if (ways.size() == WIDEST_SAFEGUARD || needs(action, Literals.negate(literal))) {
          return Formula.TRUE;
        }
        ways.add(Formula.literal(Literals.negate(literal)));
      }
    }
    return Formula.or(ways);
  }

  private boolean needs(Action action, int literal) {
    if (mutexes == null) {
      mutexes = new MutexGroups(successors, deadline);
    }
    for (int need : successors.needs(action)) {
      if (mutexes.implies(need, literal)) {
        return true;
      }
    }
    return false;
  }
}
