package org.lugger.search.auto.bestfirst;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.search.Progress;
import org.lugger.support.Work;

/**
 * A search for a sequence of actions, which can be run a little at a time. A complete one tries
 * every action in every state that is no dead end, so running out of states proves that there is no
 * such sequence.
 */
public abstract class Search<S> {
  /** A state, and the way to it. */
  public static final class Node<S> {
    public final S state;
    public final @Nullable Node<S> parent;
    public final int action;

    public Node(S state, @Nullable Node<S> parent, int action) {
      this.state = state;
      this.parent = parent;
      this.action = action;
    }
  }

  private final StateSpace<S> space;
  private final Work work;
  private final Progress progress;
  private final Set<S> visited = new HashSet<>();
  private @Nullable Node<S> goal;
  private @Nullable Node<S> unvisitedStart;
  private int advances;

  protected Search(StateSpace<S> space, Work work, Progress progress) {
    this.space = space;
    this.work = work;
    this.progress = progress;
  }

  /** Visits at most one more state; false if none is left. */
  protected abstract boolean step();

  /** Queues the ways on from a new state that is no goal. */
  protected abstract void expand(Node<S> node);

  /** Takes one step; true if the search has ended. */
  public final boolean advance() {
    return runUntil(work.done() + 1);
  }

  /** Searches until the work count reaches the limit; true if the search has ended. */
  public final boolean runUntil(long limit) {
    while (goal == null && work.done() < limit) {
      work.add(50);
      if (unvisitedStart != null) {
        Node<S> root = unvisitedStart;
        unvisitedStart = null;
        visit(root);
      } else if (!step()) {
        return true;
      }
    }
    return goal != null;
  }

  /** To be called once, before the first step. */
  public final void start(S state) {

    unvisitedStart = new Node<>(state, null, -1);
  }

  protected final void visit(Node<S> parent, int action) {
    S state = space.next(parent.state, action);
    progress.addGenerated(1);
    if (state != null) {
      visit(new Node<>(state, parent, action));
    }
  }

  private void visit(Node<S> node) {
    if (!visited.add(node.state)) {
      return;
    }
    if (space.isGoal(node.state)) {
      goal = node;
    } else {
      progress.addExpanded(1);
      expand(node);
    }
  }

  /** Ends the search at a goal that was found without a visit. */
  protected final void arrive(Node<S> node) {
    goal = node;
  }

  /** Whether its end without a plan proves that there is none. */
  public boolean isComplete() {
    return true;
  }

  /** Says whether the state is new. */
  protected final boolean markVisited(S state) {
    return visited.add(state);
  }

  /** Notes that a state is better than all before it. */
  protected final void noteProgress() {
    advances++;
  }

  /** How often that has happened. */
  public final int advances() {
    return advances;
  }

  /** Its use of memory, in states. */
  public int heldStates() {
    return visited.size();
  }

  /** Not to be changed. */
  public final Set<S> visited() {
    return visited;
  }

  /** The nodes from the start to a goal; empty if none was found. */
  public final List<Node<S>> path() {
    return pathTo(goal);
  }

  private List<Node<S>> pathTo(@Nullable Node<S> end) {
    List<Node<S>> path = new ArrayList<>();
    for (Node<S> node = end; node != null; node = node.parent) {
      path.add(node);
    }
    Collections.reverse(path);
    return path;
  }

  /** The actions of that path; null if none was found. */
  public final int @Nullable [] plan() {
    return goal == null ? null : actionsTo(goal);
  }

  /** If it ended without a plan, steps that another search may well go on from. */
  public int[] opening() {
    return new int[0];
  }

  protected final int[] actionsTo(Node<S> end) {
    List<Node<S>> path = pathTo(end);
    int[] plan = new int[path.size() - 1];
    for (int step = 0; step < plan.length; step++) {
      plan[step] = path.get(step + 1).action;
    }
    return plan;
  }
}
