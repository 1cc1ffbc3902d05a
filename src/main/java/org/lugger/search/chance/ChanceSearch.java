package org.lugger.search.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.chance.ChanceSpace;
import org.lugger.chance.Distribution;
import org.lugger.plan.GroundPlan;
import org.lugger.plan.PlanBuilder;
import org.lugger.search.Progress;
import org.lugger.search.SearchResult;
import org.lugger.support.Probabilities;
import org.lugger.task.Action;
import org.lugger.task.Task;

/**
 * Best-first search over exact distributions, with or without sensors, that can be run a step at a
 * time. Without sensors it is A*. Gains in probability are passed up to the root, until that meets
 * the threshold. Any method may throw {@link org.lugger.chance.TableTooLarge}.
 */
public final class ChanceSearch {
  private static final Comparator<ChanceNode> BEST_FIRST =
      Comparator.<ChanceNode>comparingDouble(node -> node.priority)
          .thenComparingInt(node -> -node.depth)
          .thenComparingInt(node -> node.age);

  private final ChanceSpace space;
  private final Task task;
  private final boolean seesAll;
  private final boolean branches;
  private final ToDoubleFunction<Distribution> estimate;
  private final Progress progress;
  private final Map<Distribution, ChanceNode> nodes = new LinkedHashMap<>();
  private final Queue<ChanceNode> open = new PriorityQueue<>(BEST_FIRST);

  /**
   * Nodes below one that is likely enough already. They matter only if other branches fall short.
   */
  private final Queue<ChanceNode> deferred = new PriorityQueue<>(BEST_FIRST);

  /** Nodes from which the estimate sees no way on. It may rest on a sample, and proves nothing. */
  private final Queue<ChanceNode> doubted = new PriorityQueue<>(BEST_FIRST);

  private final List<ChanceNode> unrevised = new ArrayList<>();
  private final ChanceNode root;
  private double highestEstimate;
  private int expansions;
  private long size;
  private boolean isClosed;

  /**
   * The estimate, with its weight, only orders the nodes. Where it is 0, the search is breadth
   * first.
   */
  public ChanceSearch(
      ChanceSpace space,
      Distribution initial,
      boolean seesAll,
      ToDoubleFunction<Distribution> estimate,
      Progress progress) {
    this.space = space;
    this.seesAll = seesAll;
    this.estimate = estimate;
    this.progress = progress;
    task = space.task();
    branches = seesAll || task.hasSensors();
    root = nodeOf(initial, 0);
  }

  /** The highest probability of any plan so far. */
  public BigFraction reached() {
    return root.best.chance;
  }

  /**
   * The depth of the node that is next. Breadth first and without branches, no plan of up to that
   * length has been overlooked.
   */
  public int depth() {
    return open.isEmpty() ? 0 : open.element().depth;
  }

  /** Its use of memory, in rows of tables and the like. */
  public long size() {
    return size;
  }

  /** Expands a node, and gives the answer if there now is one. */
  public Optional<SearchResult> step() {
    ChanceNode node = isLikelyEnough(root) ? null : next();
    if (node != null) {
      expand(node);
    }
    boolean closes = node == null && !isClosed;
    isClosed |= closes;
    if (branches && (closes || (node != null && Integer.bitCount(expansions) == 1))) {
      // Gains that were too small to pass up may count now.
      nodes.values().forEach(this::schedule);
    }
    revise();
    if (isLikelyEnough(root)) {
      return Optional.of(
          new SearchResult.Found(PlanBuilder.build(root.best, ChanceNode.Course::step)));
    }
    if (isClosed && unrevised.isEmpty()) {
      return Optional.of(proof(reached()));
    }
    return closes
        ? Ceilings.ofGraph(List.copyOf(nodes.values()), task.threshold(), space.work())
            .map(this::proof)
        : Optional.empty();
  }

  private SearchResult proof(BigFraction bound) {
    return Ceilings.proof(
        bound,
        task,
        seesAll
            ? "by a search of every state, even for an agent that sees them"
            : "by a search of every distribution");
  }

  private boolean isLikelyEnough(ChanceNode node) {
    return node.best.chance.compareTo(task.threshold()) >= 0;
  }

