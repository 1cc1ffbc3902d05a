package org.lugger.search.auto.greedy;

import org.jspecify.annotations.Nullable;
import org.lugger.search.SearchContext;
import org.lugger.search.auto.lanes.Simulator;
import org.lugger.search.auto.relaxed.Relaxation;
import org.lugger.search.auto.relaxed.Rules;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.search.auto.weak.GoalAgenda;
import org.lugger.search.auto.weak.SuccessorGenerator;
import org.lugger.support.Work;
import org.lugger.task.Outcomes;
import org.lugger.task.Task;

/**
 * What the strategies of one task can share, because it never changes once it is made. The first
 * that needs a part makes it. Nobody's work counts that, so it does not matter who is first.
 */
public final class CompiledTask {
  private @Nullable Simulator actions;
  private @Nullable Rules rules;

  /** Gives a strategy its own means to simulate and to estimate. */
  public synchronized Context contextFor(SearchContext run, Work work) {
    if (actions == null || rules == null) {
      actions = new Simulator(run.task(), new Work(run.deadline()));
      rules = new Rules(run.task(), actions, agendaOf(run));
    }
    return new Context(run, new Simulator(actions, work), new Relaxation(rules, work), work);
  }

  /**
   * Only with sensors is it worth its cost, since a poor order is then paid for in every branch.
   */
  private static int[] agendaOf(SearchContext run) {
    Task task = run.task();
    int goals = task.goal().conjuncts().size();
    return task.hasSensors()
            && goals > 1
            && (long) goals * task.actions().size() <= Tuning.Conditional.MOST_TO_ORDER
            && Outcomes.areFew(task)
        ? GoalAgenda.of(new SuccessorGenerator(task), new Work(run.deadline()))
        : new int[0];
  }
}
