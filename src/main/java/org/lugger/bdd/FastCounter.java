package org.lugger.bdd;

import java.util.Arrays;

/**
 * Counts models in floating point, without allocating: exact below 2^53, and the same on every
 * engine above. It remembers counts until it is reset, which must happen after a collection.
 */
public final class FastCounter {
  private final BddEngine engine;
  private final HandleSlots slots = new HandleSlots();
  private final int[] position;
  private double[] counts = new double[256];
  private int width;

  public FastCounter(BddEngine engine, int variables) {
    this.engine = engine;
    this.position = new int[variables];
  }

  /** From now on counts over the first {@code length} of these ascending variables. */
  public void reset(int[] variables, int length) {
    slots.clear();
    width = length;
    for (int i = 0; i < length; i++) {
      position[variables[i]] = i;
    }
  }

  public double count(int f) {
    return countFrom(f, 0);
  }

  /** The models over the variables from the given position on. */
  public double countFrom(int f, int from) {
    if (f == BddEngine.FALSE) {
      return 0;
    }
    int at = f == BddEngine.TRUE ? width : position[engine.top(f)];
    double below = f == BddEngine.TRUE ? 1 : countBelow(f, at);
    return at == from ? below : Math.scalb(below, at - from);
  }

  private double countBelow(int f, int at) {
    int slot = slots.find(f);
    if (slot >= 0) {
      return counts[slot];
    }
    double count = countFrom(engine.low(f), at + 1) + countFrom(engine.high(f), at + 1);
    slot = slots.add(f);
    if (slot == counts.length) {
      counts = Arrays.copyOf(counts, 2 * slot);
    }
    counts[slot] = count;
    return count;
  }
}
