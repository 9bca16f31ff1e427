package org.groverscope.hardware;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;

/** A kind of quantity, with its units. Values are in the base unit, the one with exponent 0. */
public enum Dimension {
  NUMBER("a plain number", new Unit("", 0)),
  FREQUENCY(
      "a frequency",
      new Unit("mHz", -3),
      new Unit("Hz", 0),
      new Unit("kHz", 3),
      new Unit("MHz", 6),
      new Unit("GHz", 9),
      new Unit("THz", 12)),
  TIME(
      "a time",
      new Unit("ps", -12),
      new Unit("ns", -9),
      new Unit("µs", -6),
      new Unit("ms", -3),
      new Unit("s", 0)),
  LENGTH("a length", new Unit("nm", -3), new Unit("µm", 0), new Unit("mm", 3), new Unit("m", 6)),
  TEMPERATURE("a temperature", new Unit("mK", -3), new Unit("K", 0)),
  VAN_DER_WAALS(
      "a van der Waals coefficient",
      new Unit("MHz·µm⁶", -3),
      new Unit("GHz·µm⁶", 0),
      new Unit("THz·µm⁶", 3));

  static final int LONGEST = 100;
  private static final int DIGITS = 4;

  /** The unit starts at the first letter that is neither an exponent's e nor a times sign. */
  private static final Pattern UNIT_START =
      Pattern.compile("(?![eE][-+−]?\\d|[xX]\\h*\\d)[\\p{L}°]");

  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.?\\d*(?:[eE][-+]?\\d{1,3})?");

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Unit> units;

  Dimension(String noun, Unit... ascending) {
    this.noun = noun;
    this.units = List.of(ascending);
  }

  public List<Unit> units() {
    return units;
  }

  public Unit base() {
    return units.stream().filter(unit -> unit.exponent() == 0).findFirst().orElseThrow();
  }

  /** The largest unit in which the value is at least 1. */
  public Unit unitFor(double value) {
    if (value == 0 || !Double.isFinite(value) || this == VAN_DER_WAALS) {
      return base();
    }
    Unit best = units.get(0);
    for (Unit unit : units) {
      if (unit.fromBase(value).abs().round(new MathContext(DIGITS)).doubleValue() >= 1) {
        best = unit;
      }
    }
    return best;
  }

  /** Four significant digits in a fitting unit: "631.2 kHz". */
  public String format(double value) {
    return format(value, DIGITS);
  }

  public String format(double value, int digits) {
    Unit unit = unitFor(value);
    double scaled = Double.isFinite(value) ? unit.of(value) : value;
    return (Notation.number(scaled, digits) + " " + unit.symbol()).strip();
  }

  /** Every digit of a finite value, so that {@link #parse} gives back the very same one. */
  public String formatExactly(double value) {
    Unit unit = unitFor(value);
    BigDecimal scaled = unit.fromBase(value).stripTrailingZeros();
    String digits = Math.abs(scaled.scale()) > 30 ? scaled.toString() : scaled.toPlainString();
    return (digits + " " + unit.symbol()).strip();
  }

  /**
   * Reads "10 MHz", "4 µm" or "50us" into the base unit. "2π × 10 MHz", as papers write an angular
   * frequency, is the same as "10 MHz", and "62.83 rad/µs" is converted to it.
   *
   * @param name what the quantity is, for the message if it cannot be read
   * @throws InvalidInputException if it is no number, or lacks a unit of this kind
   */
  public double parse(String text, String name) {
    if (this == NUMBER || text.length() > LONGEST) {
      return Numbers.parse(text, name);
    }
    OptionalDouble converted = LabUnits.convert(text, this, false, name);
    if (converted.isPresent()) {
      return converted.getAsDouble();
    }
    String bare = isAngular() ? LabUnits.withoutTwoPi(text) : text.strip();
    Matcher start = UNIT_START.matcher(bare);
    int split = start.find() ? start.start() : bare.length();
    String number = bare.substring(0, split).strip();
    if (number.isEmpty()) {
      throw refusal(name, text, "does not start with a number");
    }
    double value = Numbers.parse(number, name);
    String symbol = bare.substring(split);
    Unit unit = find(symbol).orElseThrow(() -> refusal(name, text, faultOf(symbol)));
    if (!Double.isFinite(value)) {
      return value;
    }
    // Scaling the typed digits, not their double, makes "50 µs" exactly 5e-5.
    return unit.toBase(
        DECIMAL.matcher(number).matches() ? new BigDecimal(number) : BigDecimal.valueOf(value));
  }

  /** Whether its values stand for angular frequencies, and so are given over 2π. */
  boolean isAngular() {
    return this == FREQUENCY || this == VAN_DER_WAALS;
  }

  private Optional<Unit> find(String symbol) {
    if (symbol.equals("mhz")) {
      return Optional.empty();
    }
    return units.stream().filter(unit -> unit.isSpelt(symbol)).findFirst();
  }

  private String faultOf(String symbol) {
    if (symbol.isEmpty()) {
      return "has no unit";
    }
    if (this == FREQUENCY && symbol.equals("mhz")) {
      return "could be in mHz or in MHz";
    }
    return Arrays.stream(values())
        .filter(other -> other.find(symbol).isPresent())
        .findFirst()
        .map(other -> "is " + other.noun + ", not " + noun)
        .orElse("has the unknown unit " + Numbers.quote(symbol));
  }

  InvalidInputException refusal(String name, String text, String fault) {
    String symbols = units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
    return new InvalidInputException(
        "The %s %s %s: write a number and one of %s."
            .formatted(name, Numbers.quote(text), fault, symbols));
  }
}
