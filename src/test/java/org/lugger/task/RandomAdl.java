package org.lugger.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Random ADL over three objects, each piece with its text and its meaning on explicit states. */
final class RandomAdl {
  static final List<String> OBJECTS = List.of("a", "b", "c");

  record Test(String text, BiPredicate<Set<String>, Map<String, String>> holds) {}

  /** Its meaning is the set of its outcomes, each a set of atoms after '+' or '-'. */
  record Edit(
      String text, BiFunction<Set<String>, Map<String, String>, Set<Set<String>>> outcomes) {}

  private final Random random;

  RandomAdl(Random random) {
    this.random = random;
  }

  static List<String> objectsOf(String type) {
    return type.equals("small") ? OBJECTS.subList(0, 2) : OBJECTS;
  }

  String type() {
    return random.nextBoolean() ? "small" : "object";
  }

  /** The predicates 'link' and 'mark' are static, and 'on' and 'lit' are not. */
  String atom(List<String> variables, boolean changeable) {
    return switch (random.nextInt(changeable ? 3 : 6)) {
      case 0 -> "(lit)";
      case 1, 2 -> "(on " + term(variables) + ")";
      case 3 -> "(mark " + term(variables) + ")";
      default -> "(link " + term(variables) + " " + term(variables) + ")";
    };
  }

  Test test(List<String> variables, int depth) {
    int kind = random.nextInt(depth == 0 ? 4 : 12);
    if (kind < 3) {
      String atom = atom(variables, false);
      return new Test(atom, (state, values) -> state.contains(fill(atom, values)));
    }
    if (kind == 3) {
      String left = term(variables);
      String right = term(variables);
      return new Test(
          "(= " + left + " " + right + ")", (s, v) -> fill(left, v).equals(fill(right, v)));
    }
    if (kind < 6) {
      return quantified(variables, depth, kind == 4);
    }
    Test one = test(variables, depth - 1);
    Test two = test(variables, depth - 1);
    String both = " " + one.text() + " " + two.text() + ")";
    return switch (kind) {
      case 6, 7 -> new Test("(not " + one.text() + ")", one.holds().negate());
      case 8 -> new Test("(or" + both, one.holds().or(two.holds()));
      case 9 -> new Test("(imply" + both, one.holds().negate().or(two.holds()));
      default -> new Test("(and" + both, one.holds().and(two.holds()));
    };
  }

  private Test quantified(List<String> variables, int depth, boolean all) {
    String variable = "?" + "xyz".charAt(random.nextInt(3));
    String type = type();
    Test body = test(with(variables, variable), depth - 1);
    return new Test(
        (all ? "(forall (" : "(exists (") + variable + " - " + type + ") " + body.text() + ")",
        (state, values) ->
            all
                != objectsOf(type).stream()
                    .anyMatch(o -> all != body.holds().test(state, with(values, variable, o))));
  }

  Edit edit(List<String> variables, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(7);
    if (kind == 0) {
      String atom = atom(variables, true);
      boolean add = random.nextBoolean();
      return new Edit(
          add ? atom : "(not " + atom + ")",
          (state, values) -> Set.of(Set.of((add ? "+" : "-") + fill(atom, values))));
    }
    if (kind == 1) {
      Edit body = edit(with(variables, "?z"), depth - 1);
      return new Edit(
          "(forall (?z - small) " + body.text() + ")",
          (s, v) ->
              product(
                  body.outcomes().apply(s, with(v, "?z", "a")),
                  body.outcomes().apply(s, with(v, "?z", "b"))));
    }
    Edit one = edit(variables, depth - 1);
    if (kind < 4) {
      Test test = test(variables, 1);
      return new Edit(
          "(when " + test.text() + " " + one.text() + ")",
          (s, v) -> test.holds().test(s, v) ? one.outcomes().apply(s, v) : Set.of(Set.of()));
    }
    Edit two = edit(variables, depth - 1);
    return new Edit(
        (kind == 4 ? "(oneof " : "(and ") + one.text() + " " + two.text() + ")",
        (s, v) ->
            kind == 4
                ? union(one.outcomes().apply(s, v), two.outcomes().apply(s, v))
                : product(one.outcomes().apply(s, v), two.outcomes().apply(s, v)));
  }

  private static Set<Set<String>> product(Set<Set<String>> first, Set<Set<String>> second) {
    Set<Set<String>> product = new HashSet<>();
    first.forEach(one -> second.forEach(two -> product.add(union(one, two))));
    return product;
  }

  static <T> Set<T> union(Set<T> first, Set<T> second) {
    Set<T> union = new HashSet<>(first);
    union.addAll(second);
    return union;
  }

  private String term(List<String> variables) {
    List<String> terms = variables.isEmpty() || random.nextInt(5) == 0 ? OBJECTS : variables;
    return terms.get(random.nextInt(terms.size()));
  }

  private static String fill(String text, Map<String, String> values) {
    String filled = text;
    for (Map.Entry<String, String> value : values.entrySet()) {
      filled = filled.replace(value.getKey(), value.getValue());
    }
    return filled;
  }

  private static List<String> with(List<String> variables, String variable) {
    List<String> more = new ArrayList<>(variables);
    more.add(variable);
    return more;
  }

  private static Map<String, String> with(Map<String, String> values, String key, String value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(key, value);
    return more;
  }
}
