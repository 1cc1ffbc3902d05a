package org.lugger.experiment.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lugger.Status;
import org.lugger.experiment.Configuration;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Measure;
import org.lugger.experiment.Run;
import org.lugger.experiment.Timing;
import org.lugger.experiment.external.ExternalPlanner;
import org.lugger.experiment.store.Reply;
import org.lugger.experiment.store.StoredJson;
import org.lugger.pddl.InputException;
import org.lugger.support.Deadline;
import org.lugger.support.OwnJvm;

/** A JVM that makes runs: a JSON line in, a tagged JSON line out. It ends when its input does. */
public final class Worker {
  static final String READY = "@ready";
  static final String REPLY = "@reply ";
  static final String CHILD = "@child ";

  /** Sent before a reply if the worker is not fit for another run. */
  static final String SPENT = "@spent";

  /** Sent at every tick, to show that the worker is not suspended. */
  static final String PULSE = "@pulse";

  /** As deep as in a call of the API, since counting worlds recurses once a variable too. */
  private static final long STACK_BYTES = 512L << 20;

  private static final double THREAD_END_SECONDS = 0.3;

  private final PrintStream messages = System.out;
  private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  private final HeapGauge heap = new HeapGauge();
  private final ExternalPlanner otherPlanner = new ExternalPlanner(pid -> send(CHILD + pid + "\n"));

  private Worker() {}

  /** Takes the heap that it is meant to have, in MB. */
  public static void main(String[] arguments) {
    try {
      OwnJvm.requireHeap(Long.parseLong(arguments[0]));
    } catch (IllegalStateException e) {
      System.err.println(e.getMessage());
      System.exit(Status.ERROR.exitCode());
    }
    Worker worker = new Worker();
    System.setOut(System.err);
    new Thread(null, worker::serveUntilFailure, "runs", STACK_BYTES).start();
  }

  private void serveUntilFailure() {
    Status status = Status.ERROR;
    try {
      serve();
    } catch (OutOfMemoryError e) {
      status = Status.OUT_OF_MEMORY;
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      e.printStackTrace();
      // The row quotes the end of the log.
      System.err.println("a fault in Lugger: " + e);
    } finally {
      end(status.exitCode());
    }
  }

  private void serve() throws IOException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::endChildren));
    inBackground("requests", this::listen);
    inBackground("pulse", this::beat);
    send(READY + "\n");
    while (true) {
      Run run = StoredJson.MAPPER.readValue(requests.take(), Run.class);
      heap.reset();
      send(REPLY + StoredJson.line(perform(run)));
    }
  }

  /** Reads even during a run, so that the worker dies with its parent, however that dies. */
  private void listen() {
    try {
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))
          .lines()
          .forEach(requests::add);
    } finally {
      end(0);
    }
  }

  /** Allocates nothing, so that a full heap does not stop it. */
  private void beat() {
    byte[] pulse = (PULSE + "\n").getBytes(StandardCharsets.US_ASCII);
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PauseWatch.TICK_MILLIS));
      synchronized (messages) {
        messages.write(pulse, 0, pulse.length);
        messages.flush();
      }
    }
  }

  private static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void end(int exitCode) {
    try {
      endChildren();
    } finally {
      Runtime.getRuntime().halt(exitCode);
    }
  }

  private void endChildren() {
    otherPlanner.abandon();
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  private Reply perform(Run run) throws InterruptedException {
    try {
      if (run.problem().changedOnDisk()) {
        return Reply.of(Ending.ERROR, "its files have changed since the experiment started");
      }
      Configuration.External external = run.configuration().external();
      if (external != null) {
        return otherPlanner.perform(run, external.command());
      }
      int threads = Thread.activeCount();
      Reply reply = OwnPlanner.perform(run).with(Measure.PEAK_MB, heap.peakMb());
      Ending status =
          OwnPlanner.wasCutShort(reply) ? limitMet(run, reply) : reply.result().status();
      // After a full heap, classes may have failed to load for good.
      if (status == Ending.OUT_OF_MEMORY || (status == Ending.TIMEOUT && !threadsEnd(threads))) {
        send(SPENT + "\n");
      }
      return run.timing() == Timing.JMH && status == Ending.SOLVED
          ? SolveBenchmark.time(run, reply)
          : reply;
    } catch (IOException | InputException e) {
      return Reply.of(Ending.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private static Ending limitMet(Run run, Reply cutShort) {
    boolean late = cutShort.result().get(Measure.TOTAL_MS) >= run.limits().seconds() * 1000;
    return late ? Ending.TIMEOUT : Ending.OUT_OF_MEMORY;
  }

  /** A search that ignores its deadline is left running, and would slow every later run. */
  private static boolean threadsEnd(int downTo) throws InterruptedException {
    Deadline patience = Deadline.none().within(THREAD_END_SECONDS);
    while (Thread.activeCount() > downTo && !patience.passed()) {
      Thread.sleep(1);
    }
    return Thread.activeCount() <= downTo;
  }

  private void send(String line) {
    synchronized (messages) {
      messages.print(line);
      messages.flush();
    }
  }
}
