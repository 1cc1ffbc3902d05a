package org.lugger.search.auto;

import java.util.ArrayList;
import java.util.List;
import org.lugger.task.Formula;
import org.lugger.task.Literals;

/** A formula laid out for testing on {@link Worlds}: literals and clauses, which must all hold. */
final class Condition {
  final int[] literals;

  /** Each clause lists its alternatives. */
  final Condition[][] clauses;

  Condition(Formula formula) {
    Ints plain = new Ints();
    List<Condition[]> disjunctions = new ArrayList<>();
    for (Formula conjunct : formula.conjuncts()) {
      if (conjunct instanceof Formula.Literal literal) {
        plain.add(literal.id());
      } else {
        List<Formula> parts = conjunct.disjuncts();
        Condition[] alternatives = new Condition[parts.size()];
        for (int i = 0; i < alternatives.length; i++) {
          alternatives[i] = new Condition(parts.get(i));
        }
        disjunctions.add(alternatives);
      }
    }
    literals = plain.toArray();
    clauses = disjunctions.toArray(new Condition[0][]);
  }

  int size() {
    return literals.length + clauses.length;
  }

  /** One word of the lanes in which it holds. */
  long where(Worlds worlds, int word) {
    long lanes = -1L;
    for (int literal : literals) {
      lanes &= worlds.where(literal, word);
    }
    for (int i = 0; i < clauses.length && lanes != 0; i++) {
      lanes &= whereAny(clauses[i], worlds, word);
    }
    return lanes;
  }

  private static long whereAny(Condition[] alternatives, Worlds worlds, int word) {
    long lanes = 0;
    for (Condition alternative : alternatives) {
      lanes |= alternative.where(worlds, word);
    }
    return lanes;
  }

  boolean holdsEverywhere(Worlds worlds) {
    for (int literal : literals) {
      if (!worlds.knows(literal)) {
        return false;
      }
    }
    for (Condition[] clause : clauses) {
      for (int word = 0; word < worlds.words(); word++) {
        if (whereAny(clause, worlds, word) != -1L) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether one of its literals is false in all the worlds. */
  boolean isRuledOut(Worlds worlds) {
    for (int literal : literals) {
      if (worlds.knows(Literals.negate(literal))) {
        return true;
      }
    }
    return false;
  }

  /** The number of pairs of a conjunct and a lane in which it fails. */
  long failures(Worlds worlds) {
    long failures = 0;
    for (int word = 0; word < worlds.words(); word++) {
      for (int literal : literals) {
        failures += Long.bitCount(~worlds.where(literal, word));
      }
      for (Condition[] clause : clauses) {
        failures += Long.bitCount(~whereAny(clause, worlds, word));
      }
    }
    return failures;
  }
}
