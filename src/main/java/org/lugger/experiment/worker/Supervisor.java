package org.lugger.experiment.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Run;
import org.lugger.experiment.store.Reply;

/** Keeps one warm worker at hand, replacing it when it dies or when a run needs another heap. */
public final class Supervisor {
  private static final int STARTS = 3;
  private static final int TRIES = 3;

  private final WarmUp warmUp;
  private final Path log;
  private volatile @Nullable WorkerProcess worker;
  private volatile boolean closed;

  public Supervisor(WarmUp warmUp, Path log) {
    this.warmUp = warmUp;
    this.log = log;
  }

  /** Makes a run again if it was paused, so that no pause becomes a result. */
  public Reply perform(Run run) throws IOException, InterruptedException {
    for (int i = 0; i < TRIES; i++) {
      WorkerProcess.Attempt attempt = attempt(run);
      if (!attempt.paused()) {
        return attempt.reply();
      }
      String note = "paused during " + run.problem().name() + ", run " + run.key() + "\n";
      Files.writeString(log, note, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return Reply.of(Ending.ERROR, "was paused in each of " + TRIES + " tries");
  }

  private WorkerProcess.Attempt attempt(Run run) throws IOException, InterruptedException {
    WorkerProcess current = worker;
    int memoryMb = run.limits().memoryMb();
    for (int failures = 0; current == null || !current.serves(memoryMb); ) {
      if (closed) {
        return new WorkerProcess.Attempt(Reply.of(Ending.ERROR, "stopped"), false);
      }
      current = replace(memoryMb);
      if (current.awaitReady()) {
        warmUp.warm(current, memoryMb);
      } else if (++failures == STARTS) {
        throw new IOException("a worker JVM does not start: " + current.lastWords());
      }
    }
    return current.perform(run);
  }

  private synchronized WorkerProcess replace(int memoryMb) throws IOException {
    endWorker();
    WorkerProcess fresh = new WorkerProcess(memoryMb, log);
    worker = fresh;
    if (closed) {
      fresh.end();
    }
    return fresh;
  }

  public synchronized void close() {
    closed = true;
    endWorker();
  }

  private void endWorker() {
    WorkerProcess current = worker;
    if (current != null) {
      current.end();
    }
  }
}
