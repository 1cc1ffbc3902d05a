package org.lugger.search.auto.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.tuning.Tuning;

/**
 * Changes a short sequence at random, a step at a time, and keeps changes that fail the goal no
 * more often, or only a little more. It can mend an early step, which no search forwards does.
 */
public final class Annealing<S> extends Search<S> {
  private final Context context;
  private final Space<S> space;
  private final SplittableRandom random;

  /** The start, and the state after each step. */
  private List<Node<S>> path = new ArrayList<>();

  private double worlds;
  private double failures;
  private double fewest = Double.POSITIVE_INFINITY;

  public Annealing(Context context, Space<S> space) {
    super(space, context.work(), context.progress());
    this.context = context;
    this.space = space;
    random = new SplittableRandom(context.seed());
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  protected void expand(Node<S> start) {
    path.add(start);
    worlds = space.size(start.state);
    failures = failuresOf(start);
  }

  private double failuresOf(Node<S> node) {
    Worlds view = space.view(node.state);
    return (double) context.simulator().goalFailures(view) / view.lanes();
  }

  @Override
  protected boolean step() {
    int actions = context.task().actions().size();
    if (actions == 0) {
      return false;
    }
    int kept = 1 + random.nextInt(path.size());
    List<Node<S>> changed = new ArrayList<>(path.subList(0, kept));
    // Mostly it replaces the next step, and else it inserts one or drops one.
    int kind = random.nextInt(8);
    boolean inserts = kind < 2 && path.size() <= Tuning.Greedy.LONGEST_ANNEALED;
    if (kind < 7 && !extend(changed, random.nextInt(actions))) {
      return true;
    }
    for (int at = inserts ? kept : kept + 1; at < path.size(); at++) {
      extend(changed, path.get(at).action);
    }
    Node<S> end = changed.get(changed.size() - 1);
    double now = failuresOf(end);
    if (now == 0 && space.isGoal(end.state)) {
      arrive(end);
    } else if (changed.size() <= Tuning.Greedy.LONGEST_ANNEALED + 1
        && (now <= failures
            || random.nextDouble()
                < StrictMath.exp((failures - now) * worlds / Tuning.Greedy.TEMPERATURE))) {
      path = changed;
      failures = now;
      if (now < fewest) {
        fewest = now;
        noteProgress();
      }
    }
    return true;
  }

  /** Adds the step if it applies, and says so. */
  private boolean extend(List<Node<S>> steps, int action) {
    Node<S> last = steps.get(steps.size() - 1);
    context.progress().addGenerated(1);
    S next = space.next(last.state, action);
    return next != null && steps.add(new Node<>(next, last, action));
  }
}
