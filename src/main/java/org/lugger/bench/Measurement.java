package org.lugger.bench;

import java.util.Map;

/**
 * One benchmark's result for one setting of its parameters.
 *
 * @param worlds the number of initial worlds of its problem
 * @param error half of JMH's 99.9 % confidence interval; NaN with fewer than three iterations
 * @param bytes allocated for each operation, set-up between invocations included
 */
public record Measurement(
    String benchmark,
    Map<String, String> parameters,
    double worlds,
    double score,
    double error,
    String unit,
    double bytes) {}
