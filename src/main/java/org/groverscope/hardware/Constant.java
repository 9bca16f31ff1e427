package org.groverscope.hardware;

import java.util.Optional;
import java.util.OptionalDouble;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;
import org.groverscope.support.Parameter.Range;
import org.groverscope.support.Parameter.Scale;

/**
 * One adjustable constant of a platform. This one definition makes its slider, its command-line
 * option and its line in a scenario file. Values are in the dimension's base unit.
 *
 * @param key its name in a file, and after "--" on the command line
 */
public record Constant(String key, Dimension dimension, Parameter parameter) {
  /** A positive constant whose slider is logarithmic. */
  static Constant logarithmic(
      String key, String name, String symbol, Dimension dimension, Range slider, String help) {
    Range allowed = new Range(slider.min() / 1000, slider.max() * 1000);
    return new Constant(
        key,
        dimension,
        new Parameter(name, symbol, dimension.base().symbol(), Scale.LOG10, slider, allowed, help));
  }

  /**
   * Returns the value if it is allowed.
   *
   * @throws InvalidInputException otherwise, with the range or, for a negative C₆, its magnitude
   */
  public double check(double value) {
    Range allowed = parameter.allowed();
    if (dimension == Dimension.VAN_DER_WAALS && allowed.contains(-value)) {
      throw new InvalidInputException(
          "The %s %s cannot be %s: give its magnitude, %s. The dressing is detuned to suit its sign."
              .formatted(
                  parameter.name(),
                  Markup.plain(parameter.symbol()),
                  format(value),
                  format(-value)));
    }
    if (!allowed.contains(value)) {
      throw new InvalidInputException(
          "The %s %s cannot be %s: give a value from %s to %s."
              .formatted(
                  parameter.name(),
                  Markup.plain(parameter.symbol()),
                  format(value),
                  format(allowed.min()),
                  format(allowed.max())));
    }
    return parameter.check(value);
  }

  /** Reads a typed value with its unit, and checks it. A linewidth may be a lifetime or a rate. */
  public double parse(String text) {
    return check(read(text));
  }

  /** A plain sentence on how a text is read, if that takes a conversion or drops a factor of 2π. */
  public Optional<String> conversion(String text) {
    boolean factored = dimension.isAngular() && !LabUnits.withoutTwoPi(text).equals(text.strip());
    return factored || converted(text).isPresent()
        ? Optional.of(
            "The %s %s is read as %s/2π = %s."
                .formatted(
                    parameter.name(),
                    Numbers.quote(text),
                    Markup.plain(parameter.symbol()),
                    format(read(text))))
        : Optional.empty();
  }

  private double read(String text) {
    return converted(text).orElseGet(() -> dimension.parse(text, parameter.name()));
  }

  private OptionalDouble converted(String text) {
    return LabUnits.convert(
        text, dimension, key.equals("linewidth") || key.equals("kappa"), parameter.name());
  }

  /** The value with its unit, as a field shows it. */
  public String format(double value) {
    return dimension.format(value);
  }
}
