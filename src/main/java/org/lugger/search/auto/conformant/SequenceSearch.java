package org.lugger.search.auto.conformant;

import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Annealing;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.HillClimb;
import org.lugger.search.auto.greedy.MeasureSearch;
import org.lugger.search.auto.greedy.RelaxedSearch;
import org.lugger.search.auto.greedy.Slope;
import org.lugger.search.auto.greedy.Space;
import org.lugger.search.auto.tuning.Share;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.task.Conjunction;
import org.lugger.task.Task;

/** The searches for a sequence of actions. None of them is the best on every task. */
enum SequenceSearch {
  CLIMB_CERTAINTY,
  CLIMB_GOALS,
  RELAXED_ACTIONS,
  GOAL_FAILURES,
  WORLDS,
  GOAL_BY_GOAL,
  /** Goal by goal, from a sample of one world that grows slowly. */
  WORLD_BY_WORLD,
  ANNEALING;

  boolean suits(Task task) {
    return switch (this) {
      // A world that is added to a sample does not bring its outcomes along.
      case WORLD_BY_WORLD -> task.isDeterministic();
      // Relaxed plans say little about goals that relate fluents.
      case ANNEALING -> Conjunction.asWritten(task.goal()).disjunctions().length > 1;
      default -> true;
    };
  }

  /**
   * @param headStart the ticks that the first climb has for itself
   */
  Share share(long headStart) {
    return switch (this) {
      case CLIMB_CERTAINTY -> Tuning.Conformant.FIRST_CLIMB;
      case CLIMB_GOALS -> Tuning.Conformant.SECOND_CLIMB.after(headStart);
      case ANNEALING -> Tuning.Conformant.ANNEALING;
      default -> Tuning.Scheduling.USUAL.after(headStart);
    };
  }

  /** One complete search is never given up, however much it holds. */
  boolean hasOutgrown(Search<?> search) {
    return this != RELAXED_ACTIONS && search.heldStates() > Tuning.Conformant.MOST_STATES;
  }

  boolean climbs() {
    return this == CLIMB_CERTAINTY || this == CLIMB_GOALS;
  }

  <S> Search<S> start(Context context, Space<S> space, S state) {
    Search<S> search =
        switch (this) {
          case ANNEALING -> new Annealing<>(context, space);
          case CLIMB_CERTAINTY -> new HillClimb<>(context, space, Slope.UNKNOWN_FLUENTS);
          case CLIMB_GOALS -> new HillClimb<>(context, space, Slope.FAILURES);
          case RELAXED_ACTIONS -> new RelaxedSearch<>(context, space, RelaxedSearch.Guide.ACTIONS);

          case GOAL_BY_GOAL, WORLD_BY_WORLD ->
              new RelaxedSearch<>(context, space, RelaxedSearch.Guide.GOAL_BY_GOAL);

          case GOAL_FAILURES ->
              new MeasureSearch<>(context, space, MeasureSearch.Criterion.GOAL_FAILURES);
          case WORLDS -> new MeasureSearch<>(context, space, MeasureSearch.Criterion.WORLDS);
        };
    search.start(state);
    return search;
  }
}
