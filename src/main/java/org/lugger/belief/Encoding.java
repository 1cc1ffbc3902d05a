package org.lugger.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lugger.bdd.BddEngine;
import org.lugger.bdd.Engines;
import org.lugger.support.Deadline;
import org.lugger.support.IntList;
import org.lugger.support.Multimaps;
import org.lugger.task.Action;
import org.lugger.task.Effect;
import org.lugger.task.Formula;
import org.lugger.task.Literals;
import org.lugger.task.Task;

/**
 * A task's BDD variables. Each fluent has one, and each {@code oneof} effect a few that number its
 * outcome, placed beside the fluent that it changes. Every variable is even, and the odd one after
 * it is its twin: the fluent after an action, or in a second world.
 */
public final class Encoding {
  private final Task task;
  private final BddEngine engine;
  private final int[] variableOfFluent;
  private final int[] fluentOfVariable;
  private final int[][] firstVariableOfChoice;

  Encoding(Task task, int[] order, String engineName, Deadline deadline) {
    this.task = task;
    variableOfFluent = new int[task.fluents().size()];
    firstVariableOfChoice = new int[task.actions().size()][];
    Map<Integer, List<int[]>> choicesBeside = new HashMap<>();
    for (Action action : task.actions()) {
      firstVariableOfChoice[action.id()] = new int[action.choices().size()];
      int[] anchors = anchors(action);
      for (int choice = 0; choice < anchors.length; choice++) {
        Multimaps.listAt(choicesBeside, anchors[choice]).add(new int[] {action.id(), choice});
      }
    }
    int next = placeChoices(choicesBeside.getOrDefault(-1, List.of()), 0);
    for (int fluent : order) {
      variableOfFluent[fluent] = next;
      next = placeChoices(choicesBeside.getOrDefault(fluent, List.of()), next + 2);
    }
    fluentOfVariable = new int[next];
    Arrays.fill(fluentOfVariable, -1);
    for (int fluent = 0; fluent < variableOfFluent.length; fluent++) {
      fluentOfVariable[variableOfFluent[fluent]] = fluent;
    }
    engine = Engines.start(engineName, next, deadline);
  }

  /**
   * For each choice a fluent that it changes, or -1. That is the first which the fewest other
   * choices change: beside a shared one, the choices would all be far from their own.
   */
  private static int[] anchors(Action action) {
    List<Set<Integer>> changed = changedByChoice(action);
    Map<Integer, Integer> changers = new HashMap<>();
    for (Set<Integer> fluents : changed) {
      for (int fluent : fluents) {
        changers.put(fluent, changers.getOrDefault(fluent, 0) + 1);
      }
    }
    int[] anchors = new int[changed.size()];
    for (int choice = 0; choice < changed.size(); choice++) {
      anchors[choice] = -1;
      for (int fluent : changed.get(choice)) {
        if (changers.getOrDefault(fluent, 0)
            < changers.getOrDefault(anchors[choice], Integer.MAX_VALUE)) {
          anchors[choice] = fluent;
        }
      }
    }
    return anchors;
  }

  /** For each choice the fluents that it changes, each once and as they were written. */
  private static List<Set<Integer>> changedByChoice(Action action) {
    List<Set<Integer>> changed = new ArrayList<>();
    while (changed.size() < action.choices().size()) {
      changed.add(new LinkedHashSet<>());
    }
    for (Effect effect : action.effects()) {
      for (Effect.Branch branch : effect.branches()) {
        for (int literal : effect.literals()) {
          changed.get(branch.choice()).add(Literals.fluent(literal));
        }
      }
    }
    return changed;
  }

  private int placeChoices(List<int[]> choices, int first) {
    int next = first;
    for (int[] choice : choices) {
      firstVariableOfChoice[choice[0]][choice[1]] = next;
      for (int bit = bits(task.actions().get(choice[0]), choice[1]); bit > 0; bit--) {
        next += 2;
      }
    }
    return next;
  }

