package org.lugger.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import org.lugger.heuristic.Explanation.Label;

/** Shows the labels of one graph: as a square for each world if they are few, else as a count. */
record WorldLabels(Label all) {
  private static final int MOST_SQUARES = 12;
  private static final int PITCH = 9;

  static String number(double value) {
    if (Double.isInfinite(value)) {
      return "\u221E";
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return value < 1e9
        ? number.stripTrailingZeros().toPlainString()
        : number.round(new MathContext(3)).toString();
  }

  int width() {
    if (all.count() <= 1) {
      return 0;
    }
    return 6
        + (hasSquares() ? PITCH * all.worlds().size() : Svg.widthOf(number(all.count()) + " "));
  }

  /** Draws the label so that it ends at {@code right}. */
  void draw(Svg svg, Label label, int right, int y) {
    if (all.count() <= 1) {
      return;
    }
    if (!hasSquares()) {
      svg.text("count", right, y, number(label.count()));
      return;
    }
    int x = right - PITCH * all.worlds().size();
    for (int world : all.worlds()) {
      svg.rectangle(label.worlds().contains(world) ? "in" : "out", x + 1, y - 4, PITCH - 2, 8);
      x += PITCH;
    }
  }

  String inWords(Label label) {
    if (label.count() == all.count()) {
      return "every world";
    }
    if (label.worlds().isEmpty()) {
      return number(label.count()) + " of " + number(all.count()) + " worlds";
    }
    return (label.worlds().size() == 1 ? "world " : "worlds ") + listed(label, ", ");
  }

  /** The attribute by which the page picks out one world's part of the graph. */
  String attribute(Label label) {
    return all.worlds().isEmpty() ? "" : " data-worlds=\"" + listed(label, " ") + "\"";
  }

  private boolean hasSquares() {
    return !all.worlds().isEmpty() && all.worlds().size() <= MOST_SQUARES;
  }

  private static String listed(Label label, String separator) {
    return label.worlds().stream()
        .map(world -> Integer.toString(world + 1))
        .collect(Collectors.joining(separator));
  }
}
