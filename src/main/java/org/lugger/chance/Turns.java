package org.lugger.chance;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.lugger.support.Bits;
import org.lugger.support.Ratio;
import org.lugger.support.Work;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/** Lists the ways in which actions can turn out, and remembers them. One thread only. */
public final class Turns {
  private static final int MOST_REMEMBERED = 100_000;

  /** One pick for each choice that matters, as the effects that then happen. */
  public record Outcome(List<Effect> effects, BigFraction chance, double roughChance) {}

  /** The ways of some effects. */
  public static final class Listing {
    private final List<Outcome> outcomes;

    /** The outcomes that differ, with their chances as whole shares of one denominator. */
    final List<Turn> turns = new ArrayList<>();

    final BigInteger denominator;
    final BigInteger[] numerators;

    private Listing(List<Outcome> outcomes) {
      this.outcomes = outcomes;
      Map<List<BitSet>, BigFraction> distinct = new LinkedHashMap<>();
      outcomes.forEach(
          outcome -> distinct.merge(changes(outcome.effects), outcome.chance, BigFraction::add));
      distinct.forEach((made, chance) -> turns.add(new Turn(made.get(0), made.get(1), chance)));
      BigInteger common = BigInteger.ONE;
      for (Turn turn : turns) {
        common = commonMultiple(common, turn.chance().getDenominator());
      }
      denominator = common;
      numerators = new BigInteger[turns.size()];
      Arrays.setAll(numerators, i -> turns.get(i).chance().multiply(denominator).getNumerator());
    }

    public List<Outcome> outcomes() {
      return outcomes;
    }
  }

  private final Work work;
  private final int most;
  private final IdentityHashMap<Action, Map<BitSet, Listing>> remembered = new IdentityHashMap<>();

  /** Where an action has more than so many outcomes, {@link TableTooLarge} is thrown. */
  public Turns(Work work, int most) {
    this.work = work;
    this.most = most;
  }

  static BigInteger commonMultiple(BigInteger first, BigInteger second) {
    return first.equals(second) ? first : first.divide(first.gcd(second)).multiply(second);
  }

  /** The ways of the effects with these indices, whose conditions hold. Takes over the set. */
  Listing of(Action action, BitSet firing) {
    Map<BitSet, Listing> known = remembered.computeIfAbsent(action, unused -> new HashMap<>());
    Listing listing = known.get(firing);
    if (listing == null) {
      listing =
          new Listing(outcomes(action, firing.stream().mapToObj(action.effects()::get).toList()));
      work.add(listing.turns.size() * (500L + 5L * firing.cardinality()));
      if (known.size() == MOST_REMEMBERED) {
        known.clear();
      }
      known.put(firing, listing);
    }
    return listing;
  }

  /** The ways from one state, given which conditions hold in it. */
  public Listing where(Action action, Predicate<Formula> holds) {
    BitSet firing = new BitSet();
    for (int index = 0; index < action.effects().size(); index++) {
      firing.set(index, holds.test(action.effects().get(index).condition()));
    }
    work.add(40 + 10L * action.effects().size());
    return of(action, firing);
  }

  /** The same, each with only the changes that it really makes. */
  public List<Turn> from(BitSet state, Action action) {
    Map<BitSet, BigFraction> successors = new LinkedHashMap<>();
    for (Turn turn : where(action, condition -> condition.holdsIn(state)).turns) {
      successors.merge(turn.after(state), turn.chance(), BigFraction::add);
    }
    List<Turn> turns = new ArrayList<>();
    successors.forEach(
        (next, chance) ->
            turns.add(new Turn(Bits.without(next, state), Bits.without(state, next), chance)));
    return turns;
  }

  private List<Outcome> outcomes(Action action, List<Effect> firing) {
    List<Outcome> outcomes = new ArrayList<>();
    Deque<Partial> pending =
        new ArrayDeque<>(List.of(new Partial(firing, Set.of(), BigFraction.ONE)));
    for (int made = 0; !pending.isEmpty(); ) {
      Partial partial = pending.remove();
      int choice = partial.undecided();
      if (choice < 0) {
        outcomes.add(
            new Outcome(partial.effects, partial.chance, Ratio.of(partial.chance).toDouble()));
      } else {
        List<BigFraction> odds = action.odds().get(choice);
        made += odds.size() - 1;
        if (made >= most) {
          work.add(500L * made);
          throw new TableTooLarge();
        }
        for (int outcome = 0; outcome < odds.size(); outcome++) {
          pending.add(partial.deciding(choice, outcome, odds.get(outcome)));
        }
      }
    }
    return outcomes;
  }

  /** The fluents that the effects add, and those that they delete. */
  private static List<BitSet> changes(List<Effect> effects) {
    List<BitSet> changes = List.of(new BitSet(), new BitSet());
    for (Effect effect : effects) {
      for (int literal : effect.literals()) {
        changes.get(Literals.isPositive(literal) ? 0 : 1).set(Literals.fluent(literal));
      }
    }
    return changes;
  }

  /** The effects that are left when some choices have been made. */
  private record Partial(List<Effect> effects, Set<Integer> decided, BigFraction chance) {
    int undecided() {
      for (Effect effect : effects) {
        for (Effect.Branch branch : effect.branches()) {
          if (!decided.contains(branch.choice())) {
            return branch.choice();
          }
        }
      }
      return -1;
    }

    Partial deciding(int choice, int outcome, BigFraction odds) {
      List<Effect> left = new ArrayList<>();
      for (Effect effect : effects) {
        boolean fits = true;
        for (Effect.Branch branch : effect.branches()) {
          fits &= branch.choice() != choice || branch.outcome() == outcome;
        }
        if (fits) {
          left.add(effect);
        }
      }
      Set<Integer> more = new HashSet<>(decided);
      more.add(choice);
      return new Partial(left, more, chance.multiply(odds));
    }
  }
}
