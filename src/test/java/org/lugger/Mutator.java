package org.lugger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text at random. {@code -Dfuzz.rounds} and {@code -Dfuzz.seed} give longer runs. */
public final class Mutator {
  public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1000);

  private static final Pattern TOKEN = Pattern.compile("\\([^()]*\\)|[\\w?:-]+|\\s+|.");
  private static final Pattern FINE_TOKEN = Pattern.compile("[\\w?:-]+|\\s+|.");
  private static final List<String> SPICE =
      List.of(
          ("( ) () (and) (or) (oneof) (not) - ? ?x = and or not imply when forall exists oneof"
                  + " unknown either object :observe :effect (:init) (:derived) { } [ ] {} [] \" , :"
                  + " null true -1 1e999 99999999999 ; \\ \n \0 \uFEFF \uD83D \u0130 <b> done else:")
              .split(" "));

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  public String mutate(String text) {
    Pattern token = random.nextBoolean() ? TOKEN : FINE_TOKEN;
    List<String> parts =
        new ArrayList<>(token.matcher(text).results().map(MatchResult::group).toList());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(parts.size());
      int other = random.nextInt(parts.size());
      String spice = SPICE.get(random.nextInt(SPICE.size()));
      switch (random.nextInt(12)) {
        case 0, 1 -> parts.set(at, "");
        case 2, 3 -> parts.set(at, spice);
        case 4, 5 -> parts.add(at, " " + spice + " ");
        case 6, 7 -> parts.set(at, parts.get(other));
        case 8 -> parts.set(at, "(" + spice + " " + parts.get(at) + ")");
        case 9 -> parts.add(at, parts.get(other));
        case 10 -> Collections.swap(parts, at, other);
        default -> parts.subList(Math.max(at, other) + 1, parts.size()).clear();
      }
    }
    return String.join("", parts);
  }
}
