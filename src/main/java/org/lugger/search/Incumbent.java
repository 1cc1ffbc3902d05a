package org.lugger.search;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.check.CheckedPlan;

/**
 * The best checked plan of a run, and the best bound. It outlives a search that is stopped or fills
 * the heap, and any thread may use it.
 */
public final class Incumbent {
  private final Queue<CheckedPlan> unheard = new ArrayDeque<>();
  private @Nullable CheckedPlan best;
  private int bound;

  /** Takes a plan that is better than all before it. */
  public synchronized void improve(CheckedPlan better) {
    best = better;
    unheard.add(better);
  }

  /** Notes a proof that no plan has a shorter longest branch. */
  public synchronized void raiseBound(int length) {
    bound = Math.max(bound, length);
  }

  public synchronized @Nullable CheckedPlan best() {
    return best;
  }

  /** The least length that is not ruled out. */
  public synchronized int bound() {
    return bound;
  }

  /** Gives each better plan once, the oldest first; null if there is no new one. */
  public synchronized @Nullable CheckedPlan nextUnheard() {
    return unheard.poll();
  }
}