  private static int bits(Action action, int choice) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(action.choices().get(choice) - 1);
  }

  public BddEngine engine() {
    return engine;
  }

  public int variables() {
    return fluentOfVariable.length;
  }

  public int variableOf(int fluent) {
    return variableOfFluent[fluent];
  }

  /** The variable's fluent; -1 for a twin or a choice variable. */
  public int fluentOf(int variable) {
    return fluentOfVariable[variable];
  }

  public int literal(int literal) {
    return engine.literal(variableOf(Literals.fluent(literal)), Literals.isPositive(literal));
  }

  /** The states that satisfy the formula. */
  public int states(Formula formula) {
    return given(formula, null);
  }

  /** The formula over the open fluents, with what the belief knows filled in. */
  int given(Formula formula, @Nullable Belief belief) {
    if (formula instanceof Formula.Literal literal) {
      if (belief == null || belief.isOpen(Literals.fluent(literal.id()))) {
        return literal(literal.id());
      }
      return belief.knows(literal.id()) ? BddEngine.TRUE : BddEngine.FALSE;
    }
    boolean conjunction = formula instanceof Formula.And;
    List<Formula> parts = conjunction ? formula.conjuncts() : formula.disjuncts();
    int[] functions = new int[parts.size()];
    for (int i = 0; i < functions.length; i++) {
      functions[i] = given(parts.get(i), belief);
      if (functions[i] == (conjunction ? BddEngine.FALSE : BddEngine.TRUE)) {
        return functions[i];
      }
    }
    return join(functions, conjunction);
  }

  /** Joins from the bottom of the order up, so that each step touches little. */
  int join(int[] functions, boolean conjunction) {
    long[] byTop = new long[functions.length];
    for (int i = 0; i < functions.length; i++) {
      byTop[i] = (long) engine.top(functions[i]) << 32 | i;
    }
    Arrays.sort(byTop);
    int result = conjunction ? BddEngine.TRUE : BddEngine.FALSE;
    for (int i = functions.length - 1; i >= 0; i--) {
      int part = functions[(int) byTop[i]];
      result = conjunction ? engine.and(result, part) : engine.or(result, part);
    }
    return result;
  }

  /** Where exactly one of the distinct literals holds. */
  int exactlyOne(List<Integer> literals) {
    long[] byVariable = new long[literals.size()];
    for (int i = 0; i < byVariable.length; i++) {
      byVariable[i] = (long) variableOf(Literals.fluent(literals.get(i))) << 32 | literals.get(i);
    }
    Arrays.sort(byVariable);
    int none = BddEngine.TRUE;
    int one = BddEngine.FALSE;
    for (int i = byVariable.length - 1; i >= 0; i--) {
      int literal = literal((int) byVariable[i]);
      one = engine.ite(literal, none, one);
      none = engine.andNot(none, literal);
    }
    return one;
  }

  /** Where all the effect's branches are taken. Spare codes count as the last outcome. */
  public int taken(Action action, Effect effect) {
    int taken = BddEngine.TRUE;
    for (Effect.Branch branch : effect.branches()) {
      boolean last = branch.outcome() == action.choices().get(branch.choice()) - 1;
      int later = last ? BddEngine.FALSE : atLeast(action, branch.choice(), branch.outcome() + 1);
      taken =
          engine.and(
              taken, engine.andNot(atLeast(action, branch.choice(), branch.outcome()), later));
    }
    return taken;
  }

  /** One model for each way to pick an outcome of every {@code oneof} effect. */
  public int jointOutcomes() {
    int joint = BddEngine.TRUE;
    for (Action action : task.actions()) {
      for (int choice = 0; choice < action.choices().size(); choice++) {
        joint = engine.andNot(joint, atLeast(action, choice, action.choices().get(choice)));
      }
    }
    return joint;
  }

  private int atLeast(Action action, int choice, int code) {
    int bits = bits(action, choice);
    int result = code >> bits == 0 ? BddEngine.TRUE : BddEngine.FALSE;
    for (int bit = 0; bit < bits && result != BddEngine.FALSE; bit++) {
      int variable = firstVariableOfChoice[action.id()][choice] + 2 * (bits - 1 - bit);
      result =
          (code >> bit & 1) == 1
              ? engine.node(variable, BddEngine.FALSE, result)
              : engine.node(variable, result, BddEngine.TRUE);
    }
    return result;
  }

  BitSet choiceVariablesOf(Action action) {
    BitSet variables = new BitSet();
    for (int choice = 0; choice < action.choices().size(); choice++) {
      for (int bit = 0; bit < bits(action, choice); bit++) {
        variables.set(firstVariableOfChoice[action.id()][choice] + 2 * bit);
      }
    }
    return variables;
  }

  /**
   * The value after the action of each fluent that it may change, by variable, as a function of the
   * state before and the outcomes. An add beats a delete.
   */
  SortedMap<Integer, Integer> nextValues(Action action, @Nullable Belief belief) {
    Map<Integer, int[]> addsAndDeletes = new HashMap<>();
    for (Effect effect : action.effects()) {
      int fires = engine.and(given(effect.condition(), belief), taken(action, effect));
      if (fires != BddEngine.FALSE) {
        for (int literal : effect.literals()) {
          int[] change = addsAndDeletes.getOrDefault(Literals.fluent(literal), new int[2]);
          addsAndDeletes.put(Literals.fluent(literal), change);
          int side = Literals.isPositive(literal) ? 0 : 1;
          change[side] = engine.or(change[side], fires);
        }
      }
    }
    SortedMap<Integer, Integer> next = new TreeMap<>();
    for (Map.Entry<Integer, int[]> change : addsAndDeletes.entrySet()) {
      int before = given(Formula.literal(Literals.of(change.getKey(), true)), belief);
      int after = engine.or(change.getValue()[0], engine.andNot(before, change.getValue()[1]));
      if (after != before) {
        next.put(variableOf(change.getKey()), after);
      }
    }
    return next;
  }

  /** Renames every variable to its twin, or every twin back. */
  public IntUnaryOperator twinRenaming(boolean toTwin) {
    int[] own = new int[variables() / 2];
    int[] twins = new int[own.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = 2 * i;
      twins[i] = 2 * i + 1;
    }
    return toTwin ? engine.renaming(own, twins) : engine.renaming(twins, own);
  }

  static void addFluents(Formula formula, IntList fluents) {
    for (int literal : formula.literals()) {
      fluents.add(Literals.fluent(literal));
    }
  }
}
