package org.lugger.belief;

import org.lugger.bdd.BddEngine;
import org.lugger.bdd.HandleSlots;
import org.lugger.support.IntList;

/**
 * What it takes long to work out for a {@link BeliefSpace}, in a form that needs no engine: the
 * order of the fluents, and the initial belief. Immutable, so spaces on other threads can start
 * from it.
 */
final class Blueprint {
  private static final int CONSTANTS = 2;

  final int[] order;
  private final long[] known;

  /** A variable and two children for each node. A child is a constant, or counts on from those. */
  private final IntList nodes = new IntList();

  private final int root;

  Blueprint(int[] order, Belief initial, BddEngine engine) {
    this.order = order;
    known = initial.copyOfKnown();
    root = copy(initial.bdd(), engine, new HandleSlots());
  }

  private int copy(int f, BddEngine engine, HandleSlots copies) {
    if (f <= BddEngine.TRUE) {
      return f;
    }
    int node = copies.find(f);
    if (node < 0) {
      int low = copy(engine.low(f), engine, copies);
      int high = copy(engine.high(f), engine, copies);
      nodes.add(engine.top(f));
      nodes.add(low);
      nodes.add(high);
      node = copies.add(f);
    }
    return CONSTANTS + node;
  }

  Belief initialOn(BddEngine engine) {
    int[] made = new int[CONSTANTS + nodes.size() / 3];
    made[BddEngine.TRUE] = BddEngine.TRUE;
    for (int at = 0; at < nodes.size(); at += 3) {
      made[CONSTANTS + at / 3] =
          engine.node(nodes.get(at), made[nodes.get(at + 1)], made[nodes.get(at + 2)]);
    }
    return new Belief(known.clone(), made[root]);
  }
}
