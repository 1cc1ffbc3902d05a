package org.lugger.search.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lugger.belief.BeliefSpace;
import org.lugger.plan.GroundPlan;
import org.lugger.search.Progress;
import org.lugger.task.Action;
import org.lugger.task.Task;

/** What all the searches of one run share. */
record Context(
    BeliefSpace beliefs,
    Simulator simulator,
    Relaxation relaxation,
    Work work,
    Progress progress,
    long seed) {

  static Context of(BeliefSpace beliefs, long seed, Progress progress) {
    Work work = new Work(beliefs.deadline());
    Simulator simulator = new Simulator(beliefs.task(), work);
    Relaxation relaxation = new Relaxation(new Rules(beliefs.task(), simulator), work);
    return new Context(beliefs, simulator, relaxation, work, progress, seed);
  }

  Task task() {
    return beliefs.task();
  }

  Action action(int id) {
    return task().actions().get(id);
  }

  int fluents() {
    return task().fluents().size();
  }

  Worlds pack(List<BitSet> worlds) {
    work.add(4L * fluents() + worlds.size() * (50L + fluents() / 8));
    return Worlds.of(worlds, fluents());
  }

  GroundPlan sequence(int[] plan) {
    List<Action> actions = new ArrayList<>();
    for (int action : plan) {
      actions.add(action(action));
    }
    return GroundPlan.sequence(actions);
  }
}
