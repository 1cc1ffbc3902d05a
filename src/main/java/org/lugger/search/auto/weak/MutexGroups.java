package org.lugger.search.auto.weak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lugger.support.Deadline;
import org.lugger.support.IntList;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/** Groups of fluents of which no reachable state has two, such as the places of one thing. */
final class MutexGroups {
  private final SuccessorGenerator successors;
  private final List<String> predicates = new ArrayList<>();
  private final int[] parent;
  private final BitSet refuted = new BitSet();

  /** Guesses the groups from what actions exchange, and keeps those that induction proves. */
  MutexGroups(SuccessorGenerator successors, Deadline deadline) {
    this.successors = successors;
    Task task = successors.task();
    for (String fluent : task.fluents()) {
      predicates.add(fluent.substring(0, fluent.indexOf(' ') + 1));
    }
    parent = new int[predicates.size()];
    Arrays.setAll(parent, fluent -> fluent);
    for (Action action : task.actions()) {
      deadline.check();
      successors.outcomes(action).forEach(effects -> guess(action, effects));
    }
    for (Action action : task.actions()) {
      deadline.check();
      successors.outcomes(action).forEach(effects -> test(action, effects));
    }
    BitSet held = new BitSet();
    for (List<Integer> possible :
        List.of(task.initial().trueFluents(), task.initial().openFluents())) {
      for (int fluent : possible) {
        refuted.set(group(fluent), refuted.get(group(fluent)) || held.get(group(fluent)));
        held.set(group(fluent));
      }
    }
  }

  /** Whether the first literal makes the second true in every reachable state. */
  boolean implies(int given, int literal) {
    int fluent = Literals.fluent(given);
    return given == literal
        || (Literals.isPositive(given)
            && !Literals.isPositive(literal)
            && fluent != Literals.fluent(literal)
            && group(fluent) == group(Literals.fluent(literal))
            && !refuted.get(group(fluent)));
  }

  private void guess(Action action, List<Effect> effects) {
    for (int used : usedUp(action, effects)) {
      for (int added : added(effects)) {
        if (!predicates.get(used).isEmpty() && predicates.get(used).equals(predicates.get(added))) {
          parent[group(used)] = group(added);
        }
      }
    }
  }

  /** An outcome may add one fluent of a group, if it needs that very one or uses one up. */
  private void test(Action action, List<Effect> effects) {
    int[] added = added(effects);
    int[] usedUp = usedUp(action, effects);
    for (int fluent : added) {
      boolean exchanged =
          Arrays.stream(usedUp).anyMatch(used -> group(used) == group(fluent))
              || Arrays.stream(successors.needs(action))
                  .anyMatch(need -> need == Literals.of(fluent, true));
      if (!exchanged
          || Arrays.stream(added)
              .anyMatch(other -> other != fluent && group(other) == group(fluent))) {
        refuted.set(group(fluent));
      }
    }
  }

  private static int[] added(List<Effect> effects) {
    IntList added = new IntList();
    for (Effect effect : effects) {
      for (int literal : effect.literals()) {
        if (Literals.isPositive(literal)) {
          added.add(Literals.fluent(literal));
        }
      }
    }
    return added.toArray();
  }

  /** The fluents that the action needs and surely deletes. */
  private int[] usedUp(Action action, List<Effect> effects) {
    IntList used = new IntList();
    for (int need : successors.needs(action)) {
      for (Effect effect : effects) {
        if (Literals.isPositive(need)
            && effect.condition().isTrue()
            && State.gives(effect, Literals.negate(need))) {
          used.add(Literals.fluent(need));
        }
      }
    }
    return used.toArray();
  }

  private int group(int fluent) {
    int root = fluent;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
