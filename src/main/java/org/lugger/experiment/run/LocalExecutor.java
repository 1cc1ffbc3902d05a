package org.lugger.experiment.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionService;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.lugger.experiment.Machine;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.experiment.store.Recorder;
import org.lugger.experiment.store.Reply;
import org.lugger.experiment.worker.Supervisor;
import org.lugger.experiment.worker.WarmUp;

/** Makes runs in worker JVMs on this machine, in an order shuffled across chains. */
public final class LocalExecutor implements Executor {
  private static final long ORDER_SEED = 2006;

  private final int jobs;
  private final String name;
  private final List<Supervisor> supervisors = new CopyOnWriteArrayList<>();
  private final List<List<Run>> waiting = new ArrayList<>();
  private final Random order = new Random(ORDER_SEED);
  private volatile boolean stopped;

  /** The name is that of its journal and logs. */
  public LocalExecutor(int jobs, String name) {
    this.jobs = jobs;
    this.name = name;
  }

  @Override
  public void execute(List<List<Run>> chains, Path folder, Watcher watcher)
      throws IOException, InterruptedException {
    WarmUp warmUp = new WarmUp(chains);
    Path logs = Files.createDirectories(folder.resolve("logs"));
    int count = Math.min(jobs, chains.size());
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try (Recorder recorder = new Recorder(folder, name, Machine.current(count))) {
      CompletionService<Boolean> ends = new ExecutorCompletionService<>(threads);
      for (boolean alone : List.of(false, true)) {
        chains.stream().filter(chain -> runsAlone(chain) == alone).forEach(waiting::add);
        List<Future<Boolean>> running = new ArrayList<>();
        for (int i = Math.min(alone ? 1 : count, waiting.size()); i > 0; i--) {
          Supervisor supervisor =
              new Supervisor(warmUp, logs.resolve(name + "-" + (supervisors.size() + 1) + ".log"));
          supervisors.add(supervisor);
          running.add(ends.submit(() -> work(supervisor, recorder, watcher)));
        }
        for (int i = 0; i < running.size(); i++) {
          if (!ends.take().get()) {
            throw new InterruptedException();
          }
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      stop();
      threads.shutdown();
    }
  }

  /** A JMH fork needs a free core for its JIT compiler, or is still cold after its warm-up. */
  static boolean runsAlone(List<Run> chain) {
    return chain.get(0).timing() == Timing.JMH;
  }

  /** Returns whether it came to the end without being stopped. */
  private boolean work(Supervisor supervisor, Recorder recorder, Watcher watcher)
      throws IOException, InterruptedException {
    for (List<Run> chain = next(List.of()); !chain.isEmpty() && !stopped; ) {
      Reply reply = supervisor.perform(chain.get(0));
      if (stopped) {
        break;
      }
      recorder.record(chain.get(0), reply);
      int settled = reply.result().status().exhausted() ? chain.size() : 1;
      watcher.advanced(settled);
      chain = next(chain.subList(settled, chain.size()));
    }
    supervisor.close();
    return !stopped;
  }

  /** Puts back what is left of a chain, and draws any; empty when there is none. */
  private synchronized List<Run> next(List<Run> rest) {
    if (!rest.isEmpty()) {
      waiting.add(rest);
    }
    if (waiting.isEmpty()) {
      return List.of();
    }
    Collections.swap(waiting, order.nextInt(waiting.size()), waiting.size() - 1);
    return waiting.remove(waiting.size() - 1);
  }

  @Override
  public void stop() {
    stopped = true;
    supervisors.forEach(Supervisor::close);
  }
}
