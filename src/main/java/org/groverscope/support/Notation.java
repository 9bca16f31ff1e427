package org.groverscope.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a journal prints them, in plain Unicode and the same in every locale. */
public final class Notation {
  static final String ORDINARY = "0123456789-+";
  static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String UNDEFINED = "–";

  private Notation() {}

  /** Three significant digits: 0.0317, 1262, 4.06×10⁸, 10⁻⁶, ∞. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** The given significant digits without trailing zeros; whole digits are never dropped. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? UNDEFINED : value > 0 ? "∞" : "−∞";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent < Math.max(5, digits)) {
      return plain(exponent >= digits ? exact.setScale(0, RoundingMode.HALF_UP) : rounded);
    }
    String mantissa = plain(rounded.movePointLeft(exponent));
    return (mantissa.equals("1") ? "" : mantissa + "×") + power(10, exponent);
  }

  /** For a terminal: the given significant digits in ASCII, as 0.0317 or 4.06e+08. */
  public static String ascii(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "none" : value > 0 ? "inf" : "-inf";
    }
    String text = String.format(Locale.ROOT, "%." + digits + "g", value);
    return text.contains(".") ? text.replaceFirst("\\.?0*(?=e|$)", "") : text;
  }

  /** A fixed count of decimals, for readouts that must not jitter. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return number(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }

  /** A probability: three decimals, or two significant digits where those would hide it. */
  public static String probability(double value) {
    return value > 1e-15 && value < 0.001 ? number(value, 2) : fixed(value, 3);
  }

  /** A probability in a sentence: two decimals, or two significant digits for a small one. */
  public static String chance(double value) {
    return value < 0.01 ? number(value, 2) : fixed(value, 2);
  }

  /** A whole number with its thousands set apart by narrow spaces, from five digits up. */
  public static String count(long value) {
    String digits = String.format(Locale.ROOT, Math.abs(value) < 10_000 ? "%d" : "%,d", value);
    return digits.replace(',', '\u202f').replace('-', '−');
  }

  /** A small power of two as such (2⁻⁸), and any other value as {@link #number(double)}. */
  public static String binary(double value) {
    int exponent = Math.getExponent(value);
    return value == Math.scalb(1.0, exponent) && exponent < -1 ? power(2, exponent) : number(value);
  }

  /** A power with a raised exponent: 2⁻⁸. */
  public static String power(int base, int exponent) {
    return base + swap(Integer.toString(exponent), ORDINARY, RAISED);
  }

  /** Replaces each character that stands in {@code from} by its counterpart in {@code to}. */
  static String swap(String text, String from, String to) {
    StringBuilder swapped = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      int index = from.indexOf(text.charAt(i));
      if (index >= 0) {
        swapped.setCharAt(i, to.charAt(index));
      }
    }
    return swapped.toString();
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString().replace('-', '−');
  }
}
