package org.lugger.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as text, the same in every locale. */
final class Text {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Text() {}

  /** In full; empty for NaN. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : "inf";
    }
    return value == (double) (long) value
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** To three digits, or to a whole number if that is more. */
  static String rounded(double value) {
    return !Double.isFinite(value) || Math.abs(value) >= 100
        ? number(Math.rint(value))
        : number(BigDecimal.valueOf(value).round(THREE_DIGITS).doubleValue());
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String shortened(String text, int length) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() <= length ? line : line.substring(0, length - 1) + "…";
  }
}
