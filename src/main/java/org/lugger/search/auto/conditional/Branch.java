package org.lugger.search.auto.conditional;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.lugger.belief.BeliefSpace;
import org.lugger.search.auto.bestfirst.Search;
import org.lugger.search.auto.greedy.Context;
import org.lugger.search.auto.greedy.ShortCut;
import org.lugger.search.auto.greedy.Shortener;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;

/** A way that the search has found for the assumed world, and the means to improve it. */
final class Branch {
  private final Context context;
  private final BranchSpace space;

  /** One more than there are actions. */
  private final List<BranchSpace.State> states = new ArrayList<>();

  private final List<Action> actions = new ArrayList<>();

  Branch(Context context, BranchSpace space, List<Search.Node<BranchSpace.State>> path) {
    this.context = context;
    this.space = space;
    states.add(path.get(0).state);
    append(path);
  }

  private void append(List<Search.Node<BranchSpace.State>> path) {
    for (Search.Node<BranchSpace.State> node : path.subList(1, path.size())) {
      states.add(node.state);
      actions.add(context.action(node.action));
    }
  }

  int length() {
    return actions.size();
  }

  /** The state before the step. */
  BranchSpace.State state(int step) {
    return states.get(step);
  }

  Action action(int step) {
    return actions.get(step);
  }

  /**
   * To join a finished sub-plan after a reading may take fewer nodes than the way that was found.
   */
  boolean rejoin() {
    for (int at = 0; at + 2 < length(); at++) {
      if (at == 0 || actions.get(at - 1).senses()) {
        Search<BranchSpace.State> nearby = new ShortCut<>(context, space, space);
        nearby.start(states.get(at));
        nearby.runUntil(Long.MAX_VALUE);
        List<Search.Node<BranchSpace.State>> way = nearby.path();
        if (!way.isEmpty() && at + way.size() <= length()) {
          replaceFrom(at, way);
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Ends the branch with a sensor that tells more than one of its own, if it finds one. The first
   * of a plan must be better by far, and is sought ever more seldom.
   */
  boolean askBetter(Backoff backoff, boolean isFirst) {
    for (int at = 0; at < length(); at++) {
      if (states.get(at + 1).siblings.size() > 1
          && (!isFirst || (isUneven(states.get(at + 1).siblings) && backoff.isDue()))) {
        int from = firstPreparation(at);
        int[] better =
            new SensorChoice(context, space, states.get(from))
                .betterThan(steps(from, at + 1), isFirst);
        if (better != null && endWith(from, better)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one reading has so many of the worlds that a sensor could tell twice as much. */
  private boolean isUneven(List<BeliefSpace.Reading> readings) {
    double all = 0;
    double most = 0;
    for (BeliefSpace.Reading reading : readings) {
      double worlds = context.beliefs().size(reading.belief());
      all += worlds;
      most = Math.max(most, worlds);
    }
    return most / all >= Math.sqrt(1.0 / readings.size());
  }

  /** The first of the steps just before a sensor that change what it, or one of them, reads. */
  private int firstPreparation(int sensor) {
    BitSet read = new BitSet();
    for (int at = sensor; ; at--) {
      Action action = actions.get(at);
      action.precondition().addFluentsTo(read);
      for (Formula observed : action.observations()) {
        observed.addFluentsTo(read);
      }
      for (Effect effect : action.effects()) {
        effect.condition().addFluentsTo(read);
      }
      if (at == 0 || states.get(at).siblings.size() > 1 || !changesAny(actions.get(at - 1), read)) {
        return at;
      }
    }
  }

  private static boolean changesAny(Action action, BitSet fluents) {
    for (Effect effect : action.effects()) {
      if (effect.changesAny(fluents)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts the steps in the place of all from the given one on, if they apply and end in a real
   * question.
   */
  private boolean endWith(int from, int[] steps) {
    List<Search.Node<BranchSpace.State>> way =
        new ArrayList<>(List.of(new Search.Node<>(states.get(from), null, -1)));
    for (int action : steps) {
      Search.Node<BranchSpace.State> last = way.get(way.size() - 1);
      BranchSpace.State next = space.next(last.state, action);
      if (next == null) {
        return false;
      }
      way.add(new Search.Node<>(next, last, action));
    }
    if (way.get(steps.length).state.siblings.size() == 1) {
      return false;
    }
    replaceFrom(from, way);
    return true;
  }

  private void replaceFrom(int at, List<Search.Node<BranchSpace.State>> way) {
    states.subList(at + 1, states.size()).clear();
    actions.subList(at, length()).clear();
    append(way);
  }

  private int[] steps(int from, int to) {
    int[] steps = new int[to - from];
    for (int at = from; at < to; at++) {
      steps[at - from] = actions.get(at).id();
    }
    return steps;
  }

  /**
   * Where it acts on a guess and then asks, it asks first, which spares the other readings the act.
   */
  void askFirst() {
    for (int at = 1; at < length(); at++) {
      Action sensor = actions.get(at);
      if (sensor.effects().isEmpty() && actsOnGuess(actions.get(at - 1), sensor)) {
        BranchSpace.State asked = space.next(states.get(at - 1), sensor.id());
        BranchSpace.State acted =
            asked == null ? null : space.next(asked, actions.get(at - 1).id());
        if (asked != null && states.get(at + 1).equals(acted)) {
          Collections.swap(actions, at - 1, at);
          states.set(at, asked);
          states.set(at + 1, acted);
        }
      }
    }
  }

  private static boolean actsOnGuess(Action action, Action sensor) {
    BitSet observed = new BitSet();
    for (Formula observation : sensor.observations()) {
      observation.addFluentsTo(observed);
    }
    BitSet guessed = new BitSet();
    for (Effect effect : action.effects()) {
      effect.condition().addFluentsTo(guessed);
    }
    return guessed.intersects(observed);
  }

  void shorten(long patience) {

    Shortener<BranchSpace.State> shortener = new Shortener<>(context, space);
    int[] steps = shortener.shorten(steps(0, length()), states.get(0), patience);
    states.clear();
    states.addAll(shortener.states());
    actions.clear();
    for (int action : steps) {
      actions.add(context.action(action));
    }
  }
}
