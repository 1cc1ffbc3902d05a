package org.lugger.search.auto.greedy;

import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning;
import org.lugger.support.Bits;

/**
 * Eager greedy search by a measure that is cheap enough to take of every successor. It crosses
 * plateaus breadth first, so its plans are short where the measure fits the task.
 */
public final class MeasureSearch<S> extends Search<S> {
  /** What to bring down first. */
  public enum Criterion {
    GOAL_FAILURES,
    WORLDS
  }

  /** A successor. It is made again when its turn comes, since most turns never do. */
  private record Entry<S>(Node<S> parent, int action, double first, double second, long age)
      implements Comparable<Entry<S>> {
    @Override
    public int compareTo(Entry<S> other) {
      if (first != other.first) {
        return Double.compare(first, other.first);
      }
      return second != other.second
          ? Double.compare(second, other.second)
          : Long.compare(age, other.age);
    }
  }

  /** In memory. */
  private static final int ENTRIES_PER_STATE = 8;

  private final Context context;
  private final Space<S> space;
  private final Novelty novelty;
  private final Criterion measure;

  private final Queue<Entry<S>> queue = new PriorityQueue<>();

  /** Visited states that were not novel, and wait to be expanded. */
  private final Queue<Entry<S>> stale = new PriorityQueue<>();

  private @Nullable Entry<S> best;
  private long queued;
  private long turn;

  public MeasureSearch(Context context, Space<S> space, Criterion measure) {
    super(space, context.work(), context.progress());
    this.context = context;
    this.space = space;
    novelty = new Novelty(context);
    this.measure = measure;
  }

  @Override
  protected boolean step() {

    if (!stale.isEmpty()
        && (queue.isEmpty() || ++turn % Tuning.Greedy.TURNS_PER_STALE_STATE == 0)) {
      queueSuccessors(stale.remove().parent);
    } else if (!queue.isEmpty()) {
      Entry<S> entry = queue.remove();
      visit(entry.parent, entry.action);
    } else {
      return false;
    }

    return true;
  }

  @Override
  public int heldStates() {
    return visited().size() + queue.size() / ENTRIES_PER_STATE;
  }

  @Override
  protected void expand(Node<S> node) {
    Entry<S> rating = rate(node, -1, node.state);
    Worlds view = space.view(node.state);

    if (best == null || rating.compareTo(best) < 0) {
      best = rating;
      noteProgress();
    }
    long level =
        Bits.mix(Double.doubleToLongBits(rating.first)) + Double.doubleToLongBits(rating.second);
    if (novelty.isNovel(view, Bits.mix(level) + view.unknown())) {
      queueSuccessors(node);
    } else {
      stale.add(rating);
    }
  }

  private void queueSuccessors(Node<S> node) {
    Worlds view = space.view(node.state);
    int[] actions = context.simulator().applicable(view);
    context.progress().addGenerated(actions.length);
    for (int action : actions) {
      S next = space.next(node.state, action);
      if (next != null && !next.equals(node.state) && !visited().contains(next)) {
        queued++;
        queue.add(rate(node, action, next));
      }
    }
  }

  private Entry<S> rate(Node<S> parent, int action, S state) {
    Worlds view = space.view(state);
    double failures = (double) context.simulator().goalFailures(view) / view.lanes();
    if (failures == 0 && space.isGoal(state)) {
      return new Entry<>(parent, action, -1, -1, queued);
    }
    return switch (measure) {
      case GOAL_FAILURES -> new Entry<>(parent, action, failures, view.unknown(), queued);
      case WORLDS -> new Entry<>(parent, action, space.size(state), failures, queued);
    };
  }
}
