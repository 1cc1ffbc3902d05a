package org.lugger.chance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.lugger.support.Bits;
import org.lugger.support.Clusters;
import org.lugger.support.IntList;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Literals;

/** What an action does to a distribution. Effects that share no table are worked out apart. */
final class Progression {
  private final Work work;
  private final int mostRows;
  private final Turns turns;

  Progression(Work work, int mostRows) {
    this.work = work;
    this.mostRows = mostRows;
    turns = new Turns(work, mostRows);
  }

  /** Leaves out the effects that fail the test. */
  Distribution after(Distribution before, Action action, Predicate<Effect> matters) {
    work.add(100 + 10L * action.effects().size());
    IntList live = new IntList();
    boolean certain = true;
    for (int index = 0; index < action.effects().size(); index++) {
      Effect effect = action.effects().get(index);
      if (before.allows(effect.condition()) && matters.test(effect)) {
        live.add(index);
        certain &= isCertain(effect, before);
      }
    }
    if (live.size() == 0) {
      return before;
    }
    if (certain) {
      BitSet firing = new BitSet();
      Arrays.stream(live.toArray()).forEach(firing::set);
      return before.with(turns.of(action, firing).turns.get(0).after(before.truths));
    }
    BitSet replaced = new BitSet();
    List<Factor> tables = new ArrayList<>();
    for (List<Integer> group : groups(before, action, live.toArray())) {
      tables.add(tableAfter(before, action, group));
      replaced.or(tables.get(tables.size() - 1).scope);
    }
    work.add(300 + 20L * before.factors.size());
    return before.with(replaced, tables);
  }

  private static boolean isCertain(Effect effect, Distribution before) {
    for (int literal : effect.literals()) {
      if (before.open.get(Literals.fluent(literal))) {
        return false;
      }
    }
    return effect.branches().isEmpty() && effect.condition().holds(before::knows);
  }

  private static Collection<List<Integer>> groups(Distribution before, Action action, int[] live) {
    if (live.length == 1) {
      return List.of(List.of(live[0]));
    }
    Clusters<Integer> clusters = new Clusters<>();
    for (int index : live) {
      Effect effect = action.effects().get(index);
      clusters.add(index);
      effect
          .condition()
          .forEachLiteral(
              literal -> {
                if (before.open.get(Literals.fluent(literal))) {
                  clusters.tie(before.leaderOf(Literals.fluent(literal)));
                }
              });
      for (int literal : effect.literals()) {
        clusters.tie(before.leaderOf(Literals.fluent(literal)));
      }
      effect.branches().forEach(branch -> clusters.tie(~branch.choice()));
    }
    return clusters.groups();
  }

  private Factor tableAfter(Distribution before, Action action, List<Integer> group) {
    BitSet written = new BitSet();
    BitSet touched = new BitSet();
    for (int index : group) {
      action.effects().get(index).condition().addFluentsTo(touched);
      for (int literal : action.effects().get(index).literals()) {
        written.set(Literals.fluent(literal));
      }
    }
    touched.or(written);
    Factor joint = Factor.product(before.factorsOf(touched), mostRows);
    List<Turns.Listing> ways = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    for (BitSet row : joint.weights.keySet()) {
      Turns.Listing shares = turns.of(action, firing(before, row, action, group));
      ways.add(shares);
      denominator =
          shares.turns.size() == 1
              ? denominator
              : Turns.commonMultiple(denominator, shares.denominator);
    }
    BitSet carried = Bits.shared(before.truths, written);
    Map<BitSet, BigInteger> next = new LinkedHashMap<>();
    Iterator<Turns.Listing> way = ways.iterator();
    for (Map.Entry<BitSet, BigInteger> row : joint.weights.entrySet()) {
      Turns.Listing shares = way.next();
      BitSet state = carried.isEmpty() ? row.getKey() : Bits.union(row.getKey(), carried);
      BigInteger weight =
          shares.denominator.equals(denominator)
              ? row.getValue()
              : row.getValue().multiply(denominator.divide(shares.denominator));
      for (int i = 0; i < shares.numerators.length; i++) {
        next.merge(
            shares.turns.get(i).after(state),
            shares.numerators.length == 1 ? weight : weight.multiply(shares.numerators[i]),
            BigInteger::add);
      }
      work.add(3L * group.size() + shares.numerators.length * (120L + weight.bitLength() / 4));
      if (next.size() > mostRows) {
        throw new TableTooLarge();
      }
    }
    return new Factor(Bits.union(joint.scope, written), next);
  }

  private static BitSet firing(
      Distribution before, BitSet row, Action action, List<Integer> group) {
    IntPredicate holds =
        literal ->
            (row.get(Literals.fluent(literal)) || before.truths.get(Literals.fluent(literal)))
                == Literals.isPositive(literal);
    BitSet firing = new BitSet();
    for (int index : group) {
      if (action.effects().get(index).condition().holds(holds)) {
        firing.set(index);
      }
    }
    return firing;
  }
}
