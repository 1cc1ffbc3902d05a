package org.lugger.search.auto.policy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.policy.ControllerNode.Link;
import org.lugger.search.auto.weak.DeadEnds;
import org.lugger.search.auto.weak.Determinisation;
import org.lugger.search.auto.weak.State;
import org.lugger.search.auto.weak.SuccessorGenerator;
import org.lugger.support.IntList;
import org.lugger.support.Multimaps;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/**
 * A plan in the making, for an agent that sees all. Whatever has a node's needs has, after an
 * outcome, the needs of the node that it is linked to: needs are regressed through links, and a
 * link is cut when its witness lacks one. Links are made only to nodes that can reach the goal. So
 * the plan is valid once no link is open.
 */
final class Controller {
  private record Need(ControllerNode node, int literal) {}

  private final SuccessorGenerator successors;
  private final Work work;
  private final List<Link> starts = new ArrayList<>();
  private final Map<State, ControllerNode> nodes = new LinkedHashMap<>();

  /** Each node under one fluent that it needs to be true, or else under -1. */
  private final Map<Integer, List<ControllerNode>> watching = new HashMap<>();

  private final Deque<Link> open = new ArrayDeque<>();
  private final Deque<Need> unregressed = new ArrayDeque<>();

  /** Whether distances, reachability and the open links must be found anew. */
  private boolean stale;

  Controller(SuccessorGenerator successors, Work work) {
    this.successors = successors;
    this.work = work;
  }

  List<Link> starts() {
    return starts;
  }

  void addStart(State world) {
    Link start = new Link(null, List.of(), world);
    starts.add(start);
    open.add(start);
  }

  /** A link that the plan can get to and that leads nowhere yet; null if there is none. */
  @Nullable Link nextOpen() {
    if (stale) {
      survey();
    }
    while (!open.isEmpty() && open.element().to != null) {
      open.remove();
    }
    return open.peek();
  }

  /** The nearest to the goal of the nodes that serve the state; null if none does. */
  @Nullable ControllerNode serving(State state) {
    ControllerNode best = nearest(watching.get(-1), state, null);
    for (int fluent = state.nextTrue(0); fluent >= 0; fluent = state.nextTrue(fluent + 1)) {
      best = nearest(watching.get(fluent), state, best);
    }
    return best;
  }

  private @Nullable ControllerNode nearest(
      @Nullable List<ControllerNode> candidates, State state, @Nullable ControllerNode soFar) {
    ControllerNode best = soFar;
    work.add(candidates == null ? 5 : 5 + 6L * candidates.size());
    for (int i = 0; candidates != null && i < candidates.size(); i++) {
      ControllerNode node = candidates.get(i);
      if (node.distance < (best == null ? ControllerNode.CUT_OFF : best.distance)
          && node.serves(state)) {
        best = node;
      }
    }
    return best;
  }

  /** Closes the link by a weak plan from its state to the goal, or to a node that serves. */
  void close(Link link, List<Determinisation.Transition<State>> path) {
    ControllerNode next =
        solvedNodeAt(path.isEmpty() ? link.state : path.get(path.size() - 1).to());
    stale |= !next.reachable && next.action != null;
    List<ControllerNode> made = new ArrayList<>();
    for (int i = path.size() - 1; i >= 0; i--) {
      work.add(300);
      ControllerNode node =
          nodeFor(i == 0 ? link.state : path.get(i - 1).to(), path.get(i).action());
      node.distance = next.distance + 1;
      join(node.outgoing.get(path.get(i).outcome()), next);
      made.add(node);
      next = node;
    }
    // The link's own node may have been given another action on the path.
    if (link.from == null || link.from.outgoing.contains(link)) {
      stale |= link.from != null && link.from.distance == ControllerNode.CUT_OFF;
      join(link, next);
    }
    for (int i = made.size() - 1; i >= 0; i--) {
      made.get(i).reachable = true;
      append(made.get(i).outgoing, open);
    }
  }

  private ControllerNode solvedNodeAt(State state) {
    Formula goal = successors.task().goal();
    ControllerNode solved = serving(state);
    if (solved != null && (solved.action == null || !state.holds(goal))) {
      return solved;
    }
    ControllerNode end = new ControllerNode(state);
    end.distance = 0;
    IntList reasons = new IntList();
    state.support(goal, reasons);
    need(end, reasons);
    register(end);
    return end;
  }

