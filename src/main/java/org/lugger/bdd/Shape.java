package org.lugger.bdd;

import java.util.BitSet;

/** What one walk over a BDD shows: its size, its variables and the values that it forces. */
public final class Shape {
  private final BddEngine engine;
  private final HandleSlots seen = new HandleSlots();
  private final BitSet mayBeTrue = new BitSet();
  private final BitSet mayBeFalse = new BitSet();

  /** For each variable, how far the longest edge that leaves it reaches. */
  private final int[] reach;

  public Shape(BddEngine engine, int variables) {
    this.engine = engine;
    this.reach = new int[variables];
  }

  /** Looks at a BDD; the other methods then speak of it. */
  public Shape of(int f) {
    seen.clear();
    for (int v = mayBeTrue.nextSetBit(0); v >= 0; v = mayBeTrue.nextSetBit(v + 1)) {
      reach[v] = 0;
    }
    for (int v = mayBeFalse.nextSetBit(0); v >= 0; v = mayBeFalse.nextSetBit(v + 1)) {
      reach[v] = 0;
    }
    mayBeTrue.clear();
    mayBeFalse.clear();
    walk(f);
    return this;
  }

  public int nodes() {
    return seen.size();
  }

  public BitSet support() {
    BitSet support = new BitSet();
    support.or(mayBeTrue);
    support.or(mayBeFalse);
    return support;
  }

  /** The variables that have the same value in every model. */
  public BitSet forced() {
    BitSet forced = support();
    int skippedUntil = 0;
    for (int v = forced.nextSetBit(0); v >= 0; v = forced.nextSetBit(v + 1)) {
      if (v < skippedUntil || (mayBeTrue.get(v) && mayBeFalse.get(v))) {
        forced.clear(v);
      }
      skippedUntil = Math.max(skippedUntil, reach[v]);
    }
    return forced;
  }

  public boolean forcedValue(int variable) {
    return mayBeTrue.get(variable);
  }

  private void walk(int f) {
    if (f > BddEngine.TRUE && seen.find(f) < 0) {
      seen.add(f);
      follow(engine.top(f), engine.low(f), mayBeFalse);
      follow(engine.top(f), engine.high(f), mayBeTrue);
    }
  }

  private void follow(int variable, int child, BitSet values) {
    if (child != BddEngine.FALSE) {
      values.set(variable);
      reach[variable] = Math.max(reach[variable], engine.top(child));
      walk(child);
    }
  }
}
