package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.weak.DeadEnds;
import org.lugger.search.auto.weak.State;
import org.lugger.support.IntList;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Literals;

/**
 * A node of a {@link Controller}. It was made for one state, its witness, and serves every state
 * that has those of the witness's literals that it needs.
 */
final class ControllerNode {
  static final int CUT_OFF = Integer.MAX_VALUE;

  /** An outcome of a node's action, or else an initial world; and the node that takes over. */
  static final class Link {
    final @Nullable ControllerNode from;
    final List<Effect> effects;

    /** What the outcome makes of the witness. */
    final State state;

    @Nullable ControllerNode to;

    Link(@Nullable ControllerNode from, List<Effect> effects, State state) {
      this.from = from;
      this.effects = effects;
      this.state = state;
    }
  }

  final State witness;
  final List<Link> outgoing = new ArrayList<>();
  final List<Link> incoming = new ArrayList<>();

  /** Null where the goal holds. */
  @Nullable Action action;

  /** The actions to the goal on some path through links. */
  int distance = CUT_OFF;

  boolean reachable;

  private final IntList needs = new IntList();
  private final BitSet neededFluents = new BitSet();

  ControllerNode(State witness) {
    this.witness = witness;
  }

  /** Of the nodes that its links lead to, the nearest to the goal; null if none can reach it. */
  @Nullable ControllerNode nearestSuccessor() {
    ControllerNode best = null;
    for (Link link : outgoing) {
      if (link.to != null && link.to.distance < (best == null ? CUT_OFF : best.distance)) {
        best = link.to;
      }
    }
    return best;
  }

  boolean mayLeadInto(DeadEnds deadEnds) {
    for (Link link : outgoing) {
      if (deadEnds.contains(link.state)) {
        return true;
      }
    }
    return false;
  }

  int[] needs() {
    return needs.toArray();
  }

  /** Says whether the need is new. */
  boolean need(int literal) {
    if (neededFluents.get(Literals.fluent(literal))) {
      return false;
    }
    neededFluents.set(Literals.fluent(literal));
    needs.add(literal);
    return true;
  }

  boolean serves(State state) {
    for (int i = 0; i < needs.size(); i++) {
      if (!state.holds(needs.get(i))) {
        return false;
      }
    }
    return true;
  }
}
