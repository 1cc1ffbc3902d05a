package org.lugger;

/**
 * What a run cost.
 *
 * @param totalMs from reading the files to checking the plan
 * @param graphMs the part of it spent on building planning graphs
 * @param initialEstimate the heuristic's value at the root: infinite if unreachable, NaN if none
 * @param bdd the BDD engine that the run really had
 * @param graphs the planning graphs that the heuristic was asked to build
 * @param work the effort of {@code auto} by its own count, which is the same on every machine; 0
 *     for other planners
 */
public record Statistics(
    long expanded,
    long generated,
    double totalMs,
    double graphMs,
    double initialEstimate,
    String bdd,
    long graphs,
    long work) {
  public Statistics(
      long expanded,
      long generated,
      double totalMs,
      double graphMs,
      double initialEstimate,
      String bdd,
      long graphs) {
    this(expanded, generated, totalMs, graphMs, initialEstimate, bdd, graphs, 0);
  }

  public Statistics(
      long expanded,
      long generated,
      double totalMs,
      double graphMs,
      double initialEstimate,
      String bdd) {
    this(expanded, generated, totalMs, graphMs, initialEstimate, bdd, 0);
  }
}
