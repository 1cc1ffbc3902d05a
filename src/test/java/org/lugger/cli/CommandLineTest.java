package org.lugger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lugger.Options;
import org.lugger.cli.planning.SolveRequest;
import org.lugger.pddl.Hall;
import org.lugger.support.OwnJvm;

class CommandLineTest {
  private record Ending(int code, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    folder = Files.createDirectory(folder.resolve("my files"));
    Files.writeString(folder.resolve("d"), Hall.CLEAN.domain());
    Files.writeString(folder.resolve("p"), Hall.CLEAN.problem());
    Files.writeString(folder.resolve("shut"), Hall.CLEAN.with("(door west east)", "").problem());
    Files.writeString(
        folder.resolve("timed"), Hall.CLEAN.with(":action", ":durative-action").domain());
    Files.writeString(folder.resolve("short"), "(light)");
    assertEquals(0, run("generate bt 60 --out @bt").code());
  }

  /** A word that starts with '@' names a file in the test's folder. */
  private String[] words(String line) {
    return Arrays.stream(line.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }

  private Ending run(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(words(line), new PrintWriter(out), new PrintWriter(err));
    return new Ending(code, out.toString(), err.toString());
  }

  private Process startBlindSearch(String heap) throws IOException {
    List<String> command = new ArrayList<>(List.of(OwnJvm.java(), heap, "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", OwnJvm.classPath(), Main.class.getName()));
    Files.writeString(
        folder.resolve("warned"),
        Files.readString(folder.resolve("bt/problem.pddl")).replace(":domain bt", ":domain x"));
    command.addAll(
        List.of(words("solve @bt/domain.pddl @warned --planner pond --heuristic zero --json")));
    return new ProcessBuilder(command).start();
  }

  private static Ending endingOf(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Ending(process.waitFor(), out, err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve @d @p                          | 0  | solved      | (take west)
          solve @d @shut                       | 11 | unsolvable  | (key east)
          solve @d @p --planner caltalt        | 12 | gave-up     | sensors
          solve @bt/domain.pddl @bt/problem.pddl --planner pond --heuristic zero --time-limit 0.05 | 23 | timeout | 0.05 s
          solve @d @missing                    | 31 | bad-input   | no such file
          solve @d                             | 31 | bad-input   | no problem was given
          solve @d @bt                         | 31 | bad-input   | a folder
          solve @d @p --plan-file @p           | 31 | bad-input   | will not be overwritten
          solve @d @p --plan-file @p/plan      | 31 | bad-input   | not a folder
          solve @timed @p                      | 34 | unsupported | durative actions
          solve @d @p --heuristic lugrp        | 36 | bad-input   | did you mean 'lug-rp'?
          solve @d @p --planer pond | 36 | bad-input | did you mean '--planner'?
          solve @d @p --timeout 5 | 36 | bad-input | did you mean '--time-limit'?
          solve @d @p --verbose | 36 | bad-input | no known one is like it
          solve @d @p --sample 2               | 36 | bad-input   | at most 1
          solve @d @p @p                       | 36 | bad-input   | --help
          solve                                | 36 | bad-input   | DOMAIN
          slove @d @p                          | 36 | bad-input   | did you mean 'solve'?
          validate @d @p @short                | 1  | invalid     | step 1 (light)
          validate @d @p @missing              | 31 | bad-input   | no such file
          estimate @timed @p                   | 34 | unsupported | durative actions
          """)
  void exitCodes(String line, int code, String status, String words) throws IOException {
    Ending plain = run(line);
    assertEquals(code, plain.code(), plain::toString);
    assertTrue((code < 2 ? plain.out() : plain.err()).contains(words), plain::toString);
    assertEquals(code < 2, !plain.out().isEmpty());
    Ending json = run(line + " --json");
    assertEquals(code, json.code());
    assertEquals(status, json.json().get("status").asText());
  }

  @Test
  void aFullHeapNamesTheFlag() throws IOException, InterruptedException {
    Ending ending = endingOf(startBlindSearch("-Xmx16m"));
    assertEquals(22, ending.code(), ending::toString);
    assertTrue(ending.json().get("message").asText().contains("-Xmx"));
  }

  @Test
  void aSignalEndsTheSearchWithOneObjectAndNoTrace() throws IOException, InterruptedException {
    Process process = startBlindSearch("-Xmx1g");
    assertEquals('w', process.getErrorStream().read(), "the warning shows that it has started");
    process.toHandle().destroy();
    Ending ending = endingOf(process);
    assertEquals("cancelled", ending.json().get("message").asText());
    assertFalse(ending.err().contains("\tat ") || ending.err().contains("\r"), ending.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "PLAN.JSON", "new/plan.txt", "plan"})
  void aPlanFileValidates(String name) throws IOException {
    assertEquals(0, run("solve @d @p --plan-file @" + name).code());
    assertEquals(name.length() == 9, Files.readString(folder.resolve(name)).startsWith("{"));
    assertEquals(0, run("validate @d @p @" + name).code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    String line = "solve @d @p --planner POND --labels BITS --weight 1.5 --json";
    JsonNode expected = run(line).json().get("plan");
    Files.writeString(folder.resolve("d"), Hall.CLEAN.domain().toUpperCase(Locale.ROOT));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Ending ending = run(line);
      assertEquals(expected, ending.json().get("plan"));
      assertTrue(ending.json().get("totalMs").isNumber());
      Files.writeString(folder.resolve("out"), ending.out());
      assertEquals(0, run("validate @d @p @out").code());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theQuickReaderAgreesWithPicocli() {
    String line = "solve @d --planner pond @p --heuristic card --seed 3 --seed 4";
    assertNotNull(SolveRequest.quickly(words(line)));
    String withEquals = line.replaceAll("(--\\w+) ", "$1=");
    assertNull(SolveRequest.quickly(words(withEquals)));
    assertEquals(run(withEquals).out(), run(line).out());
    for (String name : Options.names()) {
      assertTrue(run("solve --help").out().contains("--" + name + "="), name);
    }
  }

  @Test
  void estimatePrintsOneValue() {
    String files = "examples/cbtc/domain.pddl examples/cbtc/problem.pddl";
    assertEquals("{\"value\": 3}", run("estimate " + files).out().strip());
    assertEquals("{\"value\": null}", run("estimate @d @shut").out().strip());
  }

  @Test
  void helpAndCompletionKnowTheNames() {
    assertTrue(run("--help").out().contains("Examples:"));
    assertEquals(run("generate -h"), run("help generate"));
    assertTrue(run("completion").out().contains("mg-rpu"));
    assertTrue(run("generate rign 3 --out @x").err().contains("did you mean 'ring'?"));
    assertEquals(36, run("generate rovers 0 --out @x").code());
  }
}
