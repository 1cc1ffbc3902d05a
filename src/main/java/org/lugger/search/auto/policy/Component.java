package org.lugger.search.auto.policy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lugger.support.Clusters;
import org.lugger.support.Multimaps;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/**
 * Effects that share neither a choice nor a changed fluent with the rest of their action.
 * Components of different actions are equal if they do the same.
 *
 * @param choices the number of outcomes of each of its choices, which it numbers from 0
 */
record Component(List<Change> changes, List<Integer> choices) {
  /** An effect of one literal. */
  record Change(Formula condition, List<Effect.Branch> branches, int literal) {}

  /** The components of what the action does to the given fluents. */
  static List<Component> of(Action action, BitSet fluents) {
    List<Change> all = new ArrayList<>();
    for (Effect effect : action.effects()) {
      for (int literal : effect.literals()) {
        if (fluents.get(Literals.fluent(literal))) {
          all.add(new Change(effect.condition(), effect.branches(), literal));
        }
      }
    }
    dropRepeatedChoices(all);
    Clusters<Change> changes = new Clusters<>();
    for (Change change : all) {
      changes.add(change);
      changes.tie(action.choices().size() + Literals.fluent(change.literal));
      change.branches.forEach(branch -> changes.tie(branch.choice()));
    }
    List<Component> components = new ArrayList<>();
    for (List<Change> group : changes.groups()) {
      components.add(renumbered(group, action));
    }
    return components;
  }

  /** Of choices that either make the same changes or none, one does all that several can. */
  private static void dropRepeatedChoices(List<Change> changes) {
    Map<Integer, List<Change>> byChoice = new TreeMap<>();
    for (Change change : changes) {
      change.branches.forEach(branch -> Multimaps.listAt(byChoice, branch.choice()).add(change));
    }
    Set<List<Change>> seen = new HashSet<>();
    Set<Change> repeated = new HashSet<>();
    for (List<Change> own : byChoice.values()) {
      List<Effect.Branch> branches = own.get(0).branches;
      if (branches.size() == 1
          && own.stream().allMatch(change -> change.branches.equals(branches))
          && !seen.add(
              own.stream()
                  .map(change -> new Change(change.condition, List.of(), change.literal))
                  .toList())) {
        repeated.addAll(own);
      }
    }
    changes.removeAll(repeated);
  }

  private static Component renumbered(List<Change> group, Action action) {
    Map<Integer, Integer> numbers = new HashMap<>();
    List<Integer> choices = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    boolean isOneWay = group.stream().allMatch(other -> other.literal == group.get(0).literal);
    for (Change change : group) {
      List<Effect.Branch> branches = new ArrayList<>();
      for (Effect.Branch branch : change.branches) {
        if (numbers.putIfAbsent(branch.choice(), choices.size()) == null) {
          choices.add(action.choices().get(branch.choice()));
        }
        branches.add(new Effect.Branch(numbers.getOrDefault(branch.choice(), 0), branch.outcome()));
      }
      // To give a literal only where it is lacking is to give it always.
      List<Formula> conditions = new ArrayList<>(change.condition.conjuncts());
      if (isOneWay) {
        conditions.remove(Formula.literal(Literals.negate(change.literal)));
      }
      changes.add(new Change(Formula.and(conditions), branches, change.literal));
    }
    return new Component(changes, choices);
  }

  BitSet changed() {
    BitSet changed = new BitSet();
    changes.forEach(change -> changed.set(Literals.fluent(change.literal)));
    return changed;
  }

  /** The fluents that its conditions read and that it does not change. */
  BitSet inputs() {
    BitSet inputs = new BitSet();
    changes.forEach(change -> change.condition.addFluentsTo(inputs));
    inputs.andNot(changed());
    return inputs;
  }

  /** Whether twice in a row can lead to just the states that once can. */
  boolean isIdempotent() {
    return changed().cardinality() == 1
        && changes.stream().allMatch(change -> change.condition.isTrue());
  }

  /**
   * Adds it to an action in the making.
   *
   * @param standIns for some fluents, the one that conditions are to read instead
   */
  void addTo(List<Effect> effects, List<Integer> allChoices, Map<Integer, Integer> standIns) {
    int first = allChoices.size();
    allChoices.addAll(choices);
    for (Change change : changes) {
      effects.add(
          new Effect(
              renamed(change.condition, standIns),
              change.branches.stream()
                  .map(branch -> new Effect.Branch(first + branch.choice(), branch.outcome()))
                  .toList(),
              new int[] {change.literal}));
    }
  }

  private static Formula renamed(Formula formula, Map<Integer, Integer> standIns) {
    if (formula instanceof Formula.Literal literal) {
      int fluent = Literals.fluent(literal.id());
      return Formula.literal(
          Literals.of(standIns.getOrDefault(fluent, fluent), Literals.isPositive(literal.id())));
    }
    boolean all = formula instanceof Formula.And;
    List<Formula> parts =
        (all ? formula.conjuncts() : formula.disjuncts())
            .stream().map(part -> renamed(part, standIns)).toList();
    return all ? Formula.and(parts) : Formula.or(parts);
  }
}
