package org.lugger.search.chance;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.Distribution;
import org.lugger.plan.PlanBuilder;
import org.lugger.task.Action;
import org.lugger.task.Formula;

/** A distribution in the search graph, and the likeliest plan from it that is known. */
final class ChanceNode {
  /** An action, and the node that each of its sights leads to. */
  record Move(
      Action action,
      List<Formula> conditions,
      List<BigFraction> chances,
      List<ChanceNode> children) {}

  /** A plan. It never changes, so a cycle in the graph gives ever longer plans and no loop. */
  static final class Course {
    final BigFraction chance;

    /** Null to stop here. */
    final @Nullable Move move;

    final List<Course> then;
    final int length;

    Course(BigFraction chance, @Nullable Move move, List<Course> then) {
      this.chance = chance;
      this.move = move;
      this.then = then;
      int longest = 0;
      for (Course next : then) {
        longest = Math.max(longest, next.length + 1);
      }
      length = longest;
    }

    PlanBuilder.@Nullable Step<Course> step() {
      return move == null ? null : new PlanBuilder.Step<>(move.action, move.conditions, then);
    }
  }

  final Distribution states;

  /** The number of nodes that were made before it. */
  final int age;

  final int depth;

  /** The chance that the goal holds here. */
  final BigFraction ifStopped;

  /** The first is the one that it was found from. */
  final List<ChanceNode> parents = new ArrayList<>(1);

  final List<Move> moves = new ArrayList<>(0);
  Course best;

  /** The lowest is expanded first. */
  double priority;

  boolean needsRevision;

  ChanceNode(Distribution states, int age, int depth, BigFraction ifStopped) {
    this.states = states;
    this.age = age;
    this.depth = depth;
    this.ifStopped = ifStopped;
    best = new Course(ifStopped, null, List.of());
  }

  /** The likeliest plan that its children's plans allow, and of those the shortest. */
  Course revised() {
    Course found = best;
    for (Move move : moves) {
      List<Course> then = move.children.stream().map(child -> child.best).toList();
      BigFraction chance = then.size() == 1 ? then.get(0).chance : BigFraction.ZERO;
      for (int i = 0; then.size() > 1 && i < then.size(); i++) {
        chance = chance.add(move.chances.get(i).multiply(then.get(i).chance));
      }
      Course course = new Course(chance, move, then);
      int order = chance.compareTo(found.chance);
      if (order > 0 || (order == 0 && course.length < found.length)) {
        found = course;
      }
    }
    return found;
  }
}
