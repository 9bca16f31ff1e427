package org.groverscope.support;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A number that the user sets. One definition makes its slider and its validation.
 *
 * @param name what people call it, in lower case: "step width"
 * @param symbol its symbol in {@link Markup}, or empty
 * @param unit the unit that values are in, or empty
 * @param scale how a slider spaces it
 * @param slider the stretch that a slider covers
 * @param allowed what may be typed; it includes the slider's stretch
 * @param help one or two sentences on what it means, in {@link Markup}
 */
public record Parameter(
    String name,
    String symbol,
    String unit,
    Scale scale,
    Range slider,
    Range allowed,
    String help) {

  /** How a slider spaces its values, and how they are written. */
  public enum Scale {
    INTEGER,
    LINEAR,
    LOG2,
    LOG10
  }

  /** A closed interval. */
  public record Range(double min, double max) {
    public boolean contains(double value) {
      return value >= min && value <= max;
    }

    public double clamp(double value) {
      return Math.max(min, Math.min(max, value));
    }
  }

  /** The same number on a slider that covers another stretch. */
  public Parameter withSlider(Range stretch) {
    return new Parameter(name, symbol, unit, scale, stretch, allowed, help);
  }

  /** Returns the value if it is allowed, and otherwise refuses it with the range. */
  public double check(double value) {
    String label = (name + " " + Markup.plain(symbol)).strip();
    if (!allowed.contains(value)) {
      throw new InvalidInputException(
          "The %s cannot be %s: give a value from %s to %s."
              .formatted(label, withUnit(value), withUnit(allowed.min()), withUnit(allowed.max())));
    }
    if (scale == Scale.INTEGER && value != Math.rint(value)) {
      throw new InvalidInputException(
          "The %s cannot be %s: give a whole number.".formatted(label, Notation.number(value, 15)));
    }
    return value;
  }

  /** The value at a share of the way between two others, as a slider spaces them. */
  public double between(double first, double last, double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? first : last;
    }
    double value =
        switch (scale) {
          case INTEGER -> Math.rint(first + share * (last - first));
          case LINEAR -> first + share * (last - first);
          case LOG2, LOG10 -> first * Math.pow(last / first, share);
        };
    // Rounding must not turn 2⁻⁸ or 0.3 into a neighbour.
    double power = Math.pow(2, Math.rint(Math.log(value) / Math.log(2)));
    if (scale == Scale.INTEGER || Math.abs(value / power - 1) < 1e-12) {
      return scale == Scale.INTEGER ? value : power;
    }
    return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
  }

  /** Its name and symbol as a heading, in markup: "Step width γ". */
  public String label() {
    return (Names.capitalised(name) + " " + symbol).strip();
  }

  /** Reads a typed value and checks it. */
  public double parse(String text) {
    return check(Numbers.parse(text, name));
  }

  /** The value as a field shows it, without the unit; {@link #parse} reads it back. */
  public String format(double value) {
    return switch (scale) {
      case INTEGER -> Notation.number(value, 16);
      case LOG2 -> Notation.binary(value);
      case LINEAR, LOG10 -> Notation.number(value);
    };
  }

  private String withUnit(double value) {
    return (format(value) + " " + unit).strip();
  }
}
