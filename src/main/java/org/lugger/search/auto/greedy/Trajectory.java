package org.lugger.search.auto.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.support.IntList;
import org.lugger.support.Work;

/**
 * A sequence of actions with the states that it passes. A change is tried by replaying the rest:
 * steps that no longer apply are skipped, and the replay stops where the states meet again.
 */
public final class Trajectory<S> {
  /** Stands for no action, or for no step. */
  public static final int NONE = -1;

  /** A change that was tried. It is void once another has been adopted. */
  public static final class Trial<S> {
    private final int first;
    private final IntList actions = new IntList();
    private final List<S> states = new ArrayList<>();
    private final IntList skipped = new IntList();

    /** The first of the old steps that is kept without a replay. */
    private int rest;

    private S last;
    private boolean rejoins;

    private Trial(int first, S start) {
      this.first = first;
      last = start;
    }

    /** Whether it meets the old states before their end, and so ends as they do. */
    public boolean rejoins() {
      return rejoins;
    }

    /** The state in which the changed sequence ends. */
    public S end() {
      return last;
    }

    /** The old steps that it leaves out, in order. */
    public int[] skipped() {
      return skipped.toArray();
    }
  }

  private final Space<S> space;
  private final Work work;
  private final List<S> states = new ArrayList<>();
  private int[] actions = new int[0];

  private Trajectory(Space<S> space, Work work) {
    this.space = space;
    this.work = work;
  }

  /** Null if one of the actions does not apply. */
  public static <S> @Nullable Trajectory<S> of(Space<S> space, S start, int[] actions, Work work) {
    Trajectory<S> trajectory = new Trajectory<>(space, work);
    trajectory.actions = actions;
    trajectory.states.add(start);
    for (int action : actions) {
      S next = space.next(trajectory.end(), action);
      if (next == null) {
        return null;
      }
      trajectory.states.add(next);
    }
    return trajectory;
  }

  /** Not to be changed. A later change makes a new array. */
  public int[] actions() {
    return actions;
  }

  /** The start, and the state after each step. */
  public List<S> states() {
    return states;
  }

  public S end() {
    return states.get(states.size() - 1);
  }

  /** Tries another action, or none, for a step, and perhaps none for a later one. */
  public Trial<S> replacing(int step, int substitute, int later) {
    Trial<S> trial = new Trial<>(step, states.get(step));
    if (!take(trial, substitute)) {
      trial.skipped.add(step);
    }
    return replay(trial, step + 1, later);
  }

  /** Tries an action so many more times before a step, or at the end. */
  public Trial<S> inserting(int step, int action, int times) {
    Trial<S> trial = new Trial<>(step, states.get(step));
    for (int i = 0; i < times; i++) {
      take(trial, action);
    }
    return replay(trial, step, NONE);
  }

  private Trial<S> replay(Trial<S> trial, int from, int dropped) {
    int step = from;
    for (;
        step < actions.length && (step <= dropped || !trial.last.equals(states.get(step)));
        step++) {
      if (!take(trial, step == dropped ? NONE : actions[step])) {
        trial.skipped.add(step);
      }
    }
    trial.rest = step;
    trial.rejoins = step < actions.length;
    trial.last = trial.rejoins ? end() : trial.last;
    return trial;
  }

  private boolean take(Trial<S> trial, int action) {
    work.add(10);
    S next = action == NONE ? null : space.next(trial.last, action);
    if (next != null) {
      trial.actions.add(action);
      trial.states.add(next);
      trial.last = next;
    }
    return next != null;
  }

  /** Makes the change. */
  public void adopt(Trial<S> trial) {
    int[] middle = trial.actions.toArray();
    int kept = actions.length - trial.rest;
    int[] changed = Arrays.copyOf(actions, trial.first + middle.length + kept);
    System.arraycopy(middle, 0, changed, trial.first, middle.length);
    System.arraycopy(actions, trial.rest, changed, trial.first + middle.length, kept);
    actions = changed;
    states.subList(trial.first + 1, trial.rest + 1).clear();
    states.addAll(trial.first + 1, trial.states);
  }
}
