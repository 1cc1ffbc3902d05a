package org.lugger.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lugger.heuristic.HeuristicDefinition;
import org.lugger.heuristic.Heuristics;
import org.lugger.support.Probabilities;
import org.lugger.support.Spelling;

/**
 * How the text of an option becomes its value. The types are classes, because lambdas would cost
 * each start some milliseconds.
 *
 * @param <T> the type of the values
 */
public abstract class OptionType<T> {
  /** Keeps 1e999999999 from being spelt out. */
  private static final int LARGEST_SCALE = 30;

  private final String label;

  protected OptionType(String label) {
    this.label = label;
  }

  final String label() {
    return label;
  }

  /** Reads text in lower case, or throws an {@link IllegalArgumentException}. */
  protected abstract Option.Value<T> read(Option<T> option, String text);

  protected List<String> choices() {
    return List.of();
  }

  String spelling(T value) {
    return String.valueOf(value);
  }

  /** The value of an option that has no default and is not given. */
  protected T absent() {
    throw new IllegalStateException("an option that takes a " + label + " needs a default");
  }

  /** One of the words. */
  static OptionType<String> word(String label, List<String> words) {
    return new Choice<>(label, words, words);
  }

  /** One of two words, for false and for true. */
  static OptionType<Boolean> either(String label, String no, String yes) {
    return new Choice<>(label, List.of(no, yes), List.of(false, true));
  }

  /** One of an enum's constants, spelt in lower case with dashes. */
  static <E extends Enum<E>> OptionType<E> constant(String label, E[] constants) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return new Choice<>(label, List.copyOf(words), List.of(constants));
  }

  static OptionType<HeuristicDefinition> heuristic() {
    return new OptionType<>("NAME") {
      @Override
      protected Option.Value<HeuristicDefinition> read(
          Option<HeuristicDefinition> option, String text) {
        return new Option.Value<>(option, Heuristics.named(text), text);
      }

      @Override
      protected List<String> choices() {
        return Heuristics.names();
      }
    };
  }

  static OptionType<Long> wholeNumber() {
    return new OptionType<>("N") {
      @Override
      protected Option.Value<Long> read(Option<Long> option, String text) {
        BigDecimal number = number(text);
        if (number == null
            || number.scale() > 0
            || number.toBigInteger().bitLength() >= Long.SIZE) {
          throw refusal(option, "a whole number", text);
        }
        return new Option.Value<>(option, number.longValueExact(), number.toPlainString());
      }
    };
  }

  /** Zero if absent. */
  static OptionType<Integer> count(int most) {
    return new OptionType<>("N") {
      @Override
      protected Option.Value<Integer> read(Option<Integer> option, String text) {
        BigDecimal number = number(text);
        if (number == null
            || number.scale() > 0
            || number.signum() < 1
            || number.doubleValue() > most) {
          throw refusal(option, "a whole number from 1 to " + most, text);
        }
        return new Option.Value<>(option, number.intValue(), number.toPlainString());
      }

      @Override
      protected Integer absent() {
        return 0;
      }
    };
  }

  /** An exact number in (0, 1], perhaps a fraction. */
  static OptionType<Optional<BigFraction>> probability() {
    return new OptionType<>("P") {
      @Override
      protected Option.Value<Optional<BigFraction>> read(
          Option<Optional<BigFraction>> option, String text) {
        Optional<BigFraction> number = Probabilities.parse(text);
        if (number.isEmpty()
            || number.get().getNumerator().signum() < 1
            || number.get().compareTo(BigFraction.ONE) > 0) {
          throw refusal(option, "a number above 0 and at most 1, such as 0.9 or 2/3", text);
        }
        return new Option.Value<>(option, number, Probabilities.spelt(number.get()));
      }

      @Override
      protected Optional<BigFraction> absent() {
        return Optional.empty();
      }
    };
  }

  /** A number in (0, 1]. */
  static OptionType<Double> share() {
    return new Decimal("SHARE", "a number above 0 and at most 1", false, BigDecimal.ONE);
  }

  static OptionType<Double> atLeastZero(String label) {
    return new Decimal(label, "a number of at least 0", true, null);
  }

  /** Infinite if absent. */
  static OptionType<Double> seconds() {
    return new Decimal("SECONDS", "a number of seconds above 0", false, null);
  }

  private static @Nullable BigDecimal number(String text) {
    try {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      return Math.abs(number.scale()) > LARGEST_SCALE ? null : number;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static IllegalArgumentException refusal(Option<?> option, String wanted, String text) {
    return new IllegalArgumentException(
        option.name() + " must be " + wanted + ", not '" + text + "'");
  }

  private static final class Choice<T> extends OptionType<T> {
    private final List<String> words;
    private final List<T> values;

    Choice(String label, List<String> words, List<T> values) {
      super(label);
      this.words = words;
      this.values = values;
    }

    @Override
    protected Option.Value<T> read(Option<T> option, String text) {
      if (!words.contains(text)) {
        throw new IllegalArgumentException(Spelling.unknown(option.name(), text, words));
      }
      return new Option.Value<>(option, values.get(words.indexOf(text)), text);
    }

    @Override
    protected List<String> choices() {
      return words;
    }

    @Override
    String spelling(T value) {
      return words.get(values.indexOf(value));
    }
  }

  private static final class Decimal extends OptionType<Double> {
    private final String wanted;
    private final boolean takesZero;
    private final @Nullable BigDecimal most;

    Decimal(String label, String wanted, boolean takesZero, @Nullable BigDecimal most) {
      super(label);
      this.wanted = wanted;
      this.takesZero = takesZero;
      this.most = most;
    }

    @Override
    protected Option.Value<Double> read(Option<Double> option, String text) {
      BigDecimal number = number(text);
      if (number == null
          || number.signum() < (takesZero ? 0 : 1)
          || (most != null && number.compareTo(most) > 0)) {
        throw refusal(option, wanted, text);
      }
      return new Option.Value<>(option, number.doubleValue(), number.toPlainString());
    }

    @Override
    protected Double absent() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
