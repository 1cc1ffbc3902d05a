package org.lugger.experiment;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lugger.Problem;
import org.lugger.pddl.Source;
import org.lugger.suite.Suite;

/**
 * A problem of an experiment.
 *
 * @param suite its family, or its folder; empty if it stands alone
 * @param files its domain and problem, or one file with both; none for a built-in suite
 * @param digest of its content
 * @param seed what a fresh problem of a built-in suite is drawn from; null for any other
 * @param options those of {@code solve} that hold for it alone, over those of the grid
 */
public record Instance(
    String name,
    String suite,
    int size,
    List<String> files,
    String digest,
    @Nullable Long seed,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, String> options) {

  /** The size of a problem from a folder, whose problems need not grow in order. */
  public static final int NO_SIZE = -1;

  public Instance(String name, String suite, int size, List<String> files, String digest) {
    this(name, suite, size, files, digest, null, Map.of());
  }

  public static Instance ofSuite(Suite suite, int size) {
    return builtIn(suite, size, null);
  }

  public static Instance fresh(Suite suite, int size, long seed) {
    return builtIn(suite, size, seed);
  }

  private static Instance builtIn(Suite suite, int size, @Nullable Long seed) {
    String name = suite.id() + "-" + size + (seed == null ? "" : "-fresh");
    return new Instance(
        name, suite.id(), size, List.of(), digestOf(sourcesOf(suite, size, seed)), seed, Map.of());
  }

  /** The domain and the problem of a built-in suite: the paper's, or fresh ones from a seed. */
  public static List<Source> sourcesOf(Suite suite, int size, @Nullable Long seed) {
    return List.of(
        new Source("domain", seed == null ? suite.domain(size) : suite.domain(size, seed)),
        new Source("problem", seed == null ? suite.problem(size) : suite.problem(size, seed)));
  }

  public Instance named(String other) {
    return new Instance(other, suite, size, files, digest, seed, options);
  }

  public Instance with(Map<String, String> own) {
    return new Instance(name, suite, size, files, digest, seed, own);
  }

  /** Whether it is one of a suite's problems that grow with a size. */
  public boolean hasSize() {
    return !suite.isEmpty() && size != NO_SIZE;
  }

  public static Instance ofFiles(String name, String suite, int size, List<Path> files) {
    List<String> paths = files.stream().map(file -> file.toAbsolutePath().toString()).toList();
    return new Instance(name, suite, size, paths, digestOf(read(paths)));
  }

  /** The domain and the problem, or one source with both. */
  public List<Source> sources() {
    return files.isEmpty() ? sourcesOf(Suite.named(suite), size, seed) : read(files);
  }

  public Problem problem() {
    if (files.isEmpty()) {
      List<Source> sources = sources();
      return Problem.ofText(sources.get(0).text(), sources.get(1).text());
    }
    Path domain = Path.of(files.get(0));
    return files.size() == 1
        ? Problem.ofFile(domain)
        : Problem.ofFiles(domain, Path.of(files.get(1)));
  }

  public boolean changedOnDisk() {
    return !files.isEmpty() && !digestOf(read(files)).equals(digest);
  }

  private static List<Source> read(List<String> files) {
    return files.stream().map(file -> Source.read(Path.of(file))).toList();
  }

  private static String digestOf(List<Source> sources) {
    return Digest.of(sources.stream().map(Source::text).toArray(String[]::new));
  }
}
