package org.lugger.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lugger.plan.GroundPlan;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.InitialBelief;
import org.lugger.task.Task;

/**
 * Planning over explicit sets of states, each an int with a bit a fluent. Shares no planner code.
 */
public final class Explicit {
  public static final int NO_PLAN = Integer.MAX_VALUE;

  private Explicit() {}

  public static boolean holds(int state, int literal) {
    return (state >> literal / 2 & 1) != literal % 2;
  }

  public static boolean holds(int state, Formula formula) {
    return holds(formula, literal -> holds(state, literal));
  }

  public static boolean holds(Formula formula, IntPredicate literals) {
    if (formula instanceof Formula.And and) {
      return and.parts().stream().allMatch(part -> holds(part, literals));
    }
    if (formula instanceof Formula.Or or) {
      return or.parts().stream().anyMatch(part -> holds(part, literals));
    }
    return literals.test(((Formula.Literal) formula).id());
  }

  public static boolean entails(Set<Integer> states, Formula formula) {
    return states.stream().allMatch(state -> holds(state, formula));
  }

  public static Set<Integer> states(Task task, IntPredicate test) {
    return IntStream.range(0, 1 << task.fluents().size())
        .filter(test)
        .boxed()
        .collect(Collectors.toSet());
  }

  public static Set<Integer> initial(Task task) {
    InitialBelief init = task.initial();
    int open = init.openFluents().stream().mapToInt(f -> 1 << f).sum();
    int known = init.trueFluents().stream().mapToInt(f -> 1 << f).sum();
    return states(
        task,
        state ->
            (state & ~open) == known
                && init.constraints().stream().allMatch(constraint -> holds(state, constraint))
                && init.oneOfs().stream()
                    .allMatch(group -> group.stream().filter(l -> holds(state, l)).count() == 1));
  }

  /** Every way to pick one outcome of each choice. */
  public static List<List<Integer>> outcomes(List<Integer> choices) {
    List<List<Integer>> picks = List.of(List.of());
    for (int outcomes : choices) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> pick : picks) {
        for (int outcome = 0; outcome < outcomes; outcome++) {
          longer.add(Stream.concat(pick.stream(), Stream.of(outcome)).toList());
        }
      }
      picks = longer;
    }
    return picks;
  }

  public static boolean isTaken(Effect effect, List<Integer> pick) {
    return effect.branches().stream()
        .allMatch(branch -> pick.get(branch.choice()) == branch.outcome());
  }

  public static int apply(int state, Action action, List<Integer> pick) {
    int[] addsAndDeletes = new int[2];
    for (Effect effect : action.effects()) {
      if (isTaken(effect, pick) && holds(state, effect.condition())) {
        for (int literal : effect.literals()) {
          addsAndDeletes[literal % 2] |= 1 << literal / 2;
        }
      }
    }
    return state & ~addsAndDeletes[1] | addsAndDeletes[0];
  }

  public static Set<Integer> progress(Set<Integer> states, Action action) {
    Set<Integer> next = new HashSet<>();
    for (List<Integer> pick : outcomes(action.choices())) {
      states.forEach(state -> next.add(apply(state, action, pick)));
    }
    return next;
  }

  public static Set<Set<Integer>> observe(Set<Integer> states, Action action) {
    Function<Integer, List<Boolean>> reading =
        state -> action.observations().stream().map(observed -> holds(state, observed)).toList();
    return new HashSet<>(
        states.stream().collect(Collectors.groupingBy(reading, Collectors.toSet())).values());
  }

  /** The longest branch of the best strong plan from the initial belief, or {@link #NO_PLAN}. */
  public static int optimum(Task task, boolean useSensors) {
    return distances(task, useSensors).get(initial(task));
  }

  /** That length for every reachable belief. */
  public static Map<Set<Integer>, Integer> distances(Task task, boolean useSensors) {
    Map<Set<Integer>, List<Set<Set<Integer>>>> options = new HashMap<>();
    Deque<Set<Integer>> queue = new ArrayDeque<>(List.of(initial(task)));
    while (!queue.isEmpty()) {
      Set<Integer> belief = queue.remove();
      if (options.putIfAbsent(belief, new ArrayList<>()) == null) {
        for (Action action : task.actions()) {
          if (entails(belief, action.precondition())) {
            Set<Integer> next = progress(belief, action);
            Set<Set<Integer>> children = useSensors ? observe(next, action) : Set.of(next);
            options.get(belief).add(children);
            queue.addAll(children);
          }
        }
      }
    }
    Map<Set<Integer>, Integer> distances = new HashMap<>();
    options
        .keySet()
        .forEach(belief -> distances.put(belief, entails(belief, task.goal()) ? 0 : NO_PLAN));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Set<Integer> belief : options.keySet()) {
        for (Set<Set<Integer>> children : options.get(belief)) {
          int worst = children.stream().mapToInt(distances::get).max().orElseThrow();
          if (worst < distances.get(belief) - 1) {
            distances.put(belief, worst + 1);
            changed = true;
          }
        }
      }
    }
    return distances;
  }

  /** Whether the acyclic plan works from every initial world. */
  public static boolean works(Task task, GroundPlan plan) {
    return initial(task).stream().allMatch(state -> works(task, plan, plan.root(), state));
  }

  /** Whether the plan works from the node in the state, under every outcome. */
  public static boolean works(Task task, GroundPlan plan, int at, int state) {
    if (at == GroundPlan.END) {
      return holds(state, task.goal());
    }
    GroundPlan.Node node = plan.nodes().get(at);
    return holds(state, node.action().precondition())
        && progress(Set.of(state), node.action()).stream()
            .allMatch(
                next ->
                    node.next().stream()
                        .filter(edge -> holds(next, edge.condition()))
                        .findFirst()
                        .map(edge -> works(task, plan, edge.to(), next))
                        .orElse(false));
  }
}
