package org.lugger.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lugger.Lugger;
import org.lugger.Options;
import org.lugger.Outcome;
import org.lugger.Picture;
import org.lugger.Problem;
import org.lugger.Status;
import org.lugger.browser.Browser;
import org.lugger.pddl.Hall;
import org.lugger.suite.Suite;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

@Tag("browser")
class PagesTest {
  private static final Problem CBTC =
      Problem.ofFiles(Path.of("examples/cbtc/domain.pddl"), Path.of("examples/cbtc/problem.pddl"));

  /** The number of texts that leave their box, and of pairs of boxes that overlap. */
  private static final String COLLISIONS =
      """
      const cells = [...document.querySelectorAll('.cell, .box')];
      const boxes = cells.map(cell => cell.getBBox());
      let count = cells.filter((cell, i) =>
          cell.parentNode.querySelector('text').getBBox().width > boxes[i].width).length;
      boxes.forEach((a, i) => boxes.slice(0, i).forEach(b => count +=
          a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height));
      return count;
      """;

  private static Browser browser;
  @TempDir Path folder;
  private ChromeDriver page;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetched() {
    assertEquals(List.of(), browser.errors());
  }

  private void open(Picture picture) throws IOException {
    assertEquals(Status.SOLVED, picture.status(), picture.message());
    page = browser.open(Files.writeString(folder.resolve("page.html"), picture.html()));
  }

  private void openPlan(Problem problem) throws IOException {
    open(Lugger.draw(problem, ((Outcome.Solved) Lugger.solve(problem, Hall.POND)).plan()));
  }

  private List<WebElement> all(String selector) {
    return page.findElements(By.cssSelector(selector));
  }

  private List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).sorted().toList();
  }

  private void choose(String world) {
    page.findElement(By.xpath("//option[.='" + world + "']")).click();
  }

  @Test
  void choosingAWorldLightsItsPath() throws IOException {
    openPlan(Hall.CLEAN.toProblem());
    assertEquals(List.of(), texts(".lit"));
    choose("(key east)");
    assertEquals(List.of("go west east", "light", "look west", "take east"), texts(".action.lit"));
    choose("(key west)");
    assertEquals(List.of("light", "look west", "take west"), texts(".action.lit"));
    assertEquals(List.of("key west"), texts(".reading.lit"));
    assertEquals(3, all("#steps li").size());
  }

  @Test
  void aPlanOfHundredsOfNodesHasNoCollisions() throws IOException {
    openPlan(Problem.ofText(Suite.BTCS.domain(120), Suite.BTCS.problem(120)));
    assertEquals(239, all(".action").size());
    assertEquals(0L, page.executeScript(COLLISIONS));
    int width = all("svg").get(0).getSize().getWidth();
    all("#zoom-out").get(0).click();
    assertTrue(all("svg").get(0).getSize().getWidth() < width);
  }

  @Test
  void theRunningExampleHasThePapersRelaxedPlan() throws IOException {
    open(Lugger.explain(CBTC, Options.defaults()));
    assertEquals("lug-rp = 3", page.getTitle());
    assertEquals(List.of("dunk p1", "dunk p2", "flush"), texts(".action.plan text"));
    assertEquals(0L, page.executeScript(COLLISIONS));
    page.findElement(By.xpath("//label[contains(., '(in p1)')]/input")).click();
    assertEquals(List.of("in p2 \u21D2 \u00ACarm"), texts(".effect.absent text"));
  }

  @Test
  void mutexesAreDrawnAndCanBeHidden() throws IOException {
    open(Lugger.explain(CBTC, Options.defaults().with("mutex", "dyx-sx")));
    assertTrue(all(".mutex").get(0).isDisplayed());
    all("#no-mutexes").get(0).click();
    assertFalse(all(".mutex").get(0).isDisplayed());
  }

  @Test
  void multipleGraphsAreDrawnOneAWorld() throws IOException {
    open(Lugger.explain(CBTC, Options.defaults().with("heuristic", "mg-s-rp")));
    assertEquals(List.of("The graph of world 1: 2", "The graph of world 2: 2"), texts("main h2"));
  }

  @Test
  void namesStayText() throws IOException {
    String name = "</title></option><i>\"&lt";
    Problem problem =
        Problem.ofText(Hall.CLEAN.domain(), Hall.CLEAN.problem().replace("east", name));
    openPlan(problem);
    assertTrue(texts(".action").contains("take " + name));
    assertEquals(List.of(), all("i"));
    open(Lugger.explain(problem, Options.defaults()));
    assertTrue(texts(".action text").contains("take " + name));
    assertEquals(List.of(), all("i"));
  }
}
