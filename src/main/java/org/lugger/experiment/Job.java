package org.lugger.experiment;

/** What a run does with its problem. */
public enum Job implements Identified {
  SOLVE,
  /** Takes the heuristic's value at the initial belief, without searching. */
  ESTIMATE,
  /** Counts worlds, fluents and actions. */
  DESCRIBE
}
