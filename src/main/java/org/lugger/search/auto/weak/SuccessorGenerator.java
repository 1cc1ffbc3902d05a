package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.support.IntList;
import org.lugger.task.Action;
import org.lugger.task.Conjunction;
import org.lugger.task.Effect;
import org.lugger.task.Literals;
import org.lugger.task.Outcomes;
import org.lugger.task.Task;

/** A task's actions for searches over single states: what each needs, and its outcomes. */
public final class SuccessorGenerator {
  private final Task task;
  private final int[][] needs;

  /** The actions whose precondition says more than its literals. */
  private final BitSet compound = new BitSet();

  private final List<@Nullable List<List<Effect>>> outcomes;

  /** By fluent, the actions that are looked at where it is true; last, those that always are. */
  private final int[][] watching;

  /** Each action must have {@linkplain Outcomes#areFew few outcomes}. */
  public SuccessorGenerator(Task task) {
    this.task = task;
    int fluents = task.fluents().size();
    needs = new int[task.actions().size()][];
    outcomes = new ArrayList<>(Collections.nCopies(needs.length, null));
    int[] readers = new int[2 * fluents];
    for (Action action : task.actions()) {
      needs[action.id()] = Conjunction.asWritten(action.precondition()).literals();
      compound.set(
          action.id(), needs[action.id()].length < action.precondition().conjuncts().size());
      for (int literal : needs[action.id()]) {
        readers[literal]++;
      }
    }
    int[][] watched = new int[needs.length][];
    for (int action = 0; action < needs.length; action++) {
      int rarest = -1;
      for (int literal : needs[action]) {
        if (Literals.isPositive(literal) && (rarest < 0 || readers[literal] < readers[rarest])) {
          rarest = literal;
        }
      }
      watched[action] = new int[] {rarest < 0 ? fluents : Literals.fluent(rarest)};
    }
    watching = IntList.invert(watched, fluents + 1);
  }

  public Task task() {
    return task;
  }

  /** The literals among the conjuncts of its precondition. */
  int[] needs(Action action) {
    return needs[action.id()];
  }

  public List<List<Effect>> outcomes(Action action) {
    List<List<Effect>> known = outcomes.get(action.id());
    if (known == null) {
      known = Outcomes.of(action);
      outcomes.set(action.id(), known);
    }
    return known;
  }

  public List<Action> applicable(State state) {
    List<Action> applicable = new ArrayList<>();
    addApplicable(watching[watching.length - 1], state, applicable);
    for (int fluent = state.nextTrue(0); fluent >= 0; fluent = state.nextTrue(fluent + 1)) {
      addApplicable(watching[fluent], state, applicable);
    }
    return applicable;
  }

  private void addApplicable(int[] candidates, State state, List<Action> applicable) {
    for (int id : candidates) {
      if (state.holdsAll(needs[id])
          && (!compound.get(id) || state.holds(task.actions().get(id).precondition()))) {
        applicable.add(task.actions().get(id));
      }
    }
  }
}
