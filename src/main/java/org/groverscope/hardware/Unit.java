package org.groverscope.hardware;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * A unit of some {@link Dimension}.
 *
 * @param exponent the power of ten that takes it to the dimension's base unit
 */
public record Unit(String symbol, int exponent) {
  /** A finite value in the base unit, expressed in this one. */
  public double of(double value) {
    return fromBase(value).doubleValue();
  }

  /** A value in the base unit, expressed in this one without rounding. */
  BigDecimal fromBase(double value) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(-exponent);
  }

  double toBase(BigDecimal value) {
    return value.scaleByPowerOfTen(exponent).doubleValue();
  }

  /**
   * Whether the text names this unit, perhaps in ASCII ("us", "GHz um^6"). Case is free, except
   * where it tells milli from mega.
   */
  boolean isSpelt(String text) {
    return canonical(symbol).equals(canonical(text));
  }

  private static String canonical(String text) {
    String bare = text.replaceAll("[\\h·⋅*^]", "").replaceAll("[µμ]", "u").replace('⁶', '6');
    String lower = bare.toLowerCase(Locale.ROOT);
    return bare.startsWith("M") ? "M" + lower.substring(1) : lower;
  }
}
