package org.lugger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lugger.planning.Planners;
import org.lugger.search.Option;
import org.lugger.search.PlannerDefinition;
import org.lugger.search.Settings;
import org.lugger.support.Spelling;

/** The options of {@code solve} and {@code estimate}, by their command-line names. Immutable. */
public final class Options {
  private static final Map<String, Option<?>> BY_NAME = new LinkedHashMap<>();

  static {
    for (Option<?> option : Planners.options()) {
      BY_NAME.put(option.name(), option);
    }
  }

  private final Map<String, Option.Value<?>> given;
  private final Settings settings;
  private final boolean diagnoses;

  private Options(
      Map<String, Option.Value<?>> given, PlannerDefinition planner, boolean diagnoses) {
    this.diagnoses = diagnoses;
    this.given = given;
    settings = new Settings(planner, given.values());
  }

  public static Options defaults() {
    return new Options(Map.of(), Planners.AUTO, true);
  }

  /** The names of all options, without dashes in front. */
  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  /** The values that an option takes; empty if it takes a number. */
  public static List<String> choices(String name) {
    Option<?> option = BY_NAME.get(name);
    return option == null ? List.of() : option.choices();
  }

  /**
   * These options with one more set.
   *
   * @throws IllegalArgumentException for a wrong name or value, naming the nearest right one
   */
  public Options with(String name, String value) {
    Option.Value<?> read = named(name).read(value);
    Map<String, Option.Value<?>> changed = new HashMap<>(given);
    changed.put(name, read);
    return new Options(
        changed,
        read.value() instanceof PlannerDefinition planner ? planner : settings.planner(),
        diagnoses);
  }

  /**
   * These options, under which {@code solve} ends as soon as the planner has no plan. Otherwise it
   * searches for up to 3.6 s more, for a hopeless world and for options that help.
   */
  public Options withoutDiagnosis() {
    return new Options(given, settings.planner(), false);
  }

  /** The value that was set, in its standard spelling. */
  public Optional<String> given(String name) {
    Option.Value<?> value = given.get(name);
    return value == null ? Optional.empty() : Optional.of(value.text());
  }

  /** The value that {@code solve} uses; empty for an absent time limit. */
  public String get(String name) {
    return settings.text(named(name));
  }

  /**
   * The options that have a bearing on the run, defaults included, in the order of {@link #names}.
   * Two runs with equal maps are the same run.
   */
  public Map<String, String> effective() {
    Map<String, String> effective = new LinkedHashMap<>();
    for (Option<?> option : BY_NAME.values()) {
      if (matters(option) && !settings.text(option).isEmpty()) {
        effective.put(option.name(), settings.text(option));
      }
    }
    return Collections.unmodifiableMap(effective);
  }

  /** Why this combination means nothing, if so. */
  public Optional<String> meaningless() {
    return settings.planner().meaningless(settings);
  }

  Settings settings() {
    return settings;
  }

  boolean diagnoses() {
    return diagnoses;
  }

  /** A warning for each given option that the planner never reads. */
  List<String> ignored() {
    List<String> warnings = new ArrayList<>();
    for (Option<?> option : BY_NAME.values()) {
      if (given.containsKey(option.name())
          && !matters(option)
          && !settings.planner().options().contains(option)) {
        warnings.add(
            ("the planner " + settings.planner().name() + " ignores --" + option.name())
                + ("; it is for " + Planners.listed(other -> other.options().contains(option))));
      }
    }
    return warnings;
  }

  private boolean matters(Option<?> option) {
    return option.equals(Planners.OPTION) || settings.matters(option);
  }

  private static Option<?> named(String name) {
    Option<?> option = BY_NAME.get(name);
    if (option == null) {
      throw new IllegalArgumentException(Spelling.unknown("option", name, names()));
    }
    return option;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options
        && given.equals(options.given)
        && diagnoses == options.diagnoses;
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
