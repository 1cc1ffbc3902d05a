package org.lugger.bdd;

import java.util.Arrays;

/**
 * The models of a BDD as a table with a column of bits for each variable, in the order of their
 * ranks. Filling it costs nodes times words, however many paths there are, and allocates nothing
 * once the arrays have grown.
 */
public final class ModelColumns {
  /** The nodes that a level's paths lead to, each with the ranks at which its models start. */
  private static final class Frontier {
    final HandleSlots slots = new HandleSlots();
    int[] nodes = new int[16];
    long[] starts = new long[16];
  }

  private final BddEngine engine;
  private final FastCounter counter;
  private Frontier current = new Frontier();
  private Frontier next = new Frontier();
  private long[] columns = new long[16];
  private long[] begins = new long[16];
  private int words;

  public ModelColumns(BddEngine engine, FastCounter counter) {
    this.engine = engine;
    this.counter = counter;
  }

  /** Lists the models over the variables that the counter was reset to. */
  public void fill(int f, int[] variables, int length) {
    words = ((int) counter.count(f) + 63) / 64;
    columns = atLeast(columns, length * words);
    begins = atLeast(begins, words);
    next.slots.clear();
    int root = enter(f);
    next.starts[root] = 1;
    for (int at = 0; at < length; at++) {
      Frontier reached = next;
      next = current;
      current = reached;
      next.slots.clear();
      fillColumn(at, variables[at]);
    }
  }

  /** The columns one after another, each {@link #words} long. */
  public long[] columns() {
    return columns;
  }

  public int words() {
    return words;
  }

  /** The variable is true in runs of ranks; read as numbers, their ends less their beginnings. */
  private void fillColumn(int at, int variable) {
    int column = at * words;
    Arrays.fill(columns, column, column + words, 0);
    Arrays.fill(begins, 0, words, 0);
    for (int slot = 0; slot < current.slots.size(); slot++) {
      int f = current.nodes[slot];
      int low = engine.top(f) == variable ? engine.low(f) : f;
      int high = engine.top(f) == variable ? engine.high(f) : f;
      if (low != BddEngine.FALSE) {
        int target = enter(low);
        addShifted(slot, 0, next.starts, target);
      }
      if (high != BddEngine.FALSE) {
        int lows = (int) counter.countFrom(low, at + 1);
        int target = enter(high);
        addShifted(slot, lows, next.starts, target);
        addShifted(slot, lows, begins, 0);
        addShifted(slot, lows + (int) counter.countFrom(high, at + 1), columns, column);
      }
    }
    long borrow = 0;
    for (int i = 0; i < words; i++) {
      long end = columns[column + i];
      long difference = end - begins[i] - borrow;
      borrow = ((~end & begins[i]) | (~(end ^ begins[i]) & difference)) >>> 63;
      columns[column + i] = difference;
    }
  }

  /** Where the node's starts lie in the next frontier. */
  private int enter(int f) {
    int slot = next.slots.find(f);
    if (slot < 0) {
      slot = next.slots.add(f);
      if (slot == next.nodes.length) {
        next.nodes = Arrays.copyOf(next.nodes, 2 * slot);
      }
      next.nodes[slot] = f;
      next.starts = atLeast(next.starts, (slot + 1) * words);
      Arrays.fill(next.starts, slot * words, (slot + 1) * words, 0);
    }
    return slot * words;
  }

  private void addShifted(int slot, int shift, long[] target, int offset) {
    long carry = 0;
    int from = slot * words;
    for (int i = shift >> 6; i < words; i++) {
      long word = current.starts[from++];
      target[offset + i] |= word << shift | carry;
      carry = word >>> 1 >>> ~shift;
    }
  }

  private static long[] atLeast(long[] array, int length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, Math.max(length, 2 * array.length));
  }
}
