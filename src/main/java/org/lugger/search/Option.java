package org.lugger.search;

import java.util.List;
import java.util.Locale;

/**
 * An option of {@code solve}, as {@link OptionTable} lists it.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
  /** A checked value, with its standard spelling. */
  public record Value<T>(Option<T> option, T value, String text) {}

  private final String name;
  private final OptionType<T> type;
  private final String defaultText;
  private final String help;

  /** An empty default is the type's {@linkplain OptionType#absent absent} value. */
  public Option(String name, OptionType<T> type, String defaultText, String help) {
    this.name = name;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
  }

  /** Its name on the command line and in grids, without dashes in front. */
  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  /** What stands for its value in help, such as {@code SECONDS}. */
  public String label() {
    return type.label();
  }

  /** The values that it takes; empty if it takes a number. */
  public List<String> choices() {
    return type.choices();
  }

  /**
   * The value that a user's text stands for.
   *
   * @throws IllegalArgumentException for a wrong value, naming what would be right
   */
  public Value<T> read(String text) {
    return type.read(this, text.strip().toLowerCase(Locale.ROOT));
  }

  /** A value that is known to be right, without reading text. */
  public Value<T> of(T value) {
    return new Value<>(this, value, type.spelling(value));
  }

  /** Made on demand, so that a run loads no table that it does not use. */
  public Value<T> defaultValue() {
    return defaultText.isEmpty() ? new Value<>(this, type.absent(), "") : read(defaultText);
  }
}
