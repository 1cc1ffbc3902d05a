package org.lugger.graph.label;

/** Sets of ordered pairs of worlds, which label mutexes (appendix B). */
public interface Pairs {
  Labels labels();

  /** Those of the pairs whose first world is among {@code worlds}. */
  long whereFirst(long pairs, long worlds);

  long whereSecond(long pairs, long worlds);

  default long product(long first, long second) {
    return whereSecond(whereFirst(labels().all(), first), second);
  }

  /** Each world paired with itself alone, so that a set of pairs is a plain label. */
  record SameWorld(Labels labels) implements Pairs {
    @Override
    public long whereFirst(long pairs, long worlds) {
      return labels.and(pairs, worlds);
    }

    @Override
    public long whereSecond(long pairs, long worlds) {
      return labels.and(pairs, worlds);
    }
  }
}
