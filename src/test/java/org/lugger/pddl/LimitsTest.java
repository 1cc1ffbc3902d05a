package org.lugger.pddl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.Lugger;
import org.lugger.Outcome;
import org.lugger.Status;
import org.lugger.Verdict;

class LimitsTest {
  @TempDir Path folder;

  private static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(" "));
  }

  private static void assertPasses(String limit, Hall hall) {
    Outcome.Unsolved outcome = (Outcome.Unsolved) hall.solve();
    assertEquals(Status.UNSUPPORTED, outcome.status());
    assertTrue(outcome.message().contains(limit), outcome.message());
  }

  private static Hall crowded() {
    return Hall.CLEAN.with("east - room", "east - room " + each(1000, i -> "o" + i));
  }

  @Test
  void nestingIsReadUpToItsLimit() {
    String deep = "(and (held) (or (dark) ".repeat(245) + "(held)" + "))".repeat(245);
    assertEquals(Status.SOLVED, Hall.CLEAN.with("(and (held))", deep).solve().status());
    assertPasses("500 levels of nesting", Hall.CLEAN.with("(and (held))", "(".repeat(100_000)));
  }

  @Test
  void eachLimitIsNamed() {
    assertPasses("1,000 characters", Hall.CLEAN.with("find", "x".repeat(1001)));
    assertPasses("500 variables", Hall.CLEAN.with("()", "(" + each(501, i -> "?v" + i) + ")"));
    assertPasses("2,000,000 ground actions", crowded().with("()", "(?a ?b ?c ?d)"));
    assertPasses(
        "5,000,000 instances", crowded().with("(and (held))", "(forall (?a ?b ?c) (held))"));
  }

  @Test
  void aHugeFileIsRefusedUnread() throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Limit.FILE_SIZE.maximum() + 1L);
    }
    assertTrue(assertThrows(InputException.class, () -> Source.read(huge)).isUnsupported());
  }

  @Test
  void aMillionAtomsInInit() {
    String doors = each(1_000_000, i -> "(door o" + i / 1000 + " o" + i % 1000 + ")");
    assertEquals(Status.SOLVED, crowded().with("(at west)", doors + "(at west)").solve().status());
  }

  @Test
  void aPlanOfAHundredThousandSteps() throws IOException {
    Hall known = Hall.CLEAN.with("(oneof (key west) (key east))", "(key west)");
    Path plan = Files.writeString(folder.resolve("p"), "(light)\n".repeat(99_999) + "(take west)");
    Verdict verdict = Lugger.validate(known.toProblem(), plan);
    assertEquals(100_000, verdict.planLength(), verdict.message());
  }

  @Test
  void theTimeLimitEndsAGroundingThatFindsNothing() {
    Hall endless =
        crowded()
            .with("()", "(?a ?b ?c ?d ?e)")
            .with(":precondition (and)", ":precondition (not (= ?e ?e))");
    Outcome outcome = Lugger.solve(endless.toProblem(), Hall.POND.with("time-limit", "0.1"));
    assertEquals(Status.TIMEOUT, outcome.status());
  }
}
