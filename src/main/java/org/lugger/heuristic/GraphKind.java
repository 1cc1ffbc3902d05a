package org.lugger.heuristic;

/** The planning graphs that stand for a belief. */
enum GraphKind {
  /** One graph from the literals of all worlds together (section 4.2). */
  UNIONED,
  /** One graph from one world, drawn at random (section 4.2). */
  SAMPLED_STATE,
  /** One graph a world (section 4.3). */
  MULTIPLE,
  /** The LUG (section 4.4). */
  LABELLED,
  /** One LUG over all reachable states, which serves every belief (section 9). */
  STATE_AGNOSTIC;

  boolean isClassical() {
    return this != LABELLED && this != STATE_AGNOSTIC;
  }
}
