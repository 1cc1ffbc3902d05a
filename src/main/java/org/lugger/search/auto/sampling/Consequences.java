package org.lugger.search.auto.sampling;

import java.util.BitSet;
import org.lugger.belief.Belief;
import org.lugger.search.auto.greedy.Context;
import org.lugger.support.Work;
import org.lugger.task.Literals;

/** What a belief would know if it learnt a literal, found without making a BDD node. */
public final class Consequences {
  private final Diagram diagram;
  private final Work work;

  public Consequences(Context context, Belief belief) {
    diagram = new Diagram(context.beliefs().encoding(), belief, context.work());
    work = context.work();
  }

  /** The other open fluents that an open literal would settle. */
  public BitSet of(int literal) {
    int levels = diagram.fluentAt.length;
    int barred = 0;
    while (barred < levels && diagram.fluentAt[barred] != Literals.fluent(literal)) {
      barred++;
    }
    // An edge is twice its level, plus one if high.
    barred = 2 * barred + (Literals.isPositive(literal) ? 0 : 1);
    boolean[] alive = new boolean[diagram.size()];
    alive[Diagram.TRUE] = true;
    for (int node = Diagram.TRUE + 1; node < alive.length; node++) {
      int edge = 2 * diagram.level(node);
      alive[node] =
          (edge != barred && alive[diagram.child(node, false)])
              || (edge + 1 != barred && alive[diagram.child(node, true)]);
    }
    boolean[] reached = new boolean[alive.length];
    reached[diagram.root] = true;
    boolean[] taken = new boolean[2 * levels];
    int[] reach = new int[levels];
    for (int node = diagram.root; node > Diagram.TRUE; node--) {
      int level = diagram.level(node);
      for (int edge = 2 * level; reached[node] && edge <= 2 * level + 1; edge++) {
        int child = diagram.child(node, edge % 2 == 1);
        if (edge != barred && alive[child]) {
          reached[child] = true;
          taken[edge] = true;
          reach[level] = Math.max(reach[level], diagram.level(child));
        }
      }
    }
    work.add(4L * alive.length);
    BitSet settled = new BitSet();
    for (int level = 0, skippedUntil = diagram.level(diagram.root); level < levels; level++) {
      settled.set(
          diagram.fluentAt[level],
          level >= skippedUntil && taken[2 * level] != taken[2 * level + 1]);
      skippedUntil = Math.max(skippedUntil, reach[level]);
    }
    settled.clear(Literals.fluent(literal));
    return settled;
  }
}
