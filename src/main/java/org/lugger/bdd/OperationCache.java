package org.lugger.bdd;

import java.util.Arrays;

/** A lossy map from three ints to a handle. A key's first int is never 0. */
final class OperationCache {
  static final int MISS = -1;

  private int[] entries = new int[4 << 14];

  static int hash(int a, int b, int c) {
    long mixed = a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L;
    return (int) (mixed >>> 34);
  }

  int get(int a, int b, int c) {
    int[] table = entries;
    int at = (hash(a, b, c) << 2) & (table.length - 4);
    return table[at] == a && table[at + 1] == b && table[at + 2] == c ? table[at + 3] : MISS;
  }

  int put(int a, int b, int c, int result) {
    int[] table = entries;
    int at = (hash(a, b, c) << 2) & (table.length - 4);
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = result;
    return result;
  }

  /** Makes room for so many entries, a power of two. Growing forgets the old ones. */
  void reserve(int capacity) {
    if (4 * capacity > entries.length) {
      entries = new int[4 * capacity];
    }
  }

  void clear() {
    Arrays.fill(entries, 0);
  }
}
