package org.lugger.task;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lugger.support.IntList;

/**
 * A ground formula in negation normal form. Built through {@link #and} and {@link #or} it is flat,
 * and has no constant inside it.
 */
// And and Or are made only by this interface, so it is always initialised before them.
@SuppressWarnings("ClassInitializationDeadlock")
public sealed interface Formula {
  Formula TRUE = new And(List.of());
  Formula FALSE = new Or(List.of());

  /** One literal, numbered as in {@link Literals}. */
  record Literal(int id) implements Formula {
    // Written out, because linking a record's own methods takes tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Literal that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  record And(List<Formula> parts) implements Formula {}

  record Or(List<Formula> parts) implements Formula {}

  static Formula literal(int id) {
    return new Literal(id);
  }

  static Formula and(List<Formula> parts) {
    return join(parts, true);
  }

  static Formula or(List<Formula> parts) {
    return join(parts, false);
  }

  private static Formula join(List<Formula> parts, boolean conjunction) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Formula> flat = new ArrayList<>(parts.size());
    for (Formula part : parts) {
      if (conjunction ? part.isFalse() : part.isTrue()) {
        return part;
      }
      if (part instanceof Literal) {
        flat.add(part);
      } else {
        flat.addAll(conjunction ? part.conjuncts() : part.disjuncts());
      }
    }
    if (flat.size() == 1) {
      return flat.get(0);
    }
    return conjunction ? new And(List.copyOf(flat)) : new Or(List.copyOf(flat));
  }

  default boolean isTrue() {
    return this instanceof And and && and.parts().isEmpty();
  }

  default boolean isFalse() {
    return this instanceof Or or && or.parts().isEmpty();
  }

  default List<Formula> conjuncts() {
    return this instanceof And and ? and.parts() : List.of(this);
  }

  default List<Formula> disjuncts() {
    return this instanceof Or or ? or.parts() : List.of(this);
  }

  default Formula negate() {
    if (this instanceof Literal literal) {
      return new Literal(Literals.negate(literal.id()));
    }
    List<Formula> negated = new ArrayList<>();
    for (Formula part : this instanceof And ? conjuncts() : disjuncts()) {
      negated.add(part.negate());
    }
    return this instanceof And ? or(negated) : and(negated);
  }

  /** Whether the formula is true, given which literals are. */
  default boolean holds(IntPredicate literalHolds) {
    if (this instanceof Literal literal) {
      return literalHolds.test(literal.id());
    }
    boolean conjunction = this instanceof And;
    for (Formula part : conjunction ? conjuncts() : disjuncts()) {
      if (part.holds(literalHolds) != conjunction) {
        return !conjunction;
      }
    }
    return conjunction;
  }

  /** Whether the formula is true in the state with these true fluents. */
  default boolean holdsIn(BitSet state) {
    return holds(
        new IntPredicate() {
          @Override
          public boolean test(int literal) {
            return state.get(Literals.fluent(literal)) == Literals.isPositive(literal);
          }
        });
  }

  /** Adds the fluents that it mentions to the set. */
  default void addFluentsTo(BitSet fluents) {
    for (int literal : literals()) {
      fluents.set(Literals.fluent(literal));
    }
  }

  /** Each occurrence of a literal, left to right. */
  default int[] literals() {
    if (this instanceof Literal literal) {
      return new int[] {literal.id()};
    }
    IntList literals = new IntList();
    addLiteralsTo(literals);
    return literals.toArray();
  }

  private void addLiteralsTo(IntList literals) {
    if (this instanceof Literal literal) {
      literals.add(literal.id());
      return;
    }
    for (Formula part : this instanceof And ? conjuncts() : disjuncts()) {
      part.addLiteralsTo(literals);
    }
  }

  /** Whether it mentions one of the fluents. */
  default boolean mentionsAny(BitSet fluents) {
    if (this instanceof Literal literal) {
      return fluents.get(Literals.fluent(literal.id()));
    }
    for (Formula part : this instanceof And ? conjuncts() : disjuncts()) {
      if (part.mentionsAny(fluents)) {
        return true;
      }
    }
    return false;
  }

  /** Visits each occurrence of a literal, left to right. */
  default void forEachLiteral(IntConsumer visitor) {
    for (int literal : literals()) {
      visitor.accept(literal);
    }
  }
}
