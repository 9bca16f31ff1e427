package org.groverscope.support;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one number as people type it, and as {@link Notation} writes it. */
public final class Numbers {
  private static final int LONGEST = 100;
  private static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)";
  private static final Pattern PLAIN = Pattern.compile(DECIMAL + "(?:e[+-]?\\d+)?");
  private static final Pattern POWER =
      Pattern.compile("(?:(" + DECIMAL + ")[×x*])?(2|10)\\^\\(?(" + DECIMAL + ")\\)?");
  private static final Pattern RAISED_RUN = Pattern.compile("[" + Notation.RAISED + "]+");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Numbers() {}

  /**
   * Reads 0.01, 0,01, 1e3, 2^-8, 2**-8, 2⁻⁸, 4×10⁸ or ∞.
   *
   * @param name what the number is, for the message if it cannot be read
   */
  public static double parse(String text, String name) {
    String bare = text.length() > LONGEST ? "" : normalise(text);
    if (THOUSANDS_OR_DECIMAL.matcher(bare).matches()) {
      throw new InvalidInputException(
          "The %s %s could be read in two ways: write %s or %s."
              .formatted(name, quote(text), bare.replace(",", ""), bare.replace(',', '.')));
    }
    bare = bare.replace(',', '.');
    if (PLAIN.matcher(bare).matches()) {
      // Adding zero turns −0 into 0, which a file could not tell apart.
      return Double.parseDouble(bare) + 0.0;
    }
    Matcher power = POWER.matcher(bare);
    if (power.matches()) {
      double factor = power.group(1) == null ? 1 : Double.parseDouble(power.group(1));
      double value =
          factor * Math.pow(Double.parseDouble(power.group(2)), Double.parseDouble(power.group(3)));
      return factor == 0 ? 0 : value;
    }
    if (bare.equals("∞") || bare.equals("inf") || bare.equals("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    throw new InvalidInputException(
        "The %s %s is not a number: write one such as 12, 0.25, 1e3 or 2^-8."
            .formatted(name, quote(text)));
  }

  /** Like {@link #parse}, and keeps every digit of a plain decimal. */
  public static BigDecimal parseExactly(String text, String name) {
    double value = parse(text, name);
    if (Double.isInfinite(value)) {
      throw new InvalidInputException("The %s %s is too large.".formatted(name, quote(text)));
    }
    String bare = normalise(text).replace(',', '.');
    return value != 0 && PLAIN.matcher(bare).matches()
        ? new BigDecimal(bare)
        : BigDecimal.valueOf(value);
  }

  /** The user's text for a message: in quotation marks, on one line, and cut if it is long. */
  public static String quote(String text) {
    String line = text.strip();
    line = line.length() > 40 ? line.substring(0, 40) + "…" : line;
    return "\"" + line.replaceAll("\\p{Cntrl}", " ") + "\"";
  }

  private static String normalise(String text) {
    String lowered =
        RAISED_RUN
            .matcher(text)
            .replaceAll(
                run -> "^" + Notation.swap(run.group(), Notation.RAISED, Notation.ORDINARY));
    return lowered
        .replaceAll("(?<!\\d)\\h+|\\h+(?!\\d)|(?<=\\d)\\h(?=\\d{3}(?!\\d))", "")
        .strip()
        .replace('−', '-')
        .replace("**", "^")
        .toLowerCase(Locale.ROOT);
  }
}
