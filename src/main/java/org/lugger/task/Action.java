package org.lugger.task;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A ground action.
 *
 * @param id its index in {@link Task#actions}
 * @param name as in a plan, such as {@code (dunk p1)}; no other action of the task has it
 * @param choices the number of outcomes of each {@code oneof} in its effect; they are independent
 * @param observations the formulas whose truth the agent learns, after the effects
 * @param odds for each choice the probabilities of its outcomes; empty if any choice has none
 */
public record Action(
    int id,
    String name,
    Formula precondition,
    List<Effect> effects,
    List<Integer> choices,
    List<Formula> observations,
    List<List<BigFraction>> odds) {

  /** An action without probabilities. */
  public Action(
      int id,
      String name,
      Formula precondition,
      List<Effect> effects,
      List<Integer> choices,
      List<Formula> observations) {
    this(id, name, precondition, effects, choices, observations, List.of());
  }

  /** Whether each of its choices has odds. */
  public boolean isWeighted() {
    return odds.size() == choices.size();
  }

  Action withoutSensors() {
    return new Action(id, name, precondition, effects, choices, List.of(), odds);
  }

  public boolean senses() {
    return !observations.isEmpty();
  }
}
