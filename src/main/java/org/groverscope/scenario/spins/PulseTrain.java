package org.groverscope.scenario.spins;

import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/**
 * A Carr–Purcell train: evenly spaced π pulses, the first after half a spacing. An echo comes half
 * a spacing after each. A train of one pulse is the Hahn echo.
 *
 * @param spacing in units of 1/J_max
 */
public record PulseTrain(int count, double spacing) {
  public static final Parameter COUNT =
      new Parameter(
          "number of π pulses",
          "",
          "",
          Parameter.Scale.INTEGER,
          new Parameter.Range(1, EchoSequence.MAX_FLIPS),
          new Parameter.Range(1, EchoSequence.MAX_FLIPS),
          "The pulses are evenly spaced. One makes a Hahn echo, and more make a Carr–Purcell train.");

  public static final Parameter SPACING =
      new Parameter(
          "pulse spacing",
          "τ",
          "",
          Parameter.Scale.LOG10,
          new Parameter.Range(0.1, 20),
          new Parameter.Range(0.001, 150),
          "The time from one π pulse to the next, in units of 1/J_{max}. The first pulse comes at τ/2.");

  public PulseTrain {
    COUNT.check(count);
    SPACING.check(spacing);
  }

  /** Reads a count and a spacing, as in {@code 8x1.5}. */
  public static PulseTrain parse(String text) {
    String[] parts = text.split("[xX×]", -1);
    if (parts.length != 2) {
      throw new InvalidInputException(
          Numbers.quote(text)
              + " is not a train: give the number of pulses and their spacing, as in 8x1.5.");
    }
    return new PulseTrain((int) COUNT.parse(parts[0]), SPACING.parse(parts[1]));
  }

  /** When its pulses come. */
  public List<Double> times() {
    return times(count, spacing);
  }

  static List<Double> times(int count, double spacing) {
    return IntStream.range(0, count).mapToObj(i -> (i + 0.5) * spacing).toList();
  }
}
