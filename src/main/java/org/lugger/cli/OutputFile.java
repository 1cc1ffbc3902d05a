package org.lugger.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.lugger.pddl.InputException;

/** The files that commands write. */
final class OutputFile {
  private OutputFile() {}

  /** Refuses before the work what would fail, or destroy an input, after it. */
  static void check(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw InputException.bad(null, file + ": this is a folder, not a file");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw InputException.bad(null, file + ": this is an input, and will not be overwritten");
      }
    }
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.exists(file) && !Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
  }

  static void write(Path file, String text) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(file, text);
  }

  static String describe(IOException failure) {
    String subject = String.valueOf(failure.getMessage());
    if (failure instanceof AccessDeniedException) {
      return subject + ": no permission";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return subject + ": this is a file, not a folder";
    }
    return failure instanceof NoSuchFileException ? subject + ": no such file or folder" : subject;
  }
}
