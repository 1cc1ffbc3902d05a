package org.lugger.search.auto.mdp;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.tuning.Tuning.Thresholds;
import org.lugger.search.auto.weak.State;
import org.lugger.task.Action;
import org.lugger.task.Effect;

/**
 * Greedy search for a weak plan that minds its risks. It ends where the goal holds or a rule of the
 * policy takes over. A node is rated by the length of its relaxed plan and by the risk of a dead
 * end on the way to it. Successors are made only when their parent's turn comes, and helpful
 * actions have a queue of their own.
 */
final class CautiousSearch {
  /** A state, and the last step of a way to it. */
  private record Node(State state, double risk, double steps, @Nullable Step last) {}

  private record Step(Node from, Action action, List<Effect> outcome) {}

  /** An action that is still to be tried. */
  private record Untried(Node node, Action action, double rating, int serial) {}

  private static final Comparator<Untried> BEST_FIRST =
      Comparator.comparingDouble(Untried::rating).thenComparingInt(Untried::serial);

  private final Mdp mdp;
  private final RulePolicy policy;
  private final double caution;
  private final double mostRisk;
  private final Map<State, Double> leastRisks = new HashMap<>();
  private final Queue<Untried> helpful = new PriorityQueue<>(BEST_FIRST);
  private final Queue<Untried> others = new PriorityQueue<>(BEST_FIRST);
  private int serial;
  private int tries;
  private boolean wasBounded;

  /** The best end so far, its rating, and the number of tries at which it will be taken. */
  private @Nullable Node end;

  private double endRating = Double.POSITIVE_INFINITY;
  private int lastTry;

  /**
   * Starts at a state for which the policy has no rule.
   *
   * @param caution the steps that a unit of risk is worth
   * @param mostRisk no way may have more
   * @param mostTries it gives up after so many actions
   */
  CautiousSearch(
      Mdp mdp, RulePolicy policy, State start, double caution, double mostRisk, int mostTries) {
    this.mdp = mdp;
    this.policy = policy;
    this.caution = caution;
    this.mostRisk = mostRisk;
    lastTry = mostTries;
    visit(new Node(start, 0, 0, null));
  }

  /** Says whether it goes on. At its end, the policy has any plan that it found. */
  boolean step() {
    Queue<Untried> queue = queueInTurn();
    if (queue != null && tries++ < lastTry) {
      tryOut(queue.remove());
      return true;
    }
    if (end != null) {
      addRules(end);
    } else if (queue == null && !wasBounded) {
      leastRisks.keySet().forEach(mdp::markDead);
    }
    return false;
  }

  /** Null if neither has anything that promises more than the best end. */
  private @Nullable Queue<Untried> queueInTurn() {
    boolean helpfulFirst = tries % Thresholds.TRIES_PER_UNHELPFUL > 0;
    for (Queue<Untried> queue :
        helpfulFirst ? List.of(helpful, others) : List.of(others, helpful)) {
      if (!queue.isEmpty() && queue.element().rating < endRating) {
        return queue;
      }
    }
    return null;
  }

  private void tryOut(Untried untried) {
    Node from = untried.node;
    mdp.work.add(150);
    if (from.risk > leastRisks.getOrDefault(from.state, 0.0)) {
      return;
    }
    List<Mdp.Successor> successors = mdp.successors(from.state, untried.action);
    mdp.counts.addGenerated(successors.size());
    double risk = from.risk + mdp.risk(from.state, successors);
    wasBounded |= risk > mostRisk && Double.isFinite(risk);
    for (Mdp.Successor next : successors) {
      if (risk <= mostRisk
          && risk < leastRisks.getOrDefault(next.state(), Double.POSITIVE_INFINITY) - 1e-9) {
        // An unlikely outcome is paid for with tries, or with plans for the others.
        double steps = from.steps + 1 - Thresholds.STEPS_FOR_LUCK * StrictMath.log(next.chance());
        visit(new Node(next.state(), risk, steps, new Step(from, untried.action, next.effects())));
      }
    }
  }

  private void visit(Node node) {
    if (mdp.isDeadEnd(node.state)) {
      return;
    }
    leastRisks.put(node.state, node.risk);
    double behind = caution * node.risk + Thresholds.WEIGHT_OF_STEPS * node.steps;
    RulePolicy.Rule rule = policy.ruleFor(node.state);
    if (rule != null && node.risk + rule.risk <= mostRisk) {
      if (behind + caution * rule.risk < endRating) {
        endRating = behind + caution * rule.risk;
        end = node;
        lastTry = Math.min(lastTry, 2 * tries + Thresholds.TRIES_FOR_A_SAFER_END);
      }
      return;
    }
    mdp.counts.addExpanded(1);
    Mdp.Estimate estimate = mdp.estimate(node.state);
    double rating = behind + estimate.steps();
    BitSet isHelpful = new BitSet();
    estimate.helpful().forEach(action -> isHelpful.set(action.id()));
    for (Action action : mdp.applicable(node.state)) {
      mdp.work.add(40);
      (isHelpful.get(action.id()) ? helpful : others)
          .add(new Untried(node, action, rating, serial++));
    }
  }

  private void addRules(Node last) {
    RulePolicy.Rule rule = Objects.requireNonNull(policy.ruleFor(last.state));
    for (Node node = last; node.last != null; node = node.last.from) {
      Step step = node.last;
      double risk = node.risk - step.from.risk;
      double cost = node.steps - step.from.steps + caution * risk;
      rule = policy.addStep(step.from.state, step.action, step.outcome, rule, risk, cost);
    }
  }
}
