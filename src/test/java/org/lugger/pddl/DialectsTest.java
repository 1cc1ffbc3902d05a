package org.lugger.pddl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lugger.Lugger;
import org.lugger.Outcome;
import org.lugger.Problem;
import org.lugger.Status;

class DialectsTest {
  @TempDir Path folder;

  private static Outcome.Solved assertCleanPlan(Outcome outcome) {
    Outcome.Solved solved = assertInstanceOf(Outcome.Solved.class, outcome, outcome::toString);
    assertEquals(((Outcome.Solved) Hall.CLEAN.solve()).plan(), solved.plan());
    return solved;
  }

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  @Test
  void theCleanFilesNeedTheirSensor() {
    Outcome.Solved solved = (Outcome.Solved) Hall.CLEAN.solve();
    assertEquals(4, solved.planLength());
    assertTrue(solved.plan().toText().contains("if (key west):"));
    assertEquals(List.of(), solved.warnings());
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "accepted.csv", delimiter = '|', quoteCharacter = '\'')
  void eachFormGivesThePlanOfItsCleanTwin(String form, String clean, String twin, int warnings) {
    List<String> given = assertCleanPlan(Hall.CLEAN.with(clean, twin).solve()).warnings();
    assertEquals(warnings, given.size(), given::toString);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "refused.csv", delimiter = '|')
  void eachRefusalNamesPlaceAndCause(String clean, String wrong, Status status, String cause) {
    Hall marked = Hall.CLEAN.with(clean, wrong);
    boolean inDomain = marked.domain().contains("^");
    String text = inDomain ? marked.domain() : marked.problem();
    String before = text.substring(0, text.indexOf('^'));
    String place =
        (inDomain ? "domain:" : "problem:")
            + (before.split("\n", -1).length + ":" + (before.length() - before.lastIndexOf('\n')));

    Outcome outcome = Hall.CLEAN.with(clean, wrong.replace("^", "")).solve();

    assertEquals(status, outcome.status(), outcome::toString);
    List<String> lines = ((Outcome.Unsolved) outcome).message().lines().toList();
    assertTrue(lines.get(0).startsWith(place + ": "), place + " in " + lines);
    assertTrue(lines.get(0).contains(cause), lines::toString);
    char pointedAt = lines.get(1).charAt(lines.get(2).indexOf('^'));
    assertEquals(text.charAt(before.length() + 1), pointedAt);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, \u00E9", "UTF-16LE, true, \u00E9", "UTF-16BE, true, \u00E9",
    "UTF-16LE, false, \u00E9", "UTF-16BE, false, \u00E9", "UTF-32LE, true, \u00E9",
    "ISO-8859-1, false, \u00E9\u0085x", "GBK, false, \u623F\u95F4"
  })
  void anyEncoding(String encoding, boolean mark, String comment) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "; " + comment + "\n" + Hall.CLEAN.domain();
    Path domain = file("my domain", text.getBytes(Charset.forName(encoding)));
    Path problem = file("problem", Hall.CLEAN.problem().getBytes(UTF_8));
    assertCleanPlan(Lugger.solve(Problem.ofFiles(domain, problem), Hall.POND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\n"})
  void anyLineEndSpaceAndCase(String lineEnd) {
    String domain = Hall.CLEAN.domain().replace("\n", "; (" + lineEnd).replace(' ', '\u00A0');
    assertCleanPlan(new Hall(domain.toUpperCase(Locale.ROOT), Hall.CLEAN.problem()).solve());
    Outcome wrong = new Hall(domain.replace("?to)))", "?t)))"), Hall.CLEAN.problem()).solve();
    assertTrue(((Outcome.Unsolved) wrong).message().startsWith("domain:8:39: "), wrong::toString);
  }

  @Test
  void aStrayByteLeavesTheNamesAroundItAlone() throws IOException {
    byte[] bytes = "; ?\n(caf\u00E9)".getBytes(UTF_8);
    bytes[2] = (byte) 0xE9;
    assertEquals("; \u00E9\n(caf\u00E9)", Source.read(file("mixed", bytes)).text());
  }

  @Test
  void filesInTheWrongOrderOrInOne() throws IOException {
    assertCleanPlan(new Hall(Hall.CLEAN.problem(), Hall.CLEAN.domain()).solve());
    Path both = file("both", (Hall.CLEAN.problem() + Hall.CLEAN.domain()).getBytes(UTF_8));
    assertCleanPlan(Lugger.solve(Problem.ofFile(both), Hall.POND));
  }

  @Test
  void aMissingPartIsNamed() {
    assertEquals(
        "problem:1:1: the file is empty: expected '(define'",
        ((Outcome.Unsolved) new Hall(Hall.CLEAN.domain(), "; nothing\n").solve()).message());
    Outcome twice = new Hall(Hall.CLEAN.domain(), Hall.CLEAN.domain()).solve();
    assertTrue(((Outcome.Unsolved) twice).message().contains("no problem was given"));
  }
}
