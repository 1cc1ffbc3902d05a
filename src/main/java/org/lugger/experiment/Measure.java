package org.lugger.experiment;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * A number that a run can yield, in the order of the columns of {@code runs.csv}. A new one goes
 * last.
 */
public enum Measure {
  TOTAL_MS,
  TOTAL_MS_ERROR,
  GRAPH_MS,
  EXPANDED,
  GENERATED,
  PLAN_LENGTH,
  PLAN_NODES,
  H_INITIAL,
  PEAK_MB,
  WORLDS,
  GOAL_LITERALS,
  FLUENTS,
  ACTIONS,
  SENSORS,
  PARALLEL_LENGTH,
  CPU_MS,
  GRAPHS,
  GRAPH_MS_ERROR,
  PROBABILITY,
  WORK;

  @JsonValue
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
