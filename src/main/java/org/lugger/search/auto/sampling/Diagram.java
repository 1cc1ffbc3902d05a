package org.lugger.search.auto.sampling;

import java.util.BitSet;
import org.lugger.bdd.BddEngine;
import org.lugger.bdd.HandleSlots;
import org.lugger.belief.Belief;
import org.lugger.belief.Encoding;
import org.lugger.support.IntList;
import org.lugger.support.Work;
import org.lugger.task.Literals;

/**
 * A belief's BDD copied into arrays, for the many walks that sampling takes. Level {@code i} is its
 * {@code i}th open fluent. Nodes 0 and 1 are false and true, and children precede their parents.
 */
final class Diagram {
  static final int FALSE = 0;
  static final int TRUE = 1;

  final int[] fluentAt;
  final int root;

  private final BitSet knownTrue = new BitSet();
  private final IntList levels = new IntList();
  private final IntList children = new IntList();

  Diagram(Encoding encoding, Belief belief, Work work) {
    IntList open = new IntList();
    int[] levelOfVariable = new int[encoding.variables()];
    for (int variable = 0; variable < levelOfVariable.length; variable++) {
      int fluent = encoding.fluentOf(variable);
      if (fluent >= 0 && belief.isOpen(fluent)) {
        levelOfVariable[variable] = open.size();
        open.add(fluent);
      } else if (fluent >= 0 && belief.knows(Literals.of(fluent, true))) {
        knownTrue.set(fluent);
      }
    }
    fluentAt = open.toArray();
    add(fluentAt.length, FALSE, FALSE);
    add(fluentAt.length, TRUE, TRUE);
    root = copy(belief.bdd(), encoding.engine(), levelOfVariable, new HandleSlots());
    work.add(levelOfVariable.length + 60L * size());
  }

  private int copy(int f, BddEngine engine, int[] levelOfVariable, HandleSlots copies) {
    if (f <= BddEngine.TRUE) {
      return f == BddEngine.TRUE ? TRUE : FALSE;
    }
    int node = copies.find(f);
    if (node < 0) {
      int low = copy(engine.low(f), engine, levelOfVariable, copies);
      int high = copy(engine.high(f), engine, levelOfVariable, copies);
      add(levelOfVariable[engine.top(f)], low, high);
      node = copies.add(f);
    }
    return node + TRUE + 1;
  }

  private void add(int level, int low, int high) {
    levels.add(level);
    children.add(low);
    children.add(high);
  }

  int size() {
    return levels.size();
  }

  int level(int node) {
    return levels.get(node);
  }

  int child(int node, boolean value) {
    return children.get(2 * node + (value ? 1 : 0));
  }

  /** A new world in which every open fluent is false. */
  BitSet blankWorld() {
    return (BitSet) knownTrue.clone();
  }
}
