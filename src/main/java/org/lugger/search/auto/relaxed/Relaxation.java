package org.lugger.search.auto.relaxed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lugger.search.auto.lanes.Worlds;
import org.lugger.search.auto.relaxed.RelaxedGraph.Mode;
import org.lugger.support.IntList;
import org.lugger.support.Work;
import org.lugger.task.Literals;

/**
 * Reads relaxed plans off a {@link RelaxedGraph}: each lane of a fact takes its first supporter.
 */
public final class Relaxation {
  /**
   * A relaxed plan.
   *
   * @param actions its different actions, the earliest first
   * @param steps its size, where an action counts once in each layer that uses it
   * @param effort its size, where an effect counts once for each lane that it serves
   * @param openGoals the number of goal literals that are not yet known, or come after such a one
   *     on the agenda
   * @param risk a charge, in actions, for lanes that it gives up
   */
  public record Estimate(int[] actions, int steps, long effort, int openGoals, int risk) {
    public Estimate withRisk(int charge) {
      return new Estimate(actions, steps, effort, openGoals, charge);
    }
  }

  /**
   * So many lanes of the first words must reach the goal. All lanes must meet each precondition.
   */
  public record Quota(int words, int lanes) {}

  private final Rules rules;
  private final RelaxedGraph graph;
  private final Work work;
  private final int[] earliestUse;
  private final IntList uses = new IntList();
  private final IntList readFacts = new IntList();
  private long[] needed = new long[0];
  private long[] served = new long[0];

  public Relaxation(Rules rules, Work work) {
    this.rules = rules;
    this.work = work;
    graph = new RelaxedGraph(rules, work);
    earliestUse = new int[rules.preconditions.length];
  }

  public boolean isDeadEnd(Worlds worlds) {
    return !graph.build(worlds, Mode.PLAIN);
  }

  /**
   * A relaxed plan for the goal, or for just the first of its open literals; null for a dead end.
   */
  public @Nullable Estimate estimate(Worlds worlds, boolean firstOnly, Mode mode) {
    if (!graph.build(worlds, mode)) {
      return null;
    }
    reset();
    int open = 0;
    for (int fact : rules.preconditions[rules.finish]) {
      int literal = rules.literalOf[fact];
      boolean isOpen = literal != Rules.NONE && !worlds.knows(literal);
      if (!firstOnly || !isOpen || open == 0) {
        needKnown(fact);
      }
      open += isOpen || (open > 0 && rules.hasAgenda) ? 1 : 0;
    }
    return extract(open);
  }

  /**
   * A relaxed plan for the lanes that reach the goal first, or for all that ever do if those are
   * fewer than the quota; null if there are none. Its risk is the number of lanes that it is short.
   */
  public @Nullable Estimate estimate(Worlds worlds, boolean firstOnly, Quota quota) {
    graph.build(worlds, Mode.PLAIN, quota);
    int arrivals = graph.arrivals(quota);
    if (arrivals == 0) {
      return null;
    }
    reset();
    long[] arrived = new long[quota.words()];
    Arrays.setAll(arrived, graph::arrived);
    int open = 0;
    for (int fact : rules.preconditions[rules.finish]) {
      int literal = rules.literalOf[fact];
      long lacking = 0;
      for (int word = 0; word < arrived.length; word++) {
        lacking |= literal == Rules.NONE ? 0 : arrived[word] & ~worlds.where(literal, word);
        needed[fact * graph.words + word] |= firstOnly && open > 0 ? 0 : arrived[word];
      }
      open += lacking == 0 ? 0 : 1;
    }
    Estimate plan = extract(open);
    // Or it would be progress to leave lanes behind.
    long effort =
        plan.effort * quota.lanes() / arrivals
            + Math.max(0, (long) Long.SIZE * quota.words() - arrivals) / 8;
    return new Estimate(
        plan.actions, plan.steps, effort, open, Math.max(0, quota.lanes() - arrivals));
  }

  /**
   * Why the worlds are a dead end: literals, of which a world needs one to reach the goal. Null if
   * they are no dead end, and empty if no world is one by itself.
   */
  public int @Nullable [] lostLandmark(Worlds worlds) {
    if (graph.build(worlds, Mode.PLAIN)) {
      return null;
    }
    for (int goal : rules.preconditions[rules.finish]) {
      for (int word = 0; word < graph.words; word++) {
        long missing = ~graph.label(goal, word);
        if (missing != 0) {
          return lostLandmark(goal, word, Long.lowestOneBit(missing));
        }
      }
    }
    return new int[0];
  }

