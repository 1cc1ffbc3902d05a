package org.lugger.bdd;

import java.util.Arrays;

/**
 * The unique table of our engine. A handle is a node's index times two, plus one for its
 * complement. Node 0 is false, and no low edge is complemented, which makes handles canonical.
 */
final class NodeTable {
  private static final int FIRST_CAPACITY = 1 << 12;
  private static final int LARGEST_CAPACITY = 1 << 28;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT = 3;
  private static final int FREE = -1;

  /** Four ints a node, so that a visit touches one cache line: variable, low, high, next. */
  private int[] nodes = new int[4 * FIRST_CAPACITY];

  private int[] buckets = new int[FIRST_CAPACITY];
  private int[] keeps = new int[FIRST_CAPACITY];
  private int firstUntouched = 1;
  private int firstFree;
  private int size = 1;

  NodeTable() {
    nodes[0] = BddEngine.NO_VARIABLE;
  }

  int size() {
    return size;
  }

  int capacity() {
    return buckets.length;
  }

  int variable(int f) {
    return nodes[(f & ~1) << 1];
  }

  int low(int f) {
    return nodes[((f & ~1) << 1) + LOW] ^ (f & 1);
  }

  int high(int f) {
    return nodes[((f & ~1) << 1) + HIGH] ^ (f & 1);
  }

  int make(int variable, int low, int high) {
    if (low == high) {
      return low;
    }
    int complement = low & 1;
    int plainLow = low ^ complement;
    int plainHigh = high ^ complement;
    int[] table = nodes;
    int bucket = bucket(variable, plainLow, plainHigh);
    for (int node = buckets[bucket]; node != 0; node = table[4 * node + NEXT]) {
      int at = 4 * node;
      if (table[at + LOW] == plainLow && table[at + HIGH] == plainHigh && table[at] == variable) {
        return 2 * node + complement;
      }
    }
    return 2 * add(variable, plainLow, plainHigh) + complement;
  }

  void keep(int f, int times) {
    keeps[f >> 1] += times;
  }

  /** Frees each node that no kept node leads to. */
  void sweep() {
    boolean[] live = new boolean[firstUntouched];
    live[0] = true;
    for (int node = 1; node < firstUntouched; node++) {
      if (keeps[node] > 0) {
        mark(node, live);
      }
    }
    Arrays.fill(buckets, 0);
    firstFree = 0;
    size = 1;
    for (int node = firstUntouched - 1; node > 0; node--) {
      if (live[node]) {
        link(node);
        size++;
      } else {
        nodes[4 * node] = FREE;
        nodes[4 * node + NEXT] = firstFree;
        firstFree = node;
      }
    }
  }

  private void mark(int root, boolean[] live) {
    for (int node = root; !live[node]; node = nodes[4 * node + LOW] >> 1) {
      live[node] = true;
      mark(nodes[4 * node + HIGH] >> 1, live);
    }
  }

  private int add(int variable, int low, int high) {
    int node = firstFree;
    if (node != 0) {
      firstFree = nodes[4 * node + NEXT];
    } else {
      if (firstUntouched == capacity()) {
        grow();
      }
      node = firstUntouched++;
    }
    nodes[4 * node] = variable;
    nodes[4 * node + LOW] = low;
    nodes[4 * node + HIGH] = high;
    link(node);
    size++;
    return node;
  }

  private void link(int node) {
    int bucket = bucket(nodes[4 * node], nodes[4 * node + LOW], nodes[4 * node + HIGH]);
    nodes[4 * node + NEXT] = buckets[bucket];
    buckets[bucket] = node;
  }

  private int bucket(int variable, int low, int high) {
    return OperationCache.hash(variable, low, high) & (buckets.length - 1);
  }

  private void grow() {
    if (capacity() == LARGEST_CAPACITY) {
      throw new OutOfMemoryError("the BDD node table cannot grow further");
    }
    int capacity = 2 * capacity();
    nodes = Arrays.copyOf(nodes, 4 * capacity);
    keeps = Arrays.copyOf(keeps, capacity);
    buckets = new int[capacity];
    for (int node = 1; node < firstUntouched; node++) {
      link(node);
    }
  }
}
