package org.lugger.pddl;

/**
 * A position in a user's file; lines and columns count from 1.
 *
 * @param excerpt the line with a caret below it, or nothing
 */
public record Place(String file, int line, int column, String excerpt) {
  public Place(String file, int line, int column) {
    this(file, line, column, "");
  }

  /** The remark after this place, and then the excerpt. */
  public String remark(String remark) {
    return this + ": " + remark + (excerpt.isEmpty() ? "" : "\n" + excerpt);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
