package org.lugger.search.auto.greedy;

import java.util.ArrayDeque;
import java.util.Queue;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.tuning.Tuning;

/** Looks a few steps around for a goal, breadth first and without sensing. */
public final class ShortCut<S> extends Search<S> {
  /** What is left to do in a goal state. */
  public interface Remainder<S> {
    int lengthFrom(S state);
  }

  private final Context context;
  private final Space<S> space;
  private final Queue<Node<S>> queue = new ArrayDeque<>();
  private final Remainder<S> remainder;
  private int tries;

  /** Of the goals that one state leads to, it takes the one with the least left to do. */
  public ShortCut(Context context, Space<S> space, Remainder<S> remainder) {
    super(space, context.work(), context.progress());
    this.context = context;
    this.space = space;
    this.remainder = remainder;
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  protected void expand(Node<S> node) {
    queue.add(node);
  }

  @Override
  protected boolean step() {
    Node<S> node = queue.poll();
    if (node == null || tries >= Tuning.Conditional.STATES_FOR_A_SHORT_CUT) {
      return false;
    }
    Node<S> best = null;
    for (int action : context.simulator().applicable(space.view(node.state))) {
      S next =
          context.action(action).senses() || tries++ >= Tuning.Conditional.STATES_FOR_A_SHORT_CUT
              ? null
              : space.next(node.state, action);
      if (next == null || !markVisited(next)) {
        continue;
      }
      Node<S> child = new Node<>(next, node, action);
      if (!space.isGoal(next)) {
        queue.add(child);
      } else if (best == null || remainder.lengthFrom(next) < remainder.lengthFrom(best.state)) {
        best = child;
      }
    }
    if (best != null) {
      arrive(best);
    }
    return true;
  }
}