  /**
   * Closes the goal under "each rule that makes it needs one of these", among what the lane lacks.
   */
  private int[] lostLandmark(int goal, int word, long lane) {
    int[][] heads = new int[rules.rules.length][];
    for (int rule = 0; rule < heads.length; rule++) {
      heads[rule] = rules.rules[rule].heads();
    }
    int[][] makers = IntList.invert(heads, rules.literalOf.length);
    work.add(20L * heads.length);
    BitSet needs = new BitSet();
    needs.set(goal);
    IntList facts = new IntList();
    facts.add(goal);
    IntList literals = new IntList();
    for (int i = 0; i < facts.size(); i++) {
      if (rules.literalOf[facts.get(i)] != Rules.NONE) {
        literals.add(rules.literalOf[facts.get(i)]);
      }
      for (int maker : makers[facts.get(i)]) {
        int lacked = Rules.NONE;
        for (int[] part :
            List.of(rules.rules[maker].body(), rules.preconditions[rules.rules[maker].action()])) {
          for (int fact : part) {
            if ((graph.label(fact, word) & lane) == 0
                && (lacked == Rules.NONE || needs.get(fact))) {
              lacked = fact;
            }
          }
        }
        if (lacked == Rules.NONE) {
          return new int[0];
        }
        if (!needs.get(lacked)) {
          needs.set(lacked);
          facts.add(lacked);
        }
      }
    }
    return literals.toArray();
  }

  /** The open literals that a relaxed plan would use if it could choose them, earliest first. */
  public int[] hopes(Worlds worlds) {
    IntList hopes = new IntList();
    if (graph.build(worlds, Mode.HOPEFUL)) {
      reset();
      needPrecondition(rules.finish);
      extract(0);
      for (int i = readFacts.size() - 1; i >= 0; i--) {
        int literal = rules.literalOf[readFacts.get(i)];
        if (literal != Rules.NONE && worlds.isOpen(Literals.fluent(literal))) {
          hopes.add(literal);
        }
      }
    }
    return hopes.toArray();
  }

  /** For each lane, the sum of the layers in which it reaches the goal's conjuncts. */
  public int[] distances(Worlds worlds) {
    graph.build(worlds, Mode.PLAIN);
    BitSet goals = new BitSet();
    for (int fact : rules.preconditions[rules.finish]) {
      goals.set(fact);
    }
    int[] distances = new int[worlds.lanes()];
    for (int gain = 0; gain < graph.gainFact.size(); gain++) {
      for (int lane = 0; goals.get(graph.gainFact.get(gain)) && lane < distances.length; lane++) {
        long lanes = graph.gainLanes[gain * graph.words + lane / Long.SIZE];
        distances[lane] += ((lanes >>> lane) & 1) == 0 ? 0 : graph.gainLayer.get(gain) + 1;
      }
    }
    return distances;
  }

  private Estimate extract(int openGoals) {
    long effort = 0;
    for (int gain = graph.gainFact.size() - 1; gain >= 0; gain--) {
      int lanes = serve(gain);
      if (lanes > 0) {
        Rules.Rule rule = rules.rules[graph.gainRule.get(gain)];
        needBody(rule);
        if (rule.action() != rules.free) {
          effort += lanes;
          use(rule.action(), graph.gainLayer.get(gain));
        }
      }
    }
    IntList actions = new IntList();
    for (int i = uses.size() - 1; i >= 0; i--) {
      if (earliestUse[uses.get(i)] != Rules.NONE) {
        earliestUse[uses.get(i)] = Rules.NONE;
        actions.add(uses.get(i));
      }
    }
    return new Estimate(actions.toArray(), uses.size(), effort, openGoals, 0);
  }

  private void reset() {
    int size = rules.literalOf.length * graph.words;
    if (needed.length < size) {
      needed = new long[size];
      served = new long[graph.words];
    }
    Arrays.fill(needed, 0, size, 0);
    Arrays.fill(earliestUse, Rules.NONE);
    uses.truncate(0);
    readFacts.truncate(0);
    work.add(graph.gainFact.size() * (6L + 2L * graph.words));
  }

  /** Finds the lanes in which the gain is needed, and counts them. */
  private int serve(int gain) {
    int words = graph.words;
    int fact = graph.gainFact.get(gain);
    int lanes = 0;
    for (int word = 0; word < words; word++) {
      served[word] = needed[fact * words + word] & graph.gainLanes[gain * words + word];
      lanes += Long.bitCount(served[word]);
    }
    return lanes;
  }

  private void needBody(Rules.Rule rule) {
    int words = graph.words;
    for (int fact : rule.body()) {
      readFacts.add(fact);
      for (int word = 0; word < words; word++) {
        needed[fact * words + word] |= served[word];
      }
    }
    if (rule.reading() != Rules.NONE) {
      needed[rule.reading() * words] |= 1;
    }
  }

  private void use(int action, int layer) {
    if (earliestUse[action] == Rules.NONE) {
      needPrecondition(action);
    }
    if (earliestUse[action] != layer) {
      earliestUse[action] = layer;
      uses.add(action);
    }
  }

  private void needPrecondition(int action) {
    for (int fact : rules.preconditions[action]) {
      needKnown(fact);
    }
  }

  /** Each lane must either reach the fact or be told apart. */
  private void needKnown(int fact) {
    int words = graph.words;
    readFacts.add(fact);
    for (int word = 0; word < words; word++) {
      long reached = graph.labelWhenKnown[fact * words + word];
      needed[fact * words + word] |= reached;
      needed[Rules.TOLD_APART * words + word] |= ~reached;
    }
  }
}
