package org.lugger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lugger.experiment.Experiment;
import org.lugger.experiment.Results;
import org.lugger.experiment.Row;
import org.lugger.experiment.Timing;

/** Chooses the tables and figures of one experiment. */
final class ExperimentSection {
  /** More would not fit across a page. */
  private static final int MOST_COLUMNS = 12;

  private static final List<String> WITHOUT_COVERAGE = List.of("table2", "accuracy");

  private ExperimentSection() {}

  /** The stem is the start of the names of its files. */
  static Section of(Experiment experiment, String stem, Results results) {
    List<Row> rows = results.rowsOf(experiment);
    boolean ofPaper =
        !experiment.paper().isEmpty()
            && PaperExhibits.experimentFor(results, experiment.paper())
                .orElseThrow()
                .name()
                .equals(experiment.name());
    List<Exhibit> exhibits =
        new ArrayList<>(ofPaper ? PaperExhibits.of(experiment, rows, results) : List.of());
    List<Contender> contenders = Contender.of(experiment, rows);
    if (!contenders.isEmpty() && !WITHOUT_COVERAGE.contains(experiment.paper())) {
      exhibits.add(Coverage.table("tables/" + stem + "-coverage", experiment, contenders));
      if (!experiment.paper().equals("sampling")) {
        Plots plots = new Plots(experiment, contenders);
        exhibits.add(plots.scaling("charts/" + stem + "-scaling"));
        exhibits.add(plots.cactus("charts/" + stem + "-cactus"));
        exhibits.add(plots.scatter("charts/" + stem + "-scatter"));
      }
    }
    if (!ofPaper && experiment.configurations().size() <= MOST_COLUMNS) {
      List<Part> parts =
          experiment.timing() == Timing.JMH
              ? List.of(Part.TIME, Part.ERROR, Part.EXPANDED, Part.LENGTH)
              : List.of(Part.TIME, Part.EXPANDED, Part.LENGTH);
      exhibits.add(
          new ResultTable(experiment, rows, parts)
              .alone("tables/" + stem + "-results", "Results by problem"));
    }
    if (!experiment.leftOut().isEmpty()) {
      exhibits.add(
          Table.plain(
              "",
              "Left out",
              "These combinations of the grid mean nothing.",
              List.of("combination"),
              experiment.leftOut(),
              Stream::of));
    }
    exhibits.removeIf(exhibit -> exhibit instanceof Figure figure && figure.isEmpty());
    return new Section(titleOf(experiment), experiment.description(), exhibits);
  }

  private static String titleOf(Experiment experiment) {
    String name = experiment.name();
    return name.equals(experiment.paper())
        ? name.substring(0, 1).toUpperCase(Locale.ROOT)
            + name.substring(1).replaceFirst("\\d", " $0")
        : name;
  }
}
