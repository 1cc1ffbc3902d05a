package org.lugger.plan.check;

import static org.lugger.plan.GroundPlan.END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.lugger.bdd.BddEngine;
import org.lugger.belief.Belief;
import org.lugger.belief.BeliefSpace;
import org.lugger.belief.Regression;
import org.lugger.plan.GroundPlan;
import org.lugger.support.Multimaps;

/**
 * The states in which a plan, loops and all, can get to each of its nodes, and the ways by which
 * they get there.
 */
public final class Reachability {
  /** States that came to a node from another one, which they had entered among {@code before}. */
  private record Arrival(int from, Belief before, Belief states) {}

  private final BeliefSpace space;
  private final GroundPlan plan;
  private final int[] order;
  private final int[] places;
  private final @Nullable Belief[] entering;
  private final Map<Integer, List<Arrival>> arrivals = new HashMap<>();
  private final BitSet due = new BitSet();

  /** Lets the engine collect. What it finds is kept until it is {@linkplain #release released}. */
  public Reachability(BeliefSpace space, GroundPlan plan, Belief start) {
    this(space, plan, start, END);
  }

  /** Stops at a node. In a plan without loops, all its states have arrived by then. */
  Reachability(BeliefSpace space, GroundPlan plan, Belief start, int last) {
    this.space = space;
    this.plan = plan;
    order = plan.order();
    places = new int[plan.nodes().size()];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    entering = new Belief[places.length];
    arrive(plan.root(), new Arrival(END, start, start));
    for (int place = due.nextSetBit(0);
        place >= 0 && order[place] != last;
        place = nextDue(place)) {
      due.clear(place);
      space.deadline().check();
      space.engine().collect();
      leave(order[place]);
    }
  }

  /** Whole sweeps bring a loop's states together before they go round again. */
  private int nextDue(int place) {
    int later = due.nextSetBit(place + 1);
    return later >= 0 ? later : due.nextSetBit(0);
  }

  private void leave(int node) {
    Belief before = Objects.requireNonNull(entering[node]);
    List<@Nullable Belief> taken = taken(node);
    for (int edge = 0; edge < taken.size(); edge++) {
      Belief states = taken.get(edge);
      if (states != null) {
        arrive(plan.nodes().get(node).next().get(edge).to(), new Arrival(node, before, states));
      }
    }
  }

  private void arrive(int node, Arrival arrival) {
    if (node == END) {
      return;
    }
    Belief earlier = entering[node];
    Belief all = earlier == null ? arrival.states() : space.union(earlier, arrival.states());
    if (!all.equals(earlier)) {
      entering[node] = space.keep(all);
      if (earlier != null) {
        space.release(earlier);
      }
      space.keep(arrival.before());
      space.keep(arrival.states());
      Multimaps.listAt(arrivals, node).add(arrival);
      due.set(places[node]);
    }
  }

  /** Null if the plan never gets there. */
  public @Nullable Belief entering(int node) {
    return entering[node];
  }

  /** By edge, the states that leave the node by it; null where none does. */
  public List<@Nullable Belief> taken(int node) {
    return exits(node).taken();
  }

  Exits exits(int node) {
    return new Exits(space, plan.nodes().get(node), entering[node]);
  }

  /**
   * Follows a fault at a node back to an initial world, one state at a time.
   *
   * @param draws whether each state is drawn, with a fixed seed, or else is the first that serves
   */
  Flaw trace(int node, Exits.Fault fault, boolean draws) {
    Regression regression = new Regression(space);
    int wanted =
        fault.isAfterAction()
            ? sources(
                node,
                one(fault.states(), draws),
                Objects.requireNonNull(entering[node]),
                regression)
            : space.states(fault.states());
    List<Integer> way = new ArrayList<>();
    // The first arrival that has a state rests on earlier ones only, so this ends.
    for (int at = node; at != END; ) {
      space.deadline().check();
      way.add(at);
      for (Arrival arrival : arrivals.getOrDefault(at, List.of())) {
        int came = space.engine().and(wanted, space.states(arrival.states()));
        if (came != BddEngine.FALSE) {
          at = arrival.from();
          wanted =
              at == END
                  ? came
                  : sources(at, one(space.belief(came), draws), arrival.before(), regression);
          break;
        }
      }
    }
    Collections.reverse(way);
    return new Flaw(fault.kind(), node, space.anyWorld(space.belief(wanted)), way);
  }

  private Belief one(Belief states, boolean draws) {
    return draws ? space.sample(states, 0, new Random(0)) : space.only(space.anyWorld(states));
  }

  /** The states among {@code before} that the node's action may turn into one of {@code after}. */
  private int sources(int node, Belief after, Belief before, Regression regression) {
    int sources = regression.mayReach(space.states(after), plan.nodes().get(node).action());
    return space.engine().and(sources, space.states(before));
  }

  public void release() {
    for (Map.Entry<Integer, List<Arrival>> node : arrivals.entrySet()) {
      space.release(Objects.requireNonNull(entering[node.getKey()]));
      for (Arrival arrival : node.getValue()) {
        space.release(arrival.before());
        space.release(arrival.states());
      }
    }
    arrivals.clear();
  }
}
