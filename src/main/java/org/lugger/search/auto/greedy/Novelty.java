package org.lugger.search.auto.greedy;

import java.util.HashMap;
import java.util.Map;
import org.lugger.search.auto.lanes.Worlds;

/**
 * Tells whether a state is the first of its rating in which some fluent is true, false or open.
 * Preferring such states keeps independent choices from multiplying on a plateau.
 */
final class Novelty {
  private final Context context;
  private final Map<Long, long[]> seen = new HashMap<>();

  Novelty(Context context) {
    this.context = context;
  }

  /** Also records the state. */
  boolean isNovel(Worlds worlds, long rating) {
    long[] features = worlds.features();
    context.work().add(50 + context.fluents());
    long[] before = seen.putIfAbsent(rating, features);
    if (before == null) {
      return true;
    }
    long fresh = 0;
    for (int word = 0; word < features.length; word++) {
      fresh |= features[word] & ~before[word];
      before[word] |= features[word];
    }
    return fresh != 0;
  }
}
