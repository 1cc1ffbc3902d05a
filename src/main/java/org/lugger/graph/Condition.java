package org.lugger.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lugger.task.Bits;
import org.lugger.task.Formula;

/** A formula as a graph reads it: a conjunction of literals and of disjunctions. */
public record Condition(int[] literals, Disjunction[] disjunctions) {
  private static final int MOST_CLAUSES_OF_A_CONJUNCT = 256;

  /** A choice among literals and larger conditions. Without the latter it is a clause. */
  public record Disjunction(int[] literals, Condition[] compounds) {}

  /** The formula as it stands. */
  public static Condition of(Formula formula) {
    List<Disjunction> disjunctions = new ArrayList<>();
    for (Formula part : formula.conjuncts()) {
      if (!(part instanceof Formula.Literal)) {
        List<Condition> compounds = new ArrayList<>();
        for (Formula option : part.disjuncts()) {
          if (!(option instanceof Formula.Literal)) {
            compounds.add(of(option));
          }
        }
        disjunctions.add(
            new Disjunction(literalsAmong(part.disjuncts()), compounds.toArray(new Condition[0])));
      }
    }
    return new Condition(
        literalsAmong(formula.conjuncts()), disjunctions.toArray(new Disjunction[0]));
  }

  /** The formula in clauses, as the paper reads goals, except for conjuncts that need too many. */
  public static Condition clausal(Formula formula) {
    List<Formula> conjuncts = new ArrayList<>();
    for (Formula part : formula.conjuncts()) {
      conjuncts.add(distributed(part));
    }
    return of(Formula.and(conjuncts));
  }

  private static Formula distributed(Formula disjunction) {
    if (disjunction instanceof Formula.Literal) {
      return disjunction;
    }
    List<Formula> clauses = List.of(Formula.FALSE);
    for (Formula option : disjunction.disjuncts()) {
      List<Formula> longer = new ArrayList<>();
      for (Formula conjunct : option.conjuncts()) {
        for (Formula added : distributed(conjunct).conjuncts()) {
          for (Formula clause : clauses) {
            longer.add(Formula.or(List.of(clause, added)));
          }
          if (longer.size() > MOST_CLAUSES_OF_A_CONJUNCT) {
            return disjunction;
          }
        }
      }
      clauses = longer;
    }
    return Formula.and(clauses);
  }

  /** The conjunction of clauses, each given by its literals. Short clauses come first. */
  public static Condition ofClauses(List<int[]> clauses) {
    BitSet units = new BitSet();
    List<Disjunction> others = new ArrayList<>();
    for (int[] clause : clauses) {
      if (clause.length == 1) {
        units.set(clause[0]);
      } else {
        others.add(new Disjunction(clause, new Condition[0]));
      }
    }
    others.sort(Comparator.comparingInt(clause -> clause.literals.length));
    return new Condition(Bits.toArray(units), others.toArray(new Disjunction[0]));
  }

  private static int[] literalsAmong(List<Formula> parts) {
    BitSet literals = new BitSet();
    for (Formula part : parts) {
      if (part instanceof Formula.Literal literal) {
        literals.set(literal.id());
      }
    }
    return Bits.toArray(literals);
  }
}
