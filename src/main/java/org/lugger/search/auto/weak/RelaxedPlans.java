package org.lugger.search.auto.weak;

import java.util.List;
import org.lugger.task.Action;
import org.lugger.task.Effect;

/** What guides a weak search: relaxed plans over some of the task's actions. */
interface RelaxedPlans {
  /** The cost of a relaxed plan for the facts, or {@link FfHeuristic#UNREACHED}. */
  int estimate(State state, int[] targets);

  /** Whether the last relaxed plan relies on these effects of the action. */
  boolean reliesOn(Action action, List<Effect> effects);

  /** After an estimate that failed: whether the facts are in reach of its state. */
  boolean reaches(int[] facts);

  /** Whether the action is among those that are considered. */
  boolean uses(Action action);
}