  /** The open nodes may never run out, so the others get a turn now and then. */
  private @Nullable ChanceNode next() {
    if (expansions % 16 == 15 && !deferred.isEmpty()) {
      return deferred.remove();
    }
    for (Queue<ChanceNode> queue :
        expansions % 16 == 7 ? List.of(doubted, open) : List.of(open, doubted)) {
      while (branches && !queue.isEmpty() && isServed(queue.element())) {
        deferred.add(queue.remove());
      }
      if (!queue.isEmpty()) {
        return queue.remove();
      }
    }
    return deferred.poll();
  }

  private boolean isServed(ChanceNode node) {
    for (ChanceNode at = node; at.depth > 0; at = at.parents.get(0)) {
      space.work().add(30);
      if (isLikelyEnough(at)) {
        return true;
      }
    }
    return false;
  }

  private void expand(ChanceNode node) {
    expansions++;
    progress.addExpanded(1);
    space.work().add(5L * task.actions().size());
    if (seesAll && node.states.rows() > 0) {
      addMove(node, GroundPlan.NO_ACTION, node.states);
    } else {
      for (Action action : task.actions()) {
        if (space.entails(node.states, action.precondition())) {
          addMove(node, action, space.after(node.states, action));
        }
      }
    }
    schedule(node);
  }

  private void addMove(ChanceNode node, Action action, Distribution after) {
    List<ChanceSpace.Sight> sights =
        seesAll ? space.observeAll(after) : space.observe(after, action.observations());
    progress.addGenerated(sights.size());
    if (sights.size() > 1 || !sights.get(0).then().equals(node.states)) {
      List<ChanceNode> children = new ArrayList<>();
      for (ChanceSpace.Sight sight : sights) {
        ChanceNode child = nodeOf(sight.then(), node.depth + 1);
        child.parents.add(node);
        children.add(child);
      }
      node.moves.add(
          new ChanceNode.Move(
              action,
              sights.stream().map(ChanceSpace.Sight::condition).toList(),
              sights.stream().map(ChanceSpace.Sight::chance).toList(),
              children));
      size += sights.size();
      space.work().add(400L * sights.size());
    }
  }

  private ChanceNode nodeOf(Distribution states, int depth) {
    ChanceNode node = nodes.get(states);
    if (node == null) {
      node = new ChanceNode(states, nodes.size(), depth, space.reducedChance(states, task.goal()));
      nodes.put(states, node);
      size += 3 + states.rows();
      if (!node.ifStopped.equals(BigFraction.ONE)) {
        double distance = estimate.applyAsDouble(states);
        boolean finite = Double.isFinite(distance);
        highestEstimate = Math.max(highestEstimate, finite ? distance : 0);
        node.priority = depth + (finite ? distance : highestEstimate);
        (finite ? open : doubted).add(node);
      }
    }
    return node;
  }

  private void schedule(ChanceNode node) {
    if (!node.needsRevision && !node.moves.isEmpty()) {
      node.needsRevision = true;
      unrevised.add(node);
    }
  }

  /** Youngest first, and each node once: around a cycle the gains may never end. */
  private void revise() {
    Queue<ChanceNode> due = new PriorityQueue<>(Comparator.comparingInt(node -> -node.age));
    due.addAll(unrevised);
    unrevised.clear();
    while (!due.isEmpty()) {
      ChanceNode node = due.remove();
      node.needsRevision = false;
      space
          .work()
          .add(
              node.moves.size()
                  * (200L + node.best.chance.getDenominator().bitLength() * (branches ? 20L : 1L)));
      ChanceNode.Course better = node.revised();
      if (isWorthPassingUp(node, better.chance)) {
        node.best = better;
        for (ChanceNode parent : node.parents) {
          if (!parent.needsRevision) {
            parent.needsRevision = true;
            (parent.age < node.age ? due : unrevised).add(parent);
          }
        }
      }
    }
  }

  /** Small gains wait while there are nodes to expand, or each cycle would be unrolled far. */
  private boolean isWorthPassingUp(ChanceNode node, BigFraction chance) {
    if (chance.compareTo(node.best.chance) <= 0) {
      return false;
    }
    if (!branches
        || isClosed
        || (!isLikelyEnough(node) && chance.compareTo(task.threshold()) >= 0)) {
      return true;
    }
    double least = (1 - task.threshold().doubleValue()) / (4.0 * Integer.highestOneBit(expansions));
    return Probabilities.toDouble(chance.subtract(node.best.chance)) >= least;
  }
}
