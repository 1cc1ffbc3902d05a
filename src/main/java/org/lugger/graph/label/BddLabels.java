package org.lugger.graph.label;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lugger.bdd.BddEngine;
import org.lugger.bdd.FastCounter;
import org.lugger.belief.Encoding;

/** Labels as BDDs, as in the paper: a label is the handle of a formula that entails the belief. */
final class BddLabels implements Labels {
  private final Encoding encoding;
  private final BddEngine engine;
  private final FastCounter counter;
  private @Nullable IntUnaryOperator toTwins;
  private int all;

  BddLabels(Encoding encoding, FastCounter counter) {
    this.encoding = encoding;
    this.engine = encoding.engine();
    this.counter = counter;
  }

  BddLabels reset(int worlds) {
    all = worlds;
    return this;
  }

  @Override
  public long all() {
    return all;
  }

  @Override
  public long and(long a, long b) {
    if (a == NONE || b == all || a == b) {
      return a;
    }
    return b == NONE || a == all ? b : engine.and((int) a, (int) b);
  }

  @Override
  public long or(long a, long b) {
    if (a == all || b == NONE || a == b) {
      return a;
    }
    return b == all || a == NONE ? b : engine.or((int) a, (int) b);
  }

  @Override
  public long andNot(long a, long b) {
    if (a == NONE || b == NONE) {
      return a;
    }
    return b == all || a == b ? NONE : engine.andNot((int) a, (int) b);
  }

  @Override
  public double count(long label) {
    return counter.count((int) label);
  }

  @Override
  public long meet(long[] layer, int[] literals) {
    for (int literal : literals) {
      if (layer[literal] == NONE) {
        return NONE;
      }
    }
    long label = all;
    for (int literal : literals) {
      label = and(label, layer[literal]);
    }
    return label;
  }

  @Override
  public long grow(long label, long more, boolean owned) {
    return or(label, more);
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public long rewind(int mark, long survivor) {
    return survivor;
  }

  @Override
  public void keep(long label) {
    engine.keep((int) label);
  }

  /** Pairs as formulas over the variables, for the first world, and their twins, for the second. */
  @Override
  public Pairs pairs() {
    if (toTwins == null) {
      toTwins = encoding.twinRenaming(true);
    }
    IntUnaryOperator second = toTwins;
    Labels both = new BddLabels(encoding, counter).reset(engine.and(all, second.applyAsInt(all)));
    return new Pairs() {
      @Override
      public Labels labels() {
        return both;
      }

      @Override
      public long whereFirst(long pairs, long worlds) {
        return worlds == all ? pairs : engine.and((int) pairs, (int) worlds);
      }

      @Override
      public long whereSecond(long pairs, long worlds) {
        if (worlds == all || pairs == NONE) {
          return pairs;
        }
        return engine.and((int) pairs, second.applyAsInt((int) worlds));
      }
    };
  }
}
