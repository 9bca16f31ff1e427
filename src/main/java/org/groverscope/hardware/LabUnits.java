package org.groverscope.hardware;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.support.Numbers;

/** Reads the other ways in which laboratories write a frequency or a C₆, as f = ω/2π. */
final class LabUnits {
  private static final String TWO_PI = "\\(?2\\h*[×x*·]?\\h*(?:π|[pP]i)\\)?";
  private static final Pattern FACTOR =
      Pattern.compile("^" + TWO_PI + "\\h*[×x*·]?\\h*|(?:\\h*[×x*·]\\h*|\\h+|(?=\\())" + TWO_PI);

  /** "25 rad/us", "6667 1/s" or "10 Mrad s^-1", each perhaps times µm⁶. */
  private static final Pattern PER_TIME =
      Pattern.compile(
          "(?<number>.*?[\\d.⁰¹²³⁴⁵⁶⁷⁸⁹])\\h*(?:(?<prefix>[kMG]?)(?<rad>rad)|\\h1(?=\\h*/))?"
              + "(?:\\h*/\\h*(?<per>[mµμun]?s)|[\\h·*]*(?<inverse>[mµμun]?s)(?:\\^?[-−]1|⁻¹))"
              + "(?<volume>[\\h·*]*[µμu]m\\^?[6⁶])?");

  private LabUnits() {}

  /** The text without a factor of 2π, before or after its number: "2π × 4 MHz" is 4 MHz. */
  static String withoutTwoPi(String text) {
    return FACTOR.matcher(text.strip()).replaceFirst(" ").strip();
  }

  /**
   * The value in the dimension's base unit, if the text is in radians per unit of time. A linewidth
   * may also be a decay rate or a lifetime. For another frequency, 1/s could mean ω or f.
   */
  static OptionalDouble convert(String text, Dimension dimension, boolean linewidth, String name) {
    if (!dimension.isAngular() || text.length() > Dimension.LONGEST) {
      return OptionalDouble.empty();
    }
    String bare = withoutTwoPi(text);
    boolean factored = !bare.equals(text.strip());
    Matcher rate = PER_TIME.matcher(bare);
    if (!rate.matches()) {
      return linewidth && !factored && bare.matches(".*[\\d.\\h][mµμunp]?s")
          ? OptionalDouble.of(1 / (2 * Math.PI * Dimension.TIME.parse(bare, name)))
          : OptionalDouble.empty();
    }
    boolean c6 = dimension == Dimension.VAN_DER_WAALS;
    if (c6 != (rate.group("volume") != null)) {
      throw dimension.refusal(name, text, c6 ? "lacks its µm⁶" : "is not a frequency");
    }
    if (rate.group("rad") == null && !linewidth && !factored) {
      throw dimension.refusal(name, text, "could be ω (then write rad/s) or ω/2π");
    }
    String time = Objects.requireNonNullElse(rate.group("per"), rate.group("inverse"));
    String prefix = Objects.requireNonNullElse(rate.group("prefix"), "");
    double perSecond =
        Numbers.parse(rate.group("number"), name)
            * Dimension.FREQUENCY.parse("1 " + prefix + "Hz", name)
            / Dimension.TIME.parse("1 " + time, name);
    return OptionalDouble.of(perSecond / (factored ? 1 : 2 * Math.PI) / (c6 ? 1e9 : 1));
  }
}
