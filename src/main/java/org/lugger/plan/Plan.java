package org.lugger.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as users see it: an acyclic graph of named actions.
 *
 * @param root the id of the first node; null for the empty plan
 */
public record Plan(@Nullable Integer root, List<Node> nodes) {
  /** An action, after which the first edge whose condition holds is taken. */
  public record Node(int id, String action, List<Edge> next) {}

  /**
   * A way on.
   *
   * @param condition a ground PDDL formula over what the action observes; null if nothing is tested
   * @param to the id of the next node; null ends the plan
   */
  public record Edge(@Nullable String condition, @Nullable Integer to) {}
}
