package org.lugger.search;

/** How to search, by the names of the command line, with every default filled in. */
public record Settings(
    String planner,
    String heuristic,
    String mutex,
    double sample,
    long seed,
    double weight,
    String bdd,
    String labels) {}
