package org.lugger.pddl;

import java.util.List;

/** An action's effect, over variables. */
public sealed interface Change {
  /** Adds or deletes an atom. */
  record Assign(Condition.Literal literal) implements Change {}

  record All(List<Change> parts) implements Change {}

  record When(Condition condition, Change body) implements Change {}

  record ForAll(List<Variable> variables, Change body, Form form) implements Change {}

  /** Nature picks one of the outcomes. */
  record OneOf(List<Change> outcomes) implements Change {}
}
