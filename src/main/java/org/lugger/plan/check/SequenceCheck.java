package org.lugger.plan.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lugger.plan.GroundPlan;
import org.lugger.sat.Circuit;
import org.lugger.sat.Wiring;
import org.lugger.support.Deadline;
import org.lugger.task.Task;

/**
 * Checks a plan without branches exactly, by asking a SAT solver for a world and outcomes in which
 * a precondition or the goal fails. It serves where beliefs have no small BDD.
 */
final class SequenceCheck {
  private final Circuit circuit;
  private final List<Obligation> obligations;
  private final int[] initial;

  private int proved;
  private @Nullable Flaw flaw;

  /** The plan must be a sequence, and the task must have an initial world. */
  SequenceCheck(Task task, GroundPlan plan, Deadline deadline) {
    circuit = new Circuit(deadline);
    initial = Wiring.initialState(circuit, task);
    obligations = Obligation.of(task, plan, circuit, initial.clone(), this::choice, deadline);
  }

  /** Goes on until there is a verdict, and says so, or until it has met so many conflicts. */
  boolean decide(long mostConflicts) {
    for (; proved < obligations.size(); proved++) {
      Obligation obligation = obligations.get(proved);
      Circuit.Answer failure = circuit.ask(-obligation.wire(), mostConflicts);
      if (failure == Circuit.Answer.POSSIBLE) {
        flaw = new Flaw(obligation.kind(), obligation.node(), failingWorld());
      }
      if (failure != Circuit.Answer.IMPOSSIBLE) {
        return flaw != null;
      }
    }
    return true;
  }

  /** The verdict: the first flaw, or none. */
  Optional<Flaw> flaw() {
    return Optional.ofNullable(flaw);
  }

  private BitSet failingWorld() {
    BitSet world = new BitSet();
    for (int fluent = 0; fluent < initial.length; fluent++) {
      world.set(fluent, circuit.valueOf(initial[fluent]));
    }
    return world;
  }

  private List<Integer> choice(int outcomes) {
    List<Integer> wires = new ArrayList<>();
    while (wires.size() < outcomes) {
      wires.add(circuit.input());
    }
    circuit.requireExactlyOne(wires);
    return wires;
  }
}
