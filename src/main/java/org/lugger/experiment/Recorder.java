package org.lugger.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Puts results on disk, each before its worker starts another run. */
final class Recorder implements Closeable {
  private final Path plans;
  private final FileChannel journal;

  /** Appends to the journal file of this name, which nobody else may be writing. */
  Recorder(Path resultFolder, String name, Machine machine) throws IOException {
    plans = Files.createDirectories(resultFolder.resolve("plans"));
    Path file = Files.createDirectories(Journal.folderIn(resultFolder)).resolve(name + ".jsonl");
    journal = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    // The line break ends whatever an earlier writer left half written.
    append((journal.size() > 0 ? "\n" : "") + Json.line(new Journal.Line(machine, null, null)));
  }

  void record(Run run, Reply reply) throws IOException {
    String key = run.key();
    Reply.PlanFile plan = reply.plan();
    if (plan != null) {
      Files.writeString(plans.resolve(key + plan.extension()), plan.text());
    }
    append(Json.line(new Journal.Line(null, key, reply.result())));
  }

  private void append(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.US_ASCII.encode(line);
    synchronized (this) {
      while (bytes.hasRemaining()) {
        journal.write(bytes);
      }
    }
    journal.force(false);
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
