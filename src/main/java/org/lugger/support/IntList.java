package org.lugger.support;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private int[] items = new int[4];
  private int size;

  /** For each number below {@code range}, the indices of the lists that hold it. */
  public static int[][] invert(int[][] lists, int range) {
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

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The different items, in ascending order. */
  public int[] toSortedSet() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        sorted[kept++] = sorted[i];
      }
    }
    return kept == size ? sorted : Arrays.copyOf(sorted, kept);
  }
}
