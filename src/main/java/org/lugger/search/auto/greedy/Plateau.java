package org.lugger.search.auto.greedy;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.support.Work;

/**
 * The breadth-first search from a climb's base for a lower state, and a little on for a lower one
 * still.
 */
final class Plateau<S> {
  final Descents<S> descents;
  private final Context context;
  private final Space<S> space;
  private final Novelty novelty;
  private final boolean looksAhead;

  /**
   * The search starts with the action after this one, since those before it did not gain last time.
   */
  private final int lastGainer;

  private final Set<S> seen = new HashSet<>();
  private final Queue<Descents.Way<S>> frontier = new ArrayDeque<>();
  private long spent;
  private long lookUntil;
  private int firstGainDepth;
  private boolean hasImprovedOnFirstGain;

  Plateau(
      Descents<S> descents, Context context, Space<S> space, boolean looksAhead, int lastGainer) {
    this.descents = descents;
    this.context = context;
    this.space = space;
    this.looksAhead = looksAhead;
    this.lastGainer = lastGainer;
    novelty = new Novelty(context);
    seen.add(descents.base.node().state);
    frontier.add(descents.base);
  }

  int size() {
    return seen.size();
  }

  boolean isExhausted() {
    return frontier.isEmpty();
  }

  /** Whether the near states have shown no gain. */
  boolean looksLong() {
    Descents.Way<S> next = frontier.peek();
    return descents.best() == null
        && (next == null
            || next.length() >= Tuning.Greedy.DEPTH_TO_REPEAT
            || seen.size() > Tuning.Greedy.WIDEST_PLATEAU);
  }

  /** Whether it has a way off, and has looked long enough for a better one. */
  boolean isCrossed() {
    return descents.best() != null && (frontier.isEmpty() || spent >= lookUntil);
  }

  boolean hasImprovedOnFirstGain() {
    return hasImprovedOnFirstGain;
  }

  void expandNext() {
    long start = context.work().done() - spent;
    Descents.Way<S> from = frontier.poll();
    if (from != null
        && (descents.best() == null || from.length() <= firstGainDepth)
        && isWorthExpanding(from)) {
      expand(from, start);
    }
    spent = context.work().done() - start;
  }

  private boolean isWorthExpanding(Descents.Way<S> way) {
    Worlds view = space.view(way.node().state);
    return (seen.size() <= Tuning.Greedy.WIDEST_PLATEAU || novelty.isNovel(view, view.unknown()))
        && !descents.isDeadEnd(way);
  }

  private void expand(Descents.Way<S> from, long start) {
    Work work = context.work();
    context.progress().addExpanded(1);
    int[] actions = descents.actionsAfter(from);
    int first = 0;
    while (first < actions.length && actions[first] <= lastGainer) {
      first++;
    }
    for (int i = 0;
        i < actions.length && (descents.best() == null || work.done() - start < lookUntil);
        i++) {
      Descents.Way<S> next = descents.extend(from, actions[(first + i) % actions.length]);
      work.add(60);
      if (next != null && seen.add(next.node().state)) {
        frontier.add(next);
        boolean hadGain = descents.best() != null;
        boolean gains = descents.consider(next, 0);
        hasImprovedOnFirstGain |= gains && hadGain;
        if (gains && !hadGain) {
          firstGainDepth = next.length();
          long soFar = work.done() - start;
          lookUntil = looksAhead ? Tuning.Greedy.LOOKAHEAD.after(soFar) : soFar;
        }
      }
    }
  }
}
