package org.lugger.search.auto.greedy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.tuning.Tuning;

/**
 * Ways off a plateau that take no search: the way that last gained, and one action over and over.
 */
final class Macros {
  private int[] last = new int[0];
  private double firstGain;

  /** The last action of that way; -1 if there is none. */
  int lastAction() {
    return last.length == 0 ? -1 : last[last.length - 1];
  }

  void forget() {
    last = new int[0];
  }

  <S> void remember(Descents.Way<S> way, double gain) {
    int[] actions = new int[way.length()];
    Search.Node<S> node = way.node();
    for (int at = actions.length - 1; at >= 0 && node != null; at--, node = node.parent) {
      actions[at] = node.action;
    }
    firstGain = Arrays.equals(actions, last) ? firstGain : gain;
    last = actions;
  }

  /** Says whether the way that last gained does so again. */
  <S> boolean replay(Descents<S> descents) {
    Descents.Way<S> way = descents.base;
    for (int i = 0; way != null && i < last.length; i++) {
      way = descents.extend(way, last[i]);
    }
    return way != null
        && last.length > 0
        && descents.consider(way, Tuning.Greedy.SHARE_TO_REPLAY * firstGain);
  }

  /** Repeats each action for as long as it changes anything, up to so many times. */
  static <S> void repeatEach(Descents<S> descents, int mostTimes) {
    for (int action : descents.actionsAfter(descents.base)) {
      Set<S> passed = new HashSet<>();
      for (Descents.Way<S> way = descents.base;
          way != null && passed.size() <= mostTimes && passed.add(way.node().state);
          way = descents.extend(way, action)) {
        descents.consider(way, 0);
      }
    }
  }
}
