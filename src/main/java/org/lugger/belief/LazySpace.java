package org.lugger.belief;

import org.jspecify.annotations.Nullable;
import org.lugger.support.Deadline;
import org.lugger.task.Task;

/** A task, whose {@link BeliefSpace} is made only if it is needed. One thread only. */
public final class LazySpace {
  private final Task task;
  private final String engineName;
  private final Deadline deadline;
  private @Nullable BeliefSpace space;

  public LazySpace(Task task, String engineName, Deadline deadline) {
    this.task = task;
    this.engineName = engineName;
    this.deadline = deadline;
  }

  public LazySpace(BeliefSpace space) {
    this(space.task(), space.engine().name(), space.deadline());
    this.space = space;
  }

  public Task task() {
    return task;
  }

  public Deadline deadline() {
    return deadline;
  }

  public BeliefSpace get() {
    if (space == null) {
      space = new BeliefSpace(task, engineName, deadline);
    }
    return space;
  }

  /** One on an engine of its own, of the same kind. */
  public LazySpace another(Task otherTask, Deadline otherDeadline) {
    return new LazySpace(otherTask, engineName, otherDeadline);
  }

  /** Gives up the engine's memory, if there is one. */
  public void dispose() {
    if (space != null) {
      space.engine().dispose();
    }
  }
}
