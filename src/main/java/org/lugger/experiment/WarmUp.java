package org.lugger.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.lugger.limit.Deadline;
import org.lugger.suite.Suite;

/** Small runs of each kind of configuration, so that none of them pays for JIT compilation. */
final class WarmUp {
  private static final double RUN_SECONDS = 0.2;
  private static final double LEAST_SECONDS = 1;
  private static final double SECONDS_A_KIND = 0.1;
  private static final double MOST_SECONDS = 5;
  private static final int MOST_ROUNDS = 40;

  private final List<Instance> problems =
      List.of(
          Instance.ofSuite(Suite.named("btc"), 5),
          Instance.ofSuite(Suite.named("rovers"), 2),
          Instance.ofSuite(Suite.named("bts"), 4),
          Instance.ofSuite(Suite.named("ring"), 2),
          Instance.ofSuite(Suite.named("logistics-sensing"), 1));
  private final List<Configuration> kinds = new CopyOnWriteArrayList<>();

  WarmUp(List<List<Run>> chains) {
    Map<List<Object>, Configuration> byKind = new LinkedHashMap<>();
    for (List<Run> chain : chains) {
      Run run = chain.get(0);
      if (run.timing() == Timing.WARM && run.configuration().job() == Job.SOLVE) {
        byKind.putIfAbsent(kindOf(run.configuration()), run.configuration());
      }
    }
    kinds.addAll(byKind.values());
  }

  /** Configurations of one kind run the same code. */
  private static List<Object> kindOf(Configuration configuration) {
    List<Object> kind = new ArrayList<>();
    Stream.of("planner", "heuristic", "mutex", "bdd", "labels")
        .forEach(name -> kind.add(configuration.option(name)));
    kind.add(configuration.option("sample").startsWith("0"));
    return kind;
  }

  /** Leaves early if the worker dies; the kind that it died of is not tried again. */
  void warm(WorkerProcess worker, int memoryMb) throws InterruptedException {
    double seconds = Math.min(MOST_SECONDS, LEAST_SECONDS + SECONDS_A_KIND * kinds.size());
    Deadline enough = Deadline.none().within(seconds);
    Limits limits = new Limits(RUN_SECONDS, memoryMb);
    for (int round = 0; round < MOST_ROUNDS && !enough.passed(); round++) {
      for (Configuration kind : kinds) {
        worker.perform(new Run(problems.get(round % problems.size()), kind, limits, Timing.WARM));
        if (!worker.serves(memoryMb)) {
          kinds.remove(kind);
          return;
        }
      }
    }
  }
}
