package org.lugger.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** Exact probabilities, from and to text and doubles. */
public final class Probabilities {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?|\\d+/0*[1-9]\\d*)");
  private static final MathContext SHOWN = new MathContext(12, RoundingMode.DOWN);

  private static final int LEAST_PLAIN_EXPONENT = -20;

  private Probabilities() {}

  /** A number such as {@code 0.25}, {@code 1e-3} or {@code 1/3}, of any size or sign. */
  public static Optional<BigFraction> parse(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    int slash = text.indexOf('/');
    if (slash >= 0) {
      return Optional.of(
          new BigFraction(
              new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1))));
    }
    BigDecimal number = new BigDecimal(text);
    number = number.setScale(Math.max(0, number.scale()));
    return Optional.of(new BigFraction(number.unscaledValue(), BigInteger.TEN.pow(number.scale())));
  }

  /** Exactly: as a decimal where it has one, and else as a fraction. */
  public static String spelt(BigFraction value) {
    try {
      return new BigDecimal(value.getNumerator())
          .divide(new BigDecimal(value.getDenominator()))
          .toPlainString();
    } catch (ArithmeticException endless) {
      return value.getNumerator() + "/" + value.getDenominator();
    }
  }

  /**
   * To twelve digits. Further ones are cut off and marked, so that nothing is overstated. A tiny
   * number gets an exponent.
   */
  public static String shown(BigFraction value) {
    BigDecimal digits = divide(value, SHOWN);
    boolean whole =
        digits
                .multiply(new BigDecimal(value.getDenominator()))
                .compareTo(new BigDecimal(value.getNumerator()))
            == 0;
    BigDecimal kept = whole ? digits.stripTrailingZeros() : digits;
    String more = whole ? "" : "...";
    int exponent = kept.precision() - kept.scale() - 1;
    return exponent >= LEAST_PLAIN_EXPONENT
        ? kept.toPlainString() + more
        : kept.scaleByPowerOfTen(-exponent).toPlainString() + more + "e" + exponent;
  }

  /** The same for the shortest decimal that stands for the double. */
  public static String shown(double value) {
    return shown(parse(Text.number(value)).orElseThrow());
  }

  /** The library's own conversion gives 0 once the denominator alone overflows. */
  public static double toDouble(BigFraction value) {
    return divide(value, MathContext.DECIMAL128).doubleValue();
  }

  /** The fewest of so many things that are at least that share of them. */
  public static int shareOf(int count, BigFraction share) {
    BigInteger[] parts =
        share
            .getNumerator()
            .multiply(BigInteger.valueOf(count))
            .divideAndRemainder(share.getDenominator());
    return parts[0].intValue() + parts[1].signum();
  }

  public static BigFraction sum(Collection<BigFraction> values) {
    BigFraction sum = BigFraction.ZERO;
    for (BigFraction value : values) {
      sum = sum.add(value);
    }
    return sum;
  }

  private static BigDecimal divide(BigFraction value, MathContext digits) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), digits);
  }
}
