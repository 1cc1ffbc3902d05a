package org.lugger.search.auto;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  private int[] items = new int[4];
  private int size;

  /** For each number below {@code range}, the indices of the lists that hold it. */
  static int[][] invert(int[][] lists, int range) {
    int[] sizes = new int[range];
    for (int[] list : lists) {
      for (int item : list) {
        sizes[item]++;
      }
    }
    int[][] holders = new int[range][];
    for (int item = 0; item < range; item++) {
      holders[item] = new int[sizes[item]];
    }
    for (int index = lists.length - 1; index >= 0; index--) {
      for (int item : lists[index]) {
        holders[item][--sizes[item]] = index;
      }
    }
    return holders;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  int size() {
    return size;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
