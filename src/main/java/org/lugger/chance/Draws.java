package org.lugger.chance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.lugger.support.Bits;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/**
 * Variable elimination for the draws that make the initial worlds: an order for them, and what may
 * be forgotten after each.
 */
public final class Draws {
  /** A draw, and the fluents that are still needed after it. */
  public record Step(Action draw, BitSet needed) {}

  private Draws() {}

  /** All of the task's draws, where only some fluents are needed in the end. */
  public static List<Step> all(Task task, BitSet wanted) {
    return steps(task.chances().draws(), wanted);
  }

  /**
   * Only the draws that the wanted fluents depend on. They come depth first, so that few fluents
   * are needed at a time.
   */
  static List<Step> behind(Task task, BitSet wanted) {
    List<Action> draws = task.chances().draws();
    int[] drawOf = new int[task.fluents().size()];
    Arrays.fill(drawOf, -1);
    for (int index = 0; index < draws.size(); index++) {
      for (Effect effect : draws.get(index).effects()) {
        for (int literal : effect.literals()) {
          drawOf[Literals.fluent(literal)] = index;
        }
      }
    }
    List<Action> order = new ArrayList<>();
    BitSet entered = new BitSet();
    // A fluent, or the complement of a draw whose parents are placed.
    Deque<Integer> pending = new ArrayDeque<>();
    wanted.stream().forEach(pending::addLast);
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (next < 0) {
        order.add(draws.get(~next));
      } else if (drawOf[next] >= 0 && !entered.get(drawOf[next])) {
        entered.set(drawOf[next]);
        pending.push(~drawOf[next]);
        parents(draws.get(drawOf[next])).stream().forEach(pending::push);
      }
    }
    return steps(order, wanted);
  }

  private static List<Step> steps(List<Action> order, BitSet wanted) {
    List<Step> steps = new ArrayList<>();
    BitSet needed = wanted;
    for (int i = order.size() - 1; i >= 0; i--) {
      steps.add(new Step(order.get(i), needed));
      needed = Bits.union(needed, parents(order.get(i)));
    }
    Collections.reverse(steps);
    return steps;
  }

  private static BitSet parents(Action draw) {
    BitSet parents = new BitSet();
    draw.effects().forEach(effect -> effect.condition().addFluentsTo(parents));
    return parents;
  }
}
