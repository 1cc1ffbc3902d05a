package org.lugger.search.auto.policy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.plan.GroundPlan;
import org.lugger.search.SearchContext;
import org.lugger.search.SearchResult;
import org.lugger.search.auto.policy.ControllerNode.Link;
import org.lugger.search.auto.weak.Determinisation;
import org.lugger.search.auto.weak.State;
import org.lugger.search.auto.weak.SuccessorGenerator;
import org.lugger.search.auto.weak.WeakPlanner;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Task;

/**
 * Plans with loops for an agent that sees all: each open outcome gets a weak plan. It is complete.
 */
final class ControllerPlanner implements Determinisation<State> {
  private final SearchContext run;
  private final Task task;
  private final SuccessorGenerator successors;
  private final State firstWorld;
  private final WeakPlanner weak;
  private final boolean mayStandStill;
  private Controller controller;
  private int deadEndsMet;

  /** A plan without loops has no use for an action that may leave the state as it is. */
  ControllerPlanner(SearchContext run, boolean mayStandStill) {
    this.run = run;
    this.mayStandStill = mayStandStill;
    task = run.task();
    successors = new SuccessorGenerator(task);
    BitSet world = new BitSet();
    task.initial().trueFluents().forEach(world::set);
    firstWorld =
        State.of(
            task,
            task.initial().isOneWorld()
                ? world
                : run.space().world(run.space().initial(), BigInteger.ZERO));
    weak = new WeakPlanner(run, successors, firstWorld);
    controller = new Controller(successors, run.deadline());
  }

  SearchResult solve() {
    GroundPlan plan = null;
    // Repairs leave detours, so after many dead ends, and once at the end, it starts again.
    for (int before = -1; before < deadEndsMet; ) {
      before = deadEndsMet;
      controller = new Controller(successors, run.deadline());
      Link failed = closeAll(2 * before + 1);
      if (failed != null && failed.from == null) {
        return new SearchResult.Unsolvable(
            "whatever the agent does, some outcomes keep it from the goal for good");
      }
      if (failed == null) {
        GroundPlan found = Branching.of(controller, task);
        if (plan != null) {
          return new SearchResult.Found(found.size() < plan.size() ? found : plan);
        }
        plan = found;
      }
    }
    return new SearchResult.Found(Objects.requireNonNull(plan));
  }

  /**
   * Null if all links are closed. Else a start that is a dead end, or the link that made so many.
   */
  private @Nullable Link closeAll(int mostDeadEnds) {
    for (State world = firstWorld; world != null; world = unservedWorld()) {
      controller.addStart(world);
      for (Link link = controller.nextOpen(); link != null; link = controller.nextOpen()) {
        run.deadline().check();
        List<Transition<State>> path =
            isSolved(link.state) ? List.of() : weak.plan(this, link.state, hint(link));
        if (path != null) {
          controller.close(link, path);
        } else if (++deadEndsMet >= mostDeadEnds || link.from == null) {
          return link;
        } else {
          controller.dropRisky(weak.deadEnds());
        }
      }
    }
    return null;
  }

  /** The needs of the node that the best outcome of the same action leads to. */
  private static int[] hint(Link link) {
    ControllerNode best = null;
    for (Link other : link.from == null ? List.<Link>of() : link.from.outgoing) {
      if (other.to != null
          && other.to.distance < (best == null ? ControllerNode.CUT_OFF : best.distance)) {
        best = other.to;
      }
    }
    return best == null ? new int[0] : best.needs();
  }

  private @Nullable State unservedWorld() {
    if (task.initial().isOneWorld()) {
      return null;
    }
    BeliefSpace space = run.space();
    space.engine().collect();
    Belief left = space.initial();
    for (Link start : controller.starts()) {
      int[] needs = Objects.requireNonNull(start.to).needs();
      left =
          space.where(
              left, Formula.and(Arrays.stream(needs).mapToObj(Formula::literal).toList()).negate());
      if (left == null) {
        return null;
      }
    }
    return State.of(task, space.world(left, BigInteger.ZERO));
  }

  @Override
  public State state(State place) {
    return place;
  }

  @Override
  public int doubt(State place) {
    return 0;
  }

  @Override
  public boolean isSolved(State place) {
    return place.holds(task.goal()) || controller.serving(place) != null;
  }

  @Override
  public @Nullable State after(State place, Action action, int outcome) {
    List<List<Effect>> outcomes = successors.outcomes(action);
    State wished = null;
    for (int i = 0; i < outcomes.size(); i++) {
      State next = place.after(outcomes.get(i));
      if (weak.deadEnds().contains(next) || (!mayStandStill && next.equals(place))) {
        return null;
      }
      wished = i == outcome ? next : wished;
    }
    return wished;
  }

  @Override
  public void markDead(Set<State> places) {
    weak.deadEnds().addAll(places);
  }
}
