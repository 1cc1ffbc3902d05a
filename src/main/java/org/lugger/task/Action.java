package org.lugger.task;

import java.util.List;

/**
 * A ground action.
 *
 * @param id its index in {@link Task#actions}
 * @param name as in a plan, such as {@code (dunk p1)}; no other action of the task has it
 * @param choices the number of outcomes of each {@code oneof} in its effect; they are independent
 * @param observations the formulas whose truth the agent learns, after the effects
 */
public record Action(
    int id,
    String name,
    Formula precondition,
    List<Effect> effects,
    List<Integer> choices,
    List<Formula> observations) {

  public boolean senses() {
    return !observations.isEmpty();
  }
}