  /**
   * A node that lost its path to the goal is used again with its needs, which makes sure of an end.
   */
  private ControllerNode nodeFor(State witness, Action action) {
    ControllerNode earlier = nodes.get(witness);
    ControllerNode node = earlier == null ? new ControllerNode(witness) : earlier;
    cutAll(node.outgoing);
    node.outgoing.clear();
    node.action = action;
    for (List<Effect> effects : successors.outcomes(action)) {
      node.outgoing.add(new Link(node, effects, witness.after(effects)));
    }
    IntList reasons = new IntList();
    witness.support(action.precondition(), reasons);
    need(node, reasons);
    if (earlier == null) {
      register(node);
    } else {
      stale = true;
    }
    return node;
  }

  private void register(ControllerNode node) {
    nodes.put(node.witness, node);
    int rarest = -1;
    for (int literal : node.needs()) {
      int fluent = Literals.fluent(literal);
      if (Literals.isPositive(literal)
          && (rarest < 0 || watchers(fluent).size() < watchers(rarest).size())) {
        rarest = fluent;
      }
    }
    watchers(rarest).add(node);
  }

  private List<ControllerNode> watchers(int fluent) {
    return Multimaps.listAt(watching, fluent);
  }

  /** Drops the nodes whose action may lead their witness into a dead end. */
  void dropRisky(DeadEnds deadEnds) {
    work.add(40L * nodes.size());
    Set<ControllerNode> risky = new HashSet<>();
    for (ControllerNode node : nodes.values()) {
      if (node.mayLeadInto(deadEnds)) {
        risky.add(node);
        cutAll(node.outgoing);
        cutAll(List.copyOf(node.incoming));
      }
    }
    nodes.values().removeAll(risky);
    for (List<ControllerNode> watchers : watching.values()) {
      watchers.removeAll(risky);
    }
    stale = true;
  }

  private void join(Link link, ControllerNode to) {
    link.to = to;
    to.incoming.add(link);
    for (int literal : to.needs()) {
      demand(link, literal);
    }
    while (!unregressed.isEmpty()) {
      Need need = unregressed.remove();
      List<Link> incoming = need.node.incoming;
      for (int i = incoming.size() - 1; i >= 0; i--) {
        demand(incoming.get(i), need.literal);
      }
    }
  }

  private void demand(Link link, int literal) {
    work.add(15);
    ControllerNode from = link.from;
    if (!link.state.holds(literal)) {
      cut(link);
    } else if (from != null && link.to != null) {
      IntList reasons = new IntList();
      from.witness.regress(literal, link.effects, reasons);
      need(from, reasons);
    }
  }

  private void need(ControllerNode node, IntList literals) {
    for (int i = 0; i < literals.size(); i++) {
      if (node.need(literals.get(i)) && !node.incoming.isEmpty()) {
        unregressed.add(new Need(node, literals.get(i)));
      }
    }
  }

  private void cutAll(List<Link> links) {
    for (Link link : links) {
      cut(link);
    }
  }

  /** The queue's own {@code addAll} links a lambda. */
  private static void append(List<Link> links, Deque<Link> queue) {
    for (Link link : links) {
      queue.add(link);
    }
  }

  private void cut(Link link) {
    if (link.to != null) {
      link.to.incoming.remove(link);
      link.to = null;
      stale = true;
    }
  }

  /** Finds anew each node's distance, and the open links that the plan can get to. */
  void survey() {
    stale = false;
    work.add(40L * nodes.size());
    Deque<ControllerNode> backwards = new ArrayDeque<>();
    for (ControllerNode node : nodes.values()) {
      node.reachable = false;
      node.distance = node.action == null ? 0 : ControllerNode.CUT_OFF;
      if (node.action == null) {
        backwards.add(node);
      }
    }
    while (!backwards.isEmpty()) {
      ControllerNode node = backwards.remove();
      for (Link entry : node.incoming) {
        if (entry.from != null && entry.from.distance == ControllerNode.CUT_OFF) {
          entry.from.distance = node.distance + 1;
          backwards.add(entry.from);
        }
      }
    }
    open.clear();
    Deque<Link> forwards = new ArrayDeque<>();
    append(starts, forwards);
    while (!forwards.isEmpty()) {
      Link link = forwards.remove();
      if (link.to == null) {
        open.add(link);
      } else if (!link.to.reachable) {
        link.to.reachable = true;
        append(link.to.outgoing, forwards);
      }
    }
  }
}
