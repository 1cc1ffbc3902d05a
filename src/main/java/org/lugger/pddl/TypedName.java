package org.lugger.pddl;

import java.util.ArrayList;
import java.util.List;

/**
 * An entry of a typed list, such as {@code a b - room}.
 *
 * @param types none, one, or those of an {@code either}
 */
record TypedName(Form name, List<Form> types) {
  static List<TypedName> listOf(List<Form> items) {
    List<TypedName> entries = new ArrayList<>();
    List<Form> untyped = new ArrayList<>();
    List<Form> tokens = withDashesApart(items);
    int at = 0;
    while (at < tokens.size()) {
      Form token = tokens.get(at++);
      if (!token.name("a name").equals("-")) {
        untyped.add(token);
        continue;
      }
      if (at == tokens.size() || tokens.get(at).word().startsWith("?")) {
        throw token.bad("expected a type after '-'");
      }
      List<Form> types = typesOf(tokens.get(at++));
      for (Form name : untyped) {
        entries.add(new TypedName(name, types));
      }
      untyped.clear();
    }
    for (Form name : untyped) {
      entries.add(new TypedName(name, List.of()));
    }
    return entries;
  }

  /** Reads {@code ?x -type} and {@code name- type} as if the dash stood alone. */
  private static List<Form> withDashesApart(List<Form> items) {
    List<Form> tokens = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Form item = items.get(i);
      String word = item.word();
      // A word processor turns a dash between spaces into a longer one.
      if (word.equals("-") || word.equals("\u2013") || word.equals("\u2014")) {
        tokens.add(item.withWord("-"));
      } else if (word.startsWith("-")) {
        tokens.add(item.withWord("-"));
        tokens.add(item.withWord(word.substring(1)));
      } else if (word.endsWith("-") && i + 1 < items.size() && mayBeType(items.get(i + 1))) {
        tokens.add(item.withWord(word.substring(0, word.length() - 1)));
        tokens.add(item.withWord("-"));
      } else {
        tokens.add(item);
      }
    }
    return tokens;
  }

  private static boolean mayBeType(Form form) {
    return !form.word().startsWith("-") && !form.word().startsWith("?");
  }

  private static List<Form> typesOf(Form type) {
    if (!type.isList()) {
      return List.of(type);
    }
    if (!type.head().equals("either") || !type.isFlat() || type.rest().isEmpty()) {
      throw type.bad("expected a type, or (either type1 type2)");
    }
    return type.rest();
  }
}
