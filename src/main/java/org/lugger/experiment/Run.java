package org.lugger.experiment;

/** One configuration on one problem. */
public record Run(Instance problem, Configuration configuration, Limits limits, Timing timing) {
  /** How long a run that was asked to stop may take over it, before it is killed. */
  private static final double GRACE_SECONDS = 2;

  /** Names the run by all that its result depends on. Changing it orphans every stored result. */
  public String key() {
    Configuration.External external = configuration.external();
    return Digest.of(
        problem.digest(),
        configuration.spelling(),
        external == null ? "" : external.digest(),
        limits.toString(),
        timing.id());
  }

  /** The time after which its worker is killed. */
  double longestSeconds() {
    return limits.seconds()
        + GRACE_SECONDS
        + switch (timing) {
          case WARM -> 0;
          case BEST_OF_3 -> Math.min(limits.seconds(), OwnPlanner.REPEAT_MS / 1000);
          case JMH -> SolveBenchmark.longestSeconds(limits);
          case PROCESS -> ExternalPlanner.checkSeconds(limits);
        };
  }
}
