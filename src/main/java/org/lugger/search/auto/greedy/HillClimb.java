package org.lugger.search.auto.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.tuning.Tuning;

/**
 * Enforced hill-climbing: it searches a {@link Plateau} for a lower state, and goes on from there.
 * It rates few successors, so its work follows the length of its plan. It goes back only from a
 * dead end.
 */
public final class HillClimb<S> extends Search<S> {
  private final Context context;
  private final Space<S> space;
  private final Slope slope;
  private final DeadEndGuard guard;
  private final Macros macros = new Macros();

  /** The states that it has gone on from. So many of them are known to be no dead ends. */
  private final List<Node<S>> bases = new ArrayList<>();

  private int liveBases = 1;

  /** That of the last base, once it is being searched. */
  private @Nullable Plateau<S> plateau;

  private boolean hasRepeated;

  /** Plateaus in a row on which looking ahead was of no use. */
  private int vainLooks;

  public HillClimb(Context context, Space<S> space, Slope slope) {
    super(space, context.work(), context.progress());
    this.context = context;
    this.space = space;
    this.slope = slope;
    guard = new DeadEndGuard(context);
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  /** The way so far, if it has removed most of the doubt. */
  @Override
  public int[] opening() {
    return !bases.isEmpty() && 2 * space.doubt(lastBase().state) < space.doubt(bases.get(0).state)
        ? actionsTo(lastBase())
        : super.opening();
  }

  @Override
  public int heldStates() {
    return plateau == null ? 0 : plateau.size();
  }

  @Override
  protected void expand(Node<S> node) {
    bases.add(node);
    plateau = null;
  }

  private Node<S> lastBase() {
    return bases.get(bases.size() - 1);
  }

  @Override
  protected boolean step() {
    boolean isStuck = plateau != null && plateau.isExhausted();
    if (liveBases < bases.size() && (isStuck || guard.canAffordTest())) {
      return testBase();
    }
    if (!isStuck) {
      long before = context.work().done();
      climb();
      guard.earn(context.work().done() - before);
    }
    return !isStuck;
  }

  private void climb() {
    if (plateau == null) {
      Descents<S> descents = new Descents<>(lastBase(), context, space, slope, guard);
      if (macros.replay(descents)) {
        leave(descents);
        return;
      }
      boolean looksAhead =
          slope != Slope.NEAREST_FACT
              && (vainLooks < Tuning.Greedy.VAIN_LOOKS || Integer.bitCount(vainLooks) == 1);
      plateau = new Plateau<>(descents, context, space, looksAhead, macros.lastAction());
      hasRepeated = false;
    }
    Plateau<S> current = plateau;
    current.expandNext();
    if (!hasRepeated && current.looksLong()) {
      hasRepeated = true;
      Macros.repeatEach(current.descents, context.fluents());
    }
    if (current.isCrossed()) {
      vainLooks = current.hasImprovedOnFirstGain() ? 0 : vainLooks + 1;
      leave(current.descents);
    }
  }

  private void leave(Descents<S> descents) {
    Descents.Way<S> way = Objects.requireNonNull(descents.best());
    noteProgress();
    macros.remember(way, descents.bestGain());
    if (descents.bestGain() == Double.POSITIVE_INFINITY) {
      arrive(way.node());
    } else {
      expand(way.node());
    }
  }

  /** From a dead end it goes back; false if there is nowhere to go. */
  private boolean testBase() {
    if (guard.passesTest(space.view(lastBase().state))) {
      liveBases = bases.size();
      return true;
    }
    while (bases.size() >= liveBases && guard.rulesOut(lastBase().state, space)) {
      bases.remove(bases.size() - 1);
    }
    macros.forget();
    plateau = null;
    return bases.size() >= liveBases;
  }
}
