package org.lugger;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  /** Each package uses only those before it. */
  private static final List<String> ORDER =
      List.of(
          "org.lugger.limit..",
          "org.lugger.pddl..",
          "org.lugger.task..",
          "org.lugger.bdd..",
          "org.lugger.belief..",
          "org.lugger.plan..",
          "org.lugger.graph..",
          "org.lugger.heuristic..",
          "org.lugger.search..",
          "org.lugger.explain..",
          "org.lugger",
          "org.lugger.suite..",
          "org.lugger.bench..",
          "org.lugger.experiment..",
          "org.lugger.report..",
          "org.lugger.cli..");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Lugger.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(int from, int to) {
    return ORDER.subList(from, to).toArray(String[]::new);
  }

  @Test
  void noPackageUsesALaterOne() {
    classes().should().resideInAnyPackage(packages(0, ORDER.size())).check(CLASSES);
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i + 1, ORDER.size()))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void onlyItsAdapterKnowsJavaBdd() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.lugger.bdd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.github.javabdd..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, ORDER.indexOf("org.lugger") + 1))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
