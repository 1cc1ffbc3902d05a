package org.lugger.search.pond;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lugger.belief.BeliefSpace;
import org.lugger.chance.ChanceSpace;
import org.lugger.chance.Distribution;
import org.lugger.chance.TableTooLarge;
import org.lugger.heuristic.Heuristic;
import org.lugger.heuristic.HeuristicDefinition;
import org.lugger.heuristic.McLug;
import org.lugger.heuristic.Target;
import org.lugger.pddl.InputException;
import org.lugger.search.HeuristicPlanner;
import org.lugger.search.OptionTable;
import org.lugger.search.Progress;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.search.chance.Ceilings;
import org.lugger.search.chance.ChanceSearch;
import org.lugger.support.Text;
import org.lugger.support.Work;
import org.lugger.task.Task;

/** POND under a threshold below 1: weighted best-first search over exact distributions. */
final class LikelyPond {
  private static final int MOST_ROWS = 1 << 16;
  private static final long POLLS_FOR_A_BOUND = 1000;

  private LikelyPond() {}

  static SearchResult search(SearchContext run, HeuristicPlanner pond) {
    Task task = run.task();
    Progress progress = run.progress();
    ToDoubleFunction<Distribution> estimate = estimate(run, pond);
    double weight = run.settings().get(OptionTable.WEIGHT);
    Optional<SearchResult> result =
        run.deadline()
            .ration(POLLS_FOR_A_BOUND, limit -> Ceilings.byRelaxation(task, false, limit))
            .orElse(Optional.empty());
    if (result.isPresent()) {
      return result.get();
    }
    try {
      ChanceSpace space = new ChanceSpace(task, new Work(run.deadline()), MOST_ROWS);
      progress.setInitialEstimate(estimate.applyAsDouble(space.initial()));
      ChanceSearch search =
          new ChanceSearch(
              space,
              space.initial(),
              false,
              states -> Heuristic.weighted(estimate.applyAsDouble(states), weight),
              progress);
      while (result.isEmpty()) {
        run.deadline().check();
        result = search.step();
        // A probability that meets the threshold is reported only with its checked plan.
        if (search.reached().compareTo(task.threshold()) < 0) {
          progress.reach(search.reached());
        }
      }
      return result.get();
    } catch (TableTooLarge e) {
      throw InputException.unsupported(
          null,
          "pond keeps exact distributions, and here a table passes the limit of "
              + Text.count(MOST_ROWS, "row")
              + "; try --planner auto");
    }
  }

  private static ToDoubleFunction<Distribution> estimate(SearchContext run, HeuristicPlanner pond) {
    BeliefSpace beliefs = run.space();
    Target goal = Target.goal(beliefs);
    HeuristicDefinition definition = run.settings().get(OptionTable.HEURISTIC);
    if (definition instanceof McLug.Entry entry) {
      McLug heuristic = entry.create(pond.heuristicContext(run));
      return states -> heuristic.estimate(states, goal);
    }
    if (definition.name().equals("zero")) {
      return states -> 0;
    }
    run.progress()
        .warn(
            definition.name()
                + " ignores probabilities, and aims at every world; mclug-rp is made for them");
    Heuristic heuristic = pond.heuristic(run);
    int fluents = run.task().fluents().size();
    return states -> {
      beliefs.engine().collect();
      return heuristic.estimate(
          beliefs.belief(beliefs.encoding().states(states.support(fluents))), goal);
    };
  }
}
