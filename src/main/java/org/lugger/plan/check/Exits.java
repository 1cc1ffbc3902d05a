package org.lugger.plan.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.plan.GroundPlan;
import org.lugger.task.Formula;

/**
 * How the states that enter a node of a plan leave it, and whether any fails there. Its beliefs
 * last until the engine collects.
 */
final class Exits {
  /**
   * What goes wrong at a node.
   *
   * @param states those that fail: before the action for a precondition or a trap, else after it
   */
  record Fault(Flaw.Kind kind, Belief states) {
    boolean isAfterAction() {
      return kind != Flaw.Kind.PRECONDITION && kind != Flaw.Kind.TRAP;
    }
  }

  private final BeliefSpace space;
  private final GroundPlan.Node node;
  private final @Nullable Belief unable;

  /** By edge, the states that no earlier edge takes; at the end, those that none does. */
  private final List<@Nullable Belief> left = new ArrayList<>();

  private final List<@Nullable Belief> taken = new ArrayList<>();

  Exits(BeliefSpace space, GroundPlan.Node node, @Nullable Belief before) {
    this.space = space;
    this.node = node;
    Formula precondition = node.action().precondition();
    unable = violating(space, before, precondition);
    Belief able = before == null || unable == null ? before : space.where(before, precondition);
    Belief rest = able == null ? null : space.progress(able, node.action());
    for (GroundPlan.Edge edge : node.next()) {
      Belief part = rest == null ? null : space.where(rest, edge.condition());
      left.add(rest);
      taken.add(part);
      if (rest != null && part != null) {
        rest = part.equals(rest) ? null : space.where(rest, edge.condition().negate());
      }
    }
    left.add(rest);
  }

  /** Those of the states in which the formula is false; null if there are none. */
  static @Nullable Belief violating(BeliefSpace space, @Nullable Belief states, Formula formula) {
    return states == null || space.entails(states, formula)
        ? null
        : space.where(states, formula.negate());
  }

  /** By edge; null for one that no state takes. States that fail the precondition take none. */
  List<@Nullable Belief> taken() {
    return taken;
  }

  /** The first fault, edge by edge; null if there is none. */
  @Nullable Fault fault(boolean seesAll) {
    if (unable != null) {
      return new Fault(Flaw.Kind.PRECONDITION, unable);
    }
    for (int i = 0; i < taken.size(); i++) {
      GroundPlan.Edge edge = node.next().get(i);
      Belief tested = left.get(i);
      Belief states = taken.get(i);
      if (tested == null || states == null) {
        continue;
      }
      if (!seesAll && !space.reveals(node.action(), edge.condition(), tested)) {
        return new Fault(Flaw.Kind.UNOBSERVED, states);
      }
      Belief failing =
          edge.to() == GroundPlan.END ? violating(space, states, space.task().goal()) : null;
      if (failing != null) {
        return new Fault(Flaw.Kind.GOAL, failing);
      }
    }
    Belief stranded = left.get(taken.size());
    return stranded == null ? null : new Fault(Flaw.Kind.NO_BRANCH, stranded);
  }
}
