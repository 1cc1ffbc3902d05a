package org.lugger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lugger.pddl.Source;

/**
 * A domain and a problem in PDDL. Files are read once, on first use, and faults in them are
 * reported by the call that uses them. Safe across threads.
 */
public final class Problem {
  private final List<Path> files;
  private List<Source> sources;

  private Problem(List<Path> files, List<Source> sources) {
    this.files = files;
    this.sources = sources;
  }

  /** From two files, in either order. */
  public static Problem ofFiles(Path domain, Path problem) {
    return domain.equals(problem)
        ? ofFile(domain)
        : new Problem(List.of(domain, problem), List.of());
  }

  /** From one file that holds both parts. */
  public static Problem ofFile(Path both) {
    return new Problem(List.of(both), List.of());
  }

  /** From text; messages call its parts {@code domain} and {@code problem}. */
  public static Problem ofText(String domain, String problem) {
    return new Problem(
        List.of(), List.of(new Source("domain", domain), new Source("problem", problem)));
  }

  synchronized List<Source> sources() {
    if (sources.isEmpty()) {
      List<Source> read = new ArrayList<>();
      for (Path file : files) {
        read.add(Source.read(file));
      }
      sources = read;
    }
    return sources;
  }
}
