package org.lugger.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.InitialBelief;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/** Random tasks in which some actions have many choices, most of them on a fluent of their own. */
public final class IndependentTasks {
  private final Random random;
  private final int fluents;

  private IndependentTasks(long seed, int fluents) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.fluents = fluents;
  }

  public static Task of(long seed, int fluents) {
    return new IndependentTasks(seed, fluents).task();
  }

  private Task task() {
    List<Action> actions = new ArrayList<>();
    while (actions.size() < 6) {
      actions.add(action(actions.size(), actions.size() < 2 ? fluents : random.nextInt(2)));
    }
    List<Integer> open =
        random.nextInt(4) == 0 ? IntStream.range(0, fluents).boxed().toList() : List.of();
    List<List<Integer>> oneOfs =
        open.isEmpty() || random.nextBoolean() ? List.of() : List.of(List.of(on(0), on(1)));
    return new Task(
        IntStream.range(0, fluents).mapToObj(fluent -> "(f" + fluent + ")").toList(),
        actions,
        new InitialBelief(List.of(), open, oneOfs, List.of(), null),
        Formula.and(List.of(literal(), literal(), Formula.or(List.of(literal(), literal())))));
  }

  private Action action(int id, int choices) {
    List<Effect> effects = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    for (int choice = 0; choice < choices; choice++) {
      sizes.add(2 + random.nextInt(2));
      for (int outcome = random.nextInt(2); outcome < sizes.get(choice); outcome++) {
        int fluent = choices > 1 && random.nextInt(12) > 0 ? choice : random.nextInt(fluents);
        effects.add(effect(fluent, List.of(new Effect.Branch(choice, outcome))));
      }
    }
    if (choices == 0 || random.nextInt(3) == 0) {
      effects.add(effect(random.nextInt(fluents), List.of()));
    }
    List<Formula> observed = random.nextInt(3) == 0 ? List.of() : List.of(literal());
    return new Action(id, "(a" + id + ")", sometimes(2), effects, sizes, observed);
  }

  private Effect effect(int fluent, List<Effect.Branch> branches) {
    return new Effect(sometimes(5), branches, new int[] {on(fluent)});
  }

  private Formula sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0 ? literal() : Formula.TRUE;
  }

  private Formula literal() {
    return Formula.literal(on(random.nextInt(fluents)));
  }

  private int on(int fluent) {
    return Literals.of(fluent, random.nextBoolean());
  }
}
