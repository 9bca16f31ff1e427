package org.groverscope.scenario;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/**
 * One setting at several values.
 *
 * @param values as they would be typed
 */
public record Variation(ScenarioSetting<?> setting, List<String> values) {
  /** The most values. */
  public static final int MAX_VALUES = 1000;

  public Variation {
    values = List.copyOf(values);
    checkCount(values.size());
  }

  /**
   * Reads {@code gamma=2^-8,2^-6}, or {@code gamma=2^-10:2^-4:7} for seven values that are spaced
   * as the setting's slider is.
   *
   * @throws InvalidInputException if the text is neither, or the setting does not apply
   */
  public static Variation parse(String text, Scenario base) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InvalidInputException(
          Numbers.quote(text)
              + " varies nothing: write a key and its values, as in gamma=2^-8,2^-6 or gamma=2^-10:2^-4:7.");
    }
    ScenarioSetting<?> setting = Settings.named(sides[0].strip(), base);
    setting
        .unmet(base)
        .ifPresent(
            unmet -> {
              throw new InvalidInputException(unmet.otherwise().formatted(setting.shortKey()));
            });
    String[] range = sides[1].split(":", -1);
    if (setting.type().shape() == SettingType.Shape.NUMBERS) {
      throw new InvalidInputException(
          "The %s are a list, and cannot be varied.".formatted(setting.name()));
    }
    if (range.length == 1) {
      return new Variation(setting, Stream.of(sides[1].split(",", -1)).map(String::strip).toList());
    }
    if (range.length != 3 || setting.dial().isEmpty()) {
      throw new InvalidInputException(
          "%s is no range of the %s: list the values between commas%s."
              .formatted(
                  Numbers.quote(sides[1]),
                  setting.name(),
                  setting.dial().isEmpty() ? "" : ", or write first:last:count"));
    }
    Parameter parameter = setting.dial().get().parameter();
    return between(
        setting,
        parameter.parse(range[0]),
        parameter.parse(range[1]),
        Numbers.parse(range[2], "count"));
  }

  /** Values spaced as the setting's slider is. Whole numbers that would repeat stand once. */
  public static Variation between(
      ScenarioSetting<?> setting, double first, double last, double count) {
    checkCount(count);
    if (Double.isInfinite(first) || Double.isInfinite(last)) {
      throw new InvalidInputException(
          "A range must have finite ends. List the values between commas instead.");
    }
    Parameter parameter = setting.dial().orElseThrow().parameter();
    return new Variation(
        setting,
        IntStream.range(0, (int) count)
            .mapToDouble(i -> parameter.between(first, last, i / Math.max(1, count - 1)))
            .distinct()
            .mapToObj(Double::toString)
            .toList());
  }

  /** The scenario at one of the values. A number turns the dial, just as a slider would. */
  public Scenario at(int index, Scenario base) {
    Scenario typed = setting.withText(base, values.get(index));
    return setting
        .dial()
        .filter(dial -> setting.type().shape() == SettingType.Shape.NUMBER)
        .map(dial -> dial.turn().apply(base, dial.read().applyAsDouble(typed)))
        .orElse(typed);
  }

  public List<Scenario> over(Scenario base) {
    return IntStream.range(0, values.size()).mapToObj(index -> at(index, base)).toList();
  }

  private static void checkCount(double count) {
    if (count < 1 || count > MAX_VALUES || count != Math.rint(count)) {
      throw new InvalidInputException(
          "A setting cannot take %s values: give a whole number of them, from 1 to %s."
              .formatted(Notation.number(count), MAX_VALUES));
    }
  }
}
