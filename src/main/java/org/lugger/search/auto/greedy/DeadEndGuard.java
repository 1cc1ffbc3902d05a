package org.lugger.search.auto.greedy;

import java.util.ArrayList;
import java.util.List;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning;

/**
 * To lose a world for good can look like a gain. This tests a climb's states for that now and then,
 * and learns from a dead end which literals a world must keep.
 */
final class DeadEndGuard {
  private final Context context;

  /** Sets of literals, of each of which a world needs one to reach the goal. */
  private final List<int[]> landmarks = new ArrayList<>();

  /** The work of the climb that has not yet paid for a test. */
  private long credit = -Tuning.Greedy.WORK_BEFORE_DEAD_END_TESTS;

  private int testsPassed;

  DeadEndGuard(Context context) {
    this.context = context;
  }

  void earn(long work) {
    credit += work;
  }

  boolean canAffordTest() {
    return credit >= 0;
  }

  /**
   * Whether the relaxed task has a plan. If not, {@link #rulesOut} knows such worlds from now on.
   */
  boolean passesTest(Worlds worlds) {
    long before = context.work().done();
    int[] landmark = context.relaxation().lostLandmark(worlds);
    if (landmark != null) {
      landmarks.add(landmark);
      return false;
    }
    // The more tests it has passed, the less likely is one to fail.
    credit -= 2 * (context.work().done() - before) * ++testsPassed;
    return true;
  }

  <S> boolean rulesOut(S state, Space<S> space) {
    for (int[] landmark : landmarks) {
      Worlds view = space.view(state);
      context.work().add((long) landmark.length * view.words());
      for (int word = 0; word < view.words(); word++) {
        long alive = 0;
        for (int i = 0; i < landmark.length && alive != -1L; i++) {
          alive |= view.where(landmark[i], word);
        }
        if (alive != -1L) {
          return true;
        }
      }
    }
    return false;
  }
}
