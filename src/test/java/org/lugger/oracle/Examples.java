package org.lugger.oracle;

import java.util.ArrayList;
import java.util.List;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.InitialBelief;
import org.lugger.task.Task;

/** The paper's running examples, built without the PDDL reader. */
public final class Examples {
  public static final int ARM = 0;
  public static final int CLOG = 2;
  public static final int IN_P1 = 4;
  public static final int IN_P2 = 6;

  private Examples() {}

  /** Courteous BTC (section 4): the toilet starts clogged, and must be left clear. */
  public static Task cbtc() {
    return task(
        List.of(0, 1),
        Formula.and(List.of(Formula.literal(ARM + 1), Formula.literal(CLOG + 1))),
        false);
  }

  public static Task btc() {
    return task(List.of(0), Formula.literal(ARM + 1), false);
  }

  public static Task btcs() {
    return task(List.of(0), Formula.literal(ARM + 1), true);
  }

  private static Task task(List<Integer> known, Formula goal, boolean senses) {
    List<Action> actions = new ArrayList<>(List.of(dunk(0, IN_P1), dunk(1, IN_P2)));
    actions.add(
        new Action(
            2,
            "(flush)",
            Formula.TRUE,
            List.of(effect(Formula.TRUE, CLOG + 1)),
            List.of(),
            List.of()));
    if (senses) {
      actions.add(
          new Action(
              3,
              "(detect-metal)",
              Formula.TRUE,
              List.of(),
              List.of(),
              List.of(Formula.literal(IN_P1))));
    }
    InitialBelief init =
        new InitialBelief(known, List.of(2, 3), List.of(List.of(IN_P1, IN_P2)), List.of(), null);
    return new Task(List.of("(arm)", "(clog)", "(in p1)", "(in p2)"), actions, init, goal);
  }

  private static Action dunk(int id, int in) {
    List<Effect> effects =
        List.of(effect(Formula.TRUE, CLOG), effect(Formula.literal(in), ARM + 1));
    return new Action(
        id, "(dunk p" + (id + 1) + ")", Formula.literal(CLOG + 1), effects, List.of(), List.of());
  }

  public static Effect effect(Formula condition, int... literals) {
    return new Effect(condition, List.of(), literals);
  }
}
