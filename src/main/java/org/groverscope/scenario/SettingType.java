package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/**
 * How the values of a setting are written, the same in a file, a flag and a lesson. Empty text
 * stands for a value that is left out.
 *
 * @param parse reads what {@code text} writes, and refuses anything else
 * @param placeholder stands for a value in the command line's help
 * @param options every value, where there are only a few
 */
public record SettingType<T>(
    Shape shape,
    Function<String, T> parse,
    Function<T, String> text,
    String placeholder,
    List<T> options) {

  /** What the text is, which decides its form in JSON and its control. */
  public enum Shape {
    SWITCH,
    CHOICE,
    NUMBER,
    NUMBER_OR_NAME,
    NUMBERS
  }

  static SettingType<Boolean> onOrOff() {
    return new SettingType<>(
        Shape.SWITCH,
        text ->
            switch (text.strip().toLowerCase(Locale.ROOT)) {
              case "true", "on" -> true;
              case "false", "off" -> false;
              default ->
                  throw new InvalidInputException(
                      Numbers.quote(text) + " is neither true nor false.");
            },
        String::valueOf,
        "",
        List.of(true, false));
  }

  static <E extends Enum<E>> SettingType<E> oneOf(Class<E> type, String what) {
    List<E> options = List.of(type.getEnumConstants());
    return new SettingType<>(
        Shape.CHOICE,
        text -> Names.parse(type, text, what),
        Names::of,
        options.stream().map(Names::of).collect(Collectors.joining("|")),
        options);
  }

  /** An infinite value is left out, since JSON has none. */
  static SettingType<Double> real(Parameter parameter) {
    return number(
        text ->
            text.isBlank() && Double.isInfinite(parameter.allowed().max())
                ? Double.POSITIVE_INFINITY
                : parameter.parse(text),
        value -> Double.isInfinite(value) ? "" : value.toString());
  }

  static SettingType<Integer> whole(Parameter parameter) {
    return number(text -> (int) parameter.parse(text), String::valueOf);
  }

  static SettingType<Long> longWhole(Parameter parameter) {
    return number(text -> (long) parameter.parse(text), String::valueOf);
  }

  /** Keeps every digit. */
  static SettingType<BigDecimal> decimal(String what) {
    return number(text -> Numbers.parseExactly(text, what), BigDecimal::toPlainString);
  }

  static SettingType<StepWidth> stepWidth() {
    return new SettingType<>(
        Shape.NUMBER_OR_NAME, StepWidth::parse, StepWidth::text, "G", List.of());
  }

  /** A value that may be left out. */
  SettingType<Optional<T>> optional() {
    return new SettingType<>(
        shape,
        typed -> typed.isBlank() ? Optional.empty() : Optional.of(parse.apply(typed)),
        value -> value.map(text).orElse(""),
        placeholder,
        List.of());
  }

  /** Any number of values, between commas. */
  SettingType<List<T>> several() {
    return new SettingType<>(
        Shape.NUMBERS,
        typed -> typed.isBlank() ? List.of() : Stream.of(typed.split(",", -1)).map(parse).toList(),
        values -> values.stream().map(text).collect(Collectors.joining(",")),
        "A,B,C",
        List.of());
  }

  private static <T> SettingType<T> number(Function<String, T> parse, Function<T, String> text) {
    return new SettingType<>(Shape.NUMBER, parse, text, "VALUE", List.of());
  }
}
