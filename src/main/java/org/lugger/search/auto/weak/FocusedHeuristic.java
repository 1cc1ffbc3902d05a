package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Literals;

/**
 * FF's heuristic for tasks with very many actions. It looks only at those that stay among the
 * fluents of earlier relaxed plans. Where they do not suffice, a relaxed plan over all actions
 * widens the focus.
 */
final class FocusedHeuristic implements RelaxedPlans {
  private final SuccessorGenerator successors;

  private final Work work;
  private final BitSet fluents;
  private final FfHeuristic wide;
  private FfHeuristic narrow;
  private FfHeuristic last;

  /** The fluents are the focus so far, and grow with it. */
  FocusedHeuristic(SuccessorGenerator successors, FfHeuristic wide, BitSet fluents, Work work) {
    this.successors = successors;
    this.wide = wide;
    this.fluents = fluents;

    this.work = work;
    narrow = withinFocus();
    last = narrow;
  }

  @Override
  public int estimate(State state, int[] targets) {
    last = narrow;
    int estimate = narrow.estimate(state, targets);
    if (estimate == FfHeuristic.UNREACHED) {
      last = wide;
      estimate = wide.estimate(state, targets);
      if (estimate != FfHeuristic.UNREACHED) {
        widen(state);
      }
    }
    return estimate;
  }

  private void widen(State state) {
    for (int fluent = state.nextTrue(0); fluent >= 0; fluent = state.nextTrue(fluent + 1)) {
      fluents.set(fluent);
    }
    for (int id : wide.plan()) {
      for (Effect effect : successors.task().actions().get(id).effects()) {
        for (int literal : effect.literals()) {
          fluents.set(Literals.fluent(literal));
        }
      }
    }
    narrow = withinFocus();
  }

  private FfHeuristic withinFocus() {
    List<Action> actions = new ArrayList<>();
    for (Action action : successors.enabledBy(fluents)) {
      work.add(30);
      if (addsWithinFocus(action)) {
        actions.add(action);
      }
    }
    return wide.restrictedTo(successors.task(), actions);
  }

  private boolean addsWithinFocus(Action action) {
    for (Effect effect : action.effects()) {
      for (int literal : effect.literals()) {
        if (Literals.isPositive(literal) && !fluents.get(Literals.fluent(literal))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean reliesOn(Action action, List<Effect> effects) {
    return last.reliesOn(action, effects);
  }

  @Override
  public boolean reaches(int[] facts) {
    return last.reaches(facts);
  }

  @Override
  public boolean uses(Action action) {
    return narrow.uses(action);
  }
}
