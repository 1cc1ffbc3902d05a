package org.lugger.graph.label;

/**
 * An algebra of sets of worlds. A label is a long that only its algebra can read. The empty set is
 * always {@link #NONE} and the full set always {@link #all}; an operation whose result equals its
 * first argument returns that argument, so {@code ==} shows whether it changed anything.
 */
public sealed interface Labels permits BitLabels, BddLabels {
  long NONE = 0;

  long all();

  long and(long a, long b);

  long or(long a, long b);

  long andNot(long a, long b);

  /** The number of worlds: exact below 2^53. */
  double count(long label);

  /** The conjunction of some labels of a layer. Valid only until the next call. */
  long meet(long[] layer, int[] literals);

  /**
   * Like {@link #or}, but shares nothing with {@code more}.
   *
   * @param owned whether {@code label} came from here and may be overwritten
   */
  long grow(long label, long more, boolean owned);

  /** A point to {@link #rewind} to. */
  int mark();

  /** Discards the labels made since the mark, but for one, which it returns. */
  long rewind(int mark, long survivor);

  /** Protects the label from the BDD engine's collections. */
  void keep(long label);

  /** The algebra of sets of pairs of these worlds. */
  Pairs pairs();
}
