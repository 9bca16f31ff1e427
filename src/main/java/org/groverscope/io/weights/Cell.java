package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A number, a label or a gap, with the line that it stands on. */
record Cell(int line, String text, Kind kind) {
  /** No number is longer, and the bound keeps every pattern quick. */
  static final int LONGEST = 100;

  private static final int LARGEST_EXPONENT = 18;
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);
  private static final Pattern DRESSING = Pattern.compile("^'|^=\"|\"$| ?\\p{Sc} ?");

  enum Kind {
    EMPTY,
    NUMBER,
    WORD
  }

  static Cell of(int line, String raw) {
    String text = raw.strip();
    if (text.length() <= LONGEST) {
      String bare = DRESSING.matcher(text).replaceAll("");
      if (DecimalMark.POINT.reads(bare) || DecimalMark.COMMA.reads(bare)) {
        return new Cell(line, bare, Kind.NUMBER);
      }
    }
    return new Cell(line, text, text.isEmpty() ? Kind.EMPTY : Kind.WORD);
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** The exact value: zero or a weight. */
  BigDecimal value(DecimalMark mark) {
    if (!isNumber()) {
      throw stray();
    }
    if (!mark.reads(text)) {
      throw error(
          "is not a number with a decimal %s: write all weights with the same decimal mark."
              .formatted(mark == DecimalMark.POINT ? "point" : "comma"));
    }
    String plain = mark.plain(text);
    BigDecimal value;
    try {
      value = new BigDecimal(plain);
    } catch (NumberFormatException exponentOverflow) {
      throw outOfRange();
    }
    if (value.signum() < 0) {
      throw error("is negative: weights must be above zero.");
    }
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs(value.precision() - 1L - value.scale()) > LARGEST_EXPONENT) {
      throw outOfRange();
    }
    return plain.contains("e") || plain.contains("E") ? withoutPadding(value) : value;
  }

  InvalidInputException stray() {
    return error("is not a number: correct it, or put # before a comment.");
  }

  InvalidInputException error(String complaint) {
    return new InvalidInputException("Line " + line + ": " + Numbers.quote(text) + " " + complaint);
  }

  private InvalidInputException outOfRange() {
    return error("is out of range: use a unit that puts weights between 10⁻¹⁸ and 10¹⁸.");
  }

  /** NumPy saves 19 as 1.900000000000000000e+01, and 0.1 as 1.000000000000000056e-01. */
  private static BigDecimal withoutPadding(BigDecimal value) {
    BigDecimal rounded = value.round(DOUBLE_DIGITS);
    boolean noise =
        value.stripTrailingZeros().scale() > 0
            && Double.compare(rounded.doubleValue(), value.doubleValue()) == 0;
    BigDecimal shortest = (noise ? rounded : value).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
