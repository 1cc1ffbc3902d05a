package org.lugger.chance;

/** Unwinds work on a distribution that ties too many fluents together to be listed. */
public final class TableTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TableTooLarge() {
    super("a table of probabilities grew too large", null, false, false);
  }
}
