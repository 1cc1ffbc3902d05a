package org.lugger.experiment;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.lugger.suite.Suite;

/**
 * Every configuration on every problem.
 *
 * @param paper the table or figure of the paper that it reproduces; empty if none
 * @param leftOut the combinations of the grid that mean nothing, each with the reason
 * @param skipLarger whether running out of time or memory skips the larger sizes of a suite
 * @param claims what it should show, and those that it includes
 */
public record Experiment(
    String name,
    String description,
    String paper,
    List<Instance> problems,
    List<Configuration> configurations,
    List<String> leftOut,
    Limits limits,
    Timing timing,
    boolean skipLarger,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Claim> claims) {

  /** The {@code paper} key of the experiments that repeat others on fresh problems. */
  public static final String FRESH = "fresh";

  /** One without claims. */
  public Experiment(
      String name,
      String description,
      String paper,
      List<Instance> problems,
      List<Configuration> configurations,
      List<String> leftOut,
      Limits limits,
      Timing timing,
      boolean skipLarger) {
    this(
        name,
        description,
        paper,
        problems,
        configurations,
        leftOut,
        limits,
        timing,
        skipLarger,
        List.of());
  }

  /** The name of the experiment that repeats another on fresh problems. */
  public static String freshName(String name) {
    return name + "-" + FRESH;
  }

  public Experiment claiming(List<Claim> stated) {
    return with(limits, stated);
  }

  public Experiment within(Limits other) {
    return with(other, claims);
  }

  private Experiment with(Limits other, List<Claim> stated) {
    return new Experiment(
        name,
        description,
        paper,
        problems,
        configurations,
        leftOut,
        other,
        timing,
        skipLarger,
        stated);
  }

  /** Those of its configurations whose runs the claims need. */
  public List<Configuration> readBy(List<Claim> stated) {
    List<Check> checks = stated.stream().flatMap(claim -> claim.allChecks().stream()).toList();
    return configurations.stream()
        .filter(
            configuration -> checks.stream().anyMatch(check -> check.reads(name, configuration)))
        .toList();
  }

  /** What the claims need of it, on fresh problems of its built-in suites. */
  public Experiment fresh(long seed, List<Claim> stated) {
    List<Instance> drawn =
        problems.stream()
            .filter(problem -> problem.files().isEmpty())
            .map(
                problem ->
                    Instance.fresh(Suite.named(problem.suite()), problem.size(), seed)
                        .with(problem.options()))
            .toList();
    return new Experiment(
        freshName(name), "", FRESH, drawn, readBy(stated), List.of(), limits, timing, skipLarger);
  }

  /** A file that only includes others has no runs of its own. */
  public boolean hasRuns() {
    return !problems.isEmpty() && !configurations.isEmpty();
  }

  /** The most threads that any of its runs searches on. */
  public int mostThreads() {
    return problems.stream()
        .map(Instance::options)
        .distinct()
        .flatMap(own -> configurations.stream().map(point -> point.under(own)))
        .mapToInt(Configuration::threads)
        .max()
        .orElse(1);
  }

  /** The run for a point of the grid, under any options that the problem has of its own. */
  public Run run(Instance problem, Configuration point) {
    Configuration configuration = point.under(problem.options());
    String ownLimit = configuration.option("time-limit");
    return new Run(
        problem,
        configuration,
        ownLimit.isEmpty() ? limits : new Limits(Double.parseDouble(ownLimit), limits.memoryMb()),
        timingOf(configuration));
  }

  private Timing timingOf(Configuration configuration) {
    if (configuration.external() != null) {
      return Timing.PROCESS;
    }
    return configuration.job() == Job.SOLVE ? timing : Timing.WARM;
  }
}
