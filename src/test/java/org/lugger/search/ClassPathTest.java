package org.lugger.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.heuristic.HeuristicDefinition;
import org.lugger.limit.OwnJvm;

/** What adding to the class path, or taking from it, does to a real run. */
class ClassPathTest {
  private static String lugger(String classPath, String command, String... options)
      throws Exception {
    List<String> line =
        new ArrayList<>(List.of(OwnJvm.java(), "-cp", classPath, "org.lugger.cli.Main", command));
    line.addAll(List.of("examples/cbtc/domain.pddl", "examples/cbtc/problem.pddl"));
    line.addAll(List.of(options));
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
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
    String manual = Files.readString(Path.of("docs/heuristics.md"));
    Matcher example =
        Pattern.compile("```java(.*?)```.*That prints `(.*?)`", Pattern.DOTALL).matcher(manual);
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve("Curious.java"), example.group(1));
    String[] arguments = {
      "-proc:none", "-cp", OwnJvm.classPath(), "-d", folder.toString(), source.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(HeuristicDefinition.class.getName()), "example.Curious\n");
    String classPath = OwnJvm.classPath() + File.pathSeparator + folder;
    assertEquals(example.group(2), lugger(classPath, "estimate", "--heuristic", "curious").strip());
    assertTrue(
        lugger(classPath, "solve", "--planner", "pond", "--heuristic", "curious")
            .contains("cost = 5"));
  }
}
