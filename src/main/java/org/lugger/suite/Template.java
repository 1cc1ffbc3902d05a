package org.lugger.suite;

/**
 * Fills in a problem of size n. {@code {n}} and {@code {middle}} are numbers. Text in square
 * brackets is repeated for each {@code {i}} from 1 to n, or to n - 1 if it has {@code {i+1}}.
 */
final class Template {
  private static final int LINE_WIDTH = 100;

  private Template() {}

  static String fill(String template, int size) {
    String text =
        template
            .replace("{n}", Integer.toString(size))
            .replace("{middle}", Integer.toString((size + 1) / 2));
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int open = text.indexOf('['); open >= 0; open = text.indexOf('[', done)) {
      filled.append(text, done, open);
      done = text.indexOf(']', open) + 1;
      repeat(text.substring(open + 1, done - 1), size, filled);
    }
    return filled.append(text, done, text.length()).toString();
  }

  private static void repeat(String part, int size, StringBuilder filled) {
    int last = part.contains("{i+1}") ? size - 1 : size;
    for (int i = 1; i <= last; i++) {
      String item =
          part.replace("{i}", Integer.toString(i)).replace("{i+1}", Integer.toString(i + 1));
      if (i > 1) {
        int column = filled.length() - filled.lastIndexOf("\n");
        filled.append(column + item.length() < LINE_WIDTH ? " " : "\n    ");
      }
      filled.append(item);
    }
  }
}
