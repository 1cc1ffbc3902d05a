package org.lugger.oracle;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Task;

/** The classical planning graph of one world, by the book, with sets. */
public final class ExplicitGraph {
  private ExplicitGraph() {}

  /** An outcome for every choice of every action. */
  public static List<List<Integer>> jointOutcomes(Task task) {
    return Explicit.outcomes(
        task.actions().stream().flatMap(action -> action.choices().stream()).toList());
  }

  /** The part of a joint outcome that belongs to one action. */
  public static List<Integer> pick(Task task, List<Integer> joint, Action action) {
    int before = task.actions().stream().limit(action.id()).mapToInt(a -> a.choices().size()).sum();
    return joint.subList(before, before + action.choices().size());
  }

  public static Set<Integer> first(Task task, int state) {
    return IntStream.range(0, 2 * task.fluents().size())
        .filter(l -> Explicit.holds(state, l))
        .boxed()
        .collect(Collectors.toSet());
  }

  public static boolean fires(
      Task task, Set<Integer> layer, List<Integer> joint, Action action, Effect effect) {
    return Explicit.holds(action.precondition(), layer::contains)
        && Explicit.holds(effect.condition(), layer::contains)
        && Explicit.isTaken(effect, pick(task, joint, action));
  }

  public static Set<Integer> next(Task task, Set<Integer> layer, List<Integer> joint) {
    Set<Integer> next = new HashSet<>(layer);
    for (Action action : task.actions()) {
      for (Effect effect : action.effects()) {
        if (fires(task, layer, joint, action, effect)) {
          Arrays.stream(effect.literals()).forEach(next::add);
        }
      }
    }
    return next;
  }
}
