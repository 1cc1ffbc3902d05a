package org.lugger.search.auto.portfolio;

/**
 * One way to a plan or a proof, which takes turns with others. It reports through its {@link
 * StrategyContext}. It shares nothing that changes with another strategy, since they may run on
 * different threads.
 */
public interface Strategy {
  /** Makes a strategy at its first turn. */
  interface Factory {
    Strategy start(StrategyContext context);
  }

  /**
   * Does a little work, and counts it. No other strategy's turn is settled before the step ends.
   *
   * @return whether it has more to try
   */
  boolean step();

  /** How often it has come nearer to a plan. A strategy gets more turns while this grows. */
  default int advances() {
    return 0;
  }
}
