package org.lugger.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/** Carries sets of states between the planner's form and {@link Explicit}'s. */
public final class Worlds {
  private Worlds() {}

  public static int state(BitSet trueFluents) {
    return trueFluents.stream().map(fluent -> 1 << fluent).sum();
  }

  public static Set<Integer> of(BeliefSpace space, Belief belief) {
    return IntStream.range(0, space.count(belief).intValueExact())
        .mapToObj(rank -> state(space.world(belief, BigInteger.valueOf(rank))))
        .collect(Collectors.toSet());
  }

  public static int bdd(BeliefSpace space, Set<Integer> states) {
    return space.encoding().states(formula(space.task(), states));
  }

  public static Formula formula(Task task, Set<Integer> states) {
    List<Formula> worlds = new ArrayList<>();
    for (int state : states) {
      worlds.add(
          Formula.and(
              IntStream.range(0, 2 * task.fluents().size())
                  .filter(literal -> Explicit.holds(state, literal))
                  .mapToObj(Formula::literal)
                  .toList()));
    }
    return Formula.or(worlds);
  }

  public static Belief belief(BeliefSpace space, Set<Integer> states) {
    return space.belief(bdd(space, states));
  }
}
