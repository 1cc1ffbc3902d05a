package org.lugger.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.experiment.Lab;
import org.lugger.heuristic.HeuristicDefinition;
import org.lugger.search.PlannerDefinition;
import org.lugger.support.OwnJvm;

/** What adding to the class path, or taking from it, does to a real run. */
class ClassPathTest {
  private static String lugger(String classPath, String command, String... options)
      throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(command, "examples/cbtc/domain.pddl", "examples/cbtc/problem.pddl"));
    words.addAll(List.of(options));
    return output(0, classPath, words.toArray(String[]::new));
  }

  private static String output(int exitCode, String classPath, String... words) throws Exception {
    List<String> line =
        new ArrayList<>(List.of(OwnJvm.java(), "-cp", classPath, "org.lugger.cli.Main"));
    line.addAll(List.of(words));
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exitCode, process.waitFor(), output);
    return output;
  }

  /** The first program of a page of the manual, and what the page says that it prints. */
  private static Matcher example(String page) throws Exception {
    Matcher example =
        Pattern.compile("```java(.*?)```.*?That prints `(.*?)`", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs", page)));
    assertTrue(example.find());
    return example;
  }

  /** Compiles a provider of the service, and gives a class path that has it. */
  private static String provide(Class<?> service, String name, String program, Path folder)
      throws Exception {
    Path source = Files.writeString(folder.resolve(name + ".java"), program);
    String[] arguments = {
      "-proc:none", "-cp", OwnJvm.classPath(), "-d", folder.toString(), source.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), "example." + name + "\n");
    return OwnJvm.classPath() + File.pathSeparator + folder;
  }

  @Test
  void withoutJavaBddOurEngineTakesOver() throws Exception {
    String without =
        Arrays.stream(OwnJvm.classPath().split(File.pathSeparator))
            .filter(entry -> !entry.contains("javabdd"))
            .collect(Collectors.joining(File.pathSeparator));
    String output = lugger(without, "solve", "--planner", "pond", "--bdd", "javabdd");
    assertTrue(output.contains("JavaBDD is not on the class path"), output);
    assertTrue(output.contains("; cost = 5 (unit cost)"), output);
  }

  @Test
  void theManualsHeuristicCompilesAndRuns(@TempDir Path folder) throws Exception {
    Matcher example = example("heuristics.md");
    String classPath = provide(HeuristicDefinition.class, "Curious", example.group(1), folder);
    assertEquals(example.group(2), lugger(classPath, "estimate", "--heuristic", "curious").strip());
    assertTrue(
        lugger(classPath, "solve", "--planner", "pond", "--heuristic", "curious")
            .contains("cost = 5"));
  }

  @Test
  void theManualsPlannerCompilesAndRuns(@TempDir Path folder) throws Exception {
    Matcher example = example("extending.md");
    String classPath = provide(PlannerDefinition.class, "Patient", example.group(1), folder);
    assertTrue(lugger(classPath, "solve", "--planner", "patient").contains(example.group(2)));
    assertTrue(output(0, classPath, "solve", "--help").contains("patient: breadth-first search"));
    assertTrue(output(0, classPath, "completion").contains("\"patient\""));
    Path grid =
        Files.writeString(
            folder.resolve("grid.json"),
            """
        {"problems": [{"suite": "btc", "size": 3}, {"suite": "bts", "size": 3}],
         "grid": {"planner": "patient", "weight": [1, 2]}}
        """);
    output(0, classPath, "run", grid.toString(), "--out", folder.resolve("out").toString());
    List<Map<String, String>> rows = Lab.csv(folder.resolve("out/runs.csv"));
    assertEquals(List.of("solved 5", "unsupported "), Lab.column(rows, "status", "plan_length"));
    assertTrue(
        rows.get(1)
            .get("message")
            .startsWith("the planner patient takes no problem with sensors; these do: auto, pond"));
  }

  @Test
  void aValueThatIsNoEstimateIsAnErrorThatNamesTheHeuristic(@TempDir Path folder) throws Exception {
    String program =
        example("heuristics.md")
            .group(1)
            .replace(
                "relaxedPlan.estimate(from, to) + unknown",
                "context.regression() ? -1 : Double.NaN");
    String classPath = provide(HeuristicDefinition.class, "Curious", program, folder);
    for (String command : List.of("solve --planner pond", "solve --planner caltalt", "estimate")) {
      String line =
          command + " examples/cbtc/domain.pddl examples/cbtc/problem.pddl --heuristic curious";
      String output = output(32, classPath, line.split(" "));
      assertTrue(output.startsWith("error: the heuristic curious gave "), output);
    }
  }

  /** Linking the first lambda, or a record's own methods, costs a short run a tenth of its time. */
  @Test
  void aPlainSolveLinksNothingAtRunTime() throws Exception {
    for (String example : List.of("examples/cbtc/", "examples/btcs/", "examples/ferry/")) {
      Process process =
          new ProcessBuilder(
                  OwnJvm.java(),
                  "-verbose:class",
                  "-cp",
                  OwnJvm.classPath(),
                  "org.lugger.cli.Main",
                  "solve",
                  example + "domain.pddl",
                  example + "problem.pddl",
                  "--plans",
                  example.contains("ferry") ? "cyclic" : "acyclic",
                  "--observe",
                  example.contains("ferry") ? "all" : "sensors",
                  "--json")
              .redirectErrorStream(true)
              .start();
      String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor());
      assertEquals(
          List.of(),
          log.lines()
              .filter(line -> line.matches(".*((lugger|ArrayDeque).*[$][$]Lambda|ObjectMethods).*"))
              .toList());
    }
  }
}
