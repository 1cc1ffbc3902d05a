package org.lugger;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lugger.heuristic.Heuristics;
import org.lugger.limit.Spelling;
import org.lugger.search.Planning;
import org.lugger.search.Settings;

/** The options of {@code solve} and {@code estimate}, by their command-line names. Immutable. */
public final class Options {
  private static final List<String> NAMES =
      List.of(
          "planner",
          "heuristic",
          "mutex",
          "sample",
          "seed",
          "weight",
          "bdd",
          "labels",
          "time-limit");

  private final Map<String, String> given;

  private Options(Map<String, String> given) {
    this.given = given;
  }

  public static Options defaults() {
    return new Options(Map.of());
  }

  /** The names of all options, without dashes in front. */
  public static List<String> names() {
    return NAMES;
  }

  /** The values that an option takes; empty if it takes a number. */
  public static List<String> choices(String name) {
    return Planning.choices(name);
  }

  /**
   * These options with one more set.
   *
   * @throws IllegalArgumentException for a wrong name or value, naming the nearest right one
   */
  public Options with(String name, String value) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(Spelling.unknown("option", name, NAMES));
    }
    Map<String, String> changed = new HashMap<>(given);
    changed.put(name, checked(name, value.strip().toLowerCase(Locale.ROOT)));
    return new Options(Map.copyOf(changed));
  }

  /** The value that was set, in its standard spelling. */
  public Optional<String> given(String name) {
    return Optional.ofNullable(given.get(name));
  }

  /** The value that {@code solve} uses; empty for an absent time limit. */
  public String get(String name) {
    return given(name).orElseGet(() -> defaultOf(name));
  }

  /**
   * The options that have a bearing on the run, defaults included, in the order of {@link #names}.
   * Two runs with equal maps are the same run.
   */
  public Map<String, String> effective() {
    Map<String, String> effective = new LinkedHashMap<>();
    Settings settings = settings();
    for (String name : NAMES) {
      if (!get(name).isEmpty() && Planning.matters(name, settings)) {
        effective.put(name, get(name));
      }
    }
    return Collections.unmodifiableMap(effective);
  }

  /** Why this combination means nothing, if so. */
  public Optional<String> meaningless() {
    return Planning.meaningless(settings());
  }

  Settings settings() {
    return new Settings(
        get("planner"),
        get("heuristic"),
        get("mutex"),
        Double.parseDouble(get("sample")),
        Long.parseLong(get("seed")),
        Double.parseDouble(get("weight")),
        get("bdd"),
        get("labels"));
  }

  private String defaultOf(String name) {
    return switch (name) {
      case "planner", "labels" -> "auto";
      case "heuristic" -> "lug-rp";
      case "mutex" -> get("planner").equals("caltalt") ? "dyx-sx" : "nx";
      case "sample", "seed" -> "1";
      case "weight" -> "5";
      case "bdd" -> "builtin";
      case "time-limit" -> "";
      default -> throw new IllegalArgumentException(Spelling.unknown("option", name, NAMES));
    };
  }

  private static String checked(String name, String value) {
    return switch (name) {
      case "sample" ->
          number(
              name,
              value,
              "a number above 0 and at most 1",
              n -> n.signum() > 0 && n.compareTo(BigDecimal.ONE) <= 0);
      case "seed" ->
          number(
              name,
              value,
              "a whole number",
              n -> n.scale() <= 0 && n.toBigInteger().bitLength() < Long.SIZE);
      case "weight" -> number(name, value, "a number of at least 0", n -> n.signum() >= 0);
      case "time-limit" -> number(name, value, "a number of seconds above 0", n -> n.signum() > 0);
      case "heuristic" -> Heuristics.named(value).name();
      default -> {
        if (!choices(name).contains(value)) {
          throw new IllegalArgumentException(Spelling.unknown(name, value, choices(name)));
        }
        yield value;
      }
    };
  }

  private static String number(
      String name, String value, String wanted, Predicate<BigDecimal> fits) {
    String refusal = name + " must be " + wanted + ", not '" + value + "'";
    BigDecimal number;
    try {
      number = new BigDecimal(value).stripTrailingZeros();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(refusal, e);
    }
    // The bound on the scale keeps 1e999999999 from being spelt out.
    if (Math.abs(number.scale()) > 30 || !fits.test(number)) {
      throw new IllegalArgumentException(refusal);
    }
    return number.toPlainString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && given.equals(options.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return effective().toString();
  }
}
