package org.lugger.experiment.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lugger.experiment.Ending;
import org.lugger.experiment.Lab;
import org.lugger.suite.Suite;

/** Grids on a researcher's own folders. */
class FolderTest {
  @TempDir Path home;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }

  private void copy(String example, String folder) throws IOException {
    for (String file : List.of("domain.pddl", "problem.pddl")) {
      write(folder + "/" + file, Files.readString(Path.of("examples", example, file)));
    }
  }

  /** A file is D, P or B: a domain, a problem or both. A second letter is the domain's name. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain.pddl:D p10.pddl:P p2.pddl:P notes.txt:- p2.pddl~:P | domain.pddl+p2.pddl domain.pddl+p10.pddl
          BLOCKS.PDDL:D pfile1:P                                    | BLOCKS.PDDL+pfile1
          p01-domain.pddl:D p01-air-p2.pddl:P p02-domain.pddl:D p02.pddl:P | p01-domain.pddl+p01-air-p2.pddl p02-domain.pddl+p02.pddl
          d_1_1.pddl:D d_1_10.pddl:D p_1_1.pddl:P p_1_10.pddl:P     | d_1_1.pddl+p_1_1.pddl d_1_10.pddl+p_1_10.pddl
          domain.pddl:D domain_p2.pddl:D p1.pddl:P p2.pddl:P        | domain.pddl+p1.pddl domain_p2.pddl+p2.pddl
          domains/domain-1.pddl:D domains/domain-2.pddl:D instances/instance-2.pddl:P | domains/domain-2.pddl+instances/instance-2.pddl
          domain.pddl:D easy/p1.pddl:P                              | domain.pddl+easy/p1.pddl
          a/domain.pddl:D a/problem.pddl:P b/domain.pddl:D b/problem.pddl:P | a/domain.pddl+a/problem.pddl b/domain.pddl+b/problem.pddl
          one.pddl:Dx two.pddl:Dy mine.pddl:Py                      | two.pddl+mine.pddl
          main.pddl:D main.pddl.old:D p1.pddl:P | main.pddl+p1.pddl
          p1.pddl:P | p1.pddl
          domain.pddl:D p1.pddl:B                                   | p1.pddl
          """)
  void findsTheFilesOfEachLayout(String files, String pairs) throws IOException {
    for (String file : files.split(" ", -1)) {
      String kind = file.substring(file.indexOf(':') + 1);
      String domain = "; (define (problem no))\n(DEFINE (domain n" + kind.substring(1) + "))";
      String problem = "(define(problem p) (:domain n" + kind.substring(1) + "))";
      write(
          "b/s/" + file.substring(0, file.indexOf(':')),
          Map.of('D', domain, 'P', problem, 'B', domain + problem)
              .getOrDefault(kind.charAt(0), "see " + problem));
    }
    write("e.json", "{problems: {folder: 'b/*'}}");
    assertEquals(
        pairs,
        ExperimentReader.readAll(home.resolve("e.json"), "full", List.of())
            .get(0)
            .problems()
            .stream()
            .map(
                problem -> String.join("+", problem.files()).replace(home.resolve("b/s") + "/", ""))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "folder: 'sets/bom' | did you mean 'sets/bomb'",
        "folder: 'sets/bomb/*' | no folder matches",
        "folder: 'sets/bomb/domain.pddl' | is a file",
        "folder: 'empty' | no PDDL problem was found",
        "folder: 'twins' | fits several domains, such as 'a.pddl' and 'b.pddl'",
        "folder: 'sets/*', suite: 'bt' | does not go with 'folder'",
        "folder: 'sets/*', options: {plan: 'cyclic'} | did you mean 'plans'",
        "folder: 'sets/*', options: {planner: 'pond'} | belong in the grid"
      })
  void refusesAFaultyEntry(String entry, String cause) throws IOException {
    copy("cbtc", "sets/bomb");
    write("empty/README", "nothing yet");
    write("twins/p1.pddl", Suite.BT.problem(2));
    write("twins/a.pddl", Suite.BT.domain(2));
    write("twins/b.pddl", Suite.BT.domain(2));
    write("e.json", "{problems: {" + entry + "}}");
    Lab.Answer answer = new Lab(home).command("run", home.resolve("e.json"), "--dry-run");
    assertEquals(31, answer.code());
    assertTrue(answer.err().contains("e.json:1:") && answer.err().contains(cause), answer.err());
  }

  @Test
  void aDryRunSaysWhichFilesAreFaultyAndWhatAPlannerDoesNotTake() throws IOException {
    copy("btcs", "sets/sensing");
    write("sets/sensing/torn.pddl", "(define (problem torn) (:domain btcs) (:init");
    write("e.json", "{problems: {folder: 'sets/*'}, grid: {planner: ['auto', 'cff']}}");
    String out =
        new Lab(home)
            .command("run", home.resolve("e.json"), "--dry-run", "--out", home.resolve("out"))
            .out();
    assertTrue(out.contains("faulty: sensing/torn: ") && out.contains("torn.pddl:1:"), out);
    assertTrue(
        out.contains(
            "left out: 1 problem of sensing: the planner cff takes no problem with sensors"),
        out);
    assertFalse(Files.exists(home.resolve("out")));
  }

  @Test
  void plannersThatShareNoProblemStillHaveMeans() throws IOException {
    copy("ferry", "sets/a");
    copy("btcs", "sets/b");
    write("e.json", "{name: 'g', problems: {folder: 'sets/*'}, grid: {planner: ['cff', 'sgp']}}");
    Lab.store(
        home,
        ExperimentReader.readAll(home.resolve("e.json"), "full", List.of()),
        run ->
            run.problem().suite().equals("a") == run.configuration().option("planner").equals("cff")
                ? Lab.solved(7, 1, 3)
                : Lab.ended(Ending.UNSUPPORTED));
    new Lab(home).command("report", home);
    assertEquals(
        List.of("7", "7"), Lab.column(Lab.csv(home.resolve("tables/g-coverage.csv")), "mean ms"));
  }

  @Test
  void eachFolderHasItsOptionsItsCoverageAndItsHint() throws IOException {
    copy("cbtc", "sets/blind");
    copy("btcs", "sets/sensing");
    copy("ferry", "sets/stuck");
    copy("ferry", "loops");
    String grid =
        """
        {name: 'g', problems: [{folder: 'sets/*'}, {folder: 'loops', options: {plans: 'cyclic'}}],
         grid: {planner: ['auto', 'cff', 'cgp']}}""";
    Lab lab = new Lab(home);
    List<Map<String, String>> runs = lab.run(grid, "out");
    assertEquals(
        List.of("blind   solved", "sensing   solved", "stuck   unsolvable", "loops  cyclic solved"),
        Lab.column(
            runs.stream().filter(run -> run.get("planner").equals("auto")).toList(),
            "suite",
            "size",
            "plans",
            "status"));
    assertEquals(
        List.of(
            "blind 1 1 ",
            "sensing 1 left out ",
            "stuck 0 left out ",
            "loops 1 left out plans=cyclic",
            "all domains 3 1 "),
        Lab.column(
            Lab.csv(home.resolve("out/tables/g-domains.csv")),
            "domain",
            "auto",
            "cgp (reimplemented)",
            "options"));
    assertEquals(
        List.of("5", "5", "5"),
        Lab.column(Lab.csv(home.resolve("out/tables/g-coverage.csv")), "mean length"));
    String page = Files.readString(home.resolve("out/report.html"));
    assertTrue(page.contains("<h2>Unexplained errors</h2>\n<p>None.</p>"));
    assertTrue(page.contains("the planner cff takes no problem with sensors"));
    assertTrue(
        page.replaceFirst("(?s).*Domains without a plan", "").contains("; try --plans cyclic"));
    for (Map<String, String> run : runs) {
      if (run.get("status").equals("solved")) {
        assertEquals(
            run.get("planner").equals("auto"),
            run.get("work").matches("[1-9]\\d*"),
            run.toString());
      }
    }
    assertTrue(
        lab.command("run", home.resolve("e.json"), "--out", home.resolve("out"), "--dry-run")
            .out()
            .contains(" 0 still to do"));
  }
}
