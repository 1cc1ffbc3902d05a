package org.lugger;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lugger.plan.Plan;

/** The end of an attempt to solve a problem. */
public sealed interface Outcome {
  Status status();

  Statistics statistics();

  List<String> warnings();

  /**
   * A plan that has passed the exact check.
   *
   * @param planLength the number of actions on its longest branch; -1 if it has a loop
   * @param parallelLength its number of steps as a parallel plan, if the planner found it as one
   * @param probability under a threshold below 1, its exact chance of reaching the goal, rounded to
   *     a double
   */
  record Solved(
      Plan plan,
      int planLength,
      Statistics statistics,
      List<String> warnings,
      OptionalInt parallelLength,
      OptionalDouble probability)
      implements Outcome {
    public Solved(
        Plan plan,
        int planLength,
        Statistics statistics,
        List<String> warnings,
        OptionalInt parallelLength) {
      this(plan, planLength, statistics, warnings, parallelLength, OptionalDouble.empty());
    }

    public Solved(Plan plan, int planLength, Statistics statistics, List<String> warnings) {
      this(plan, planLength, statistics, warnings, OptionalInt.empty());
    }

    @Override
    public Status status() {
      return Status.SOLVED;
    }

    /** The warning that says what ended the search for a better plan early, if anything did. */
    public Optional<String> cutShort() {
      for (String warning : warnings) {
        if (warning.startsWith(Solving.CUT_SHORT)) {
          return Optional.of(warning);
        }
      }
      return Optional.empty();
    }
  }

  /** No plan, and why. */
  record Unsolved(Status status, String message, Statistics statistics, List<String> warnings)
      implements Outcome {}
}
