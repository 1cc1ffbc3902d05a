package org.lugger;

import java.util.List;

/**
 * A heuristic's value between the initial belief and the goal.
 *
 * @param status {@link Status#SOLVED} if there is a value
 * @param value infinite if the goal is unreachable; NaN if there is no value
 * @param message why there is no value; else empty
 */
public record Estimate(
    Status status, double value, String message, Statistics statistics, List<String> warnings) {}
