package org.groverscope.io.export.page;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;

/**
 * The size of an exported figure as a user gives it.
 *
 * @param height empty for the one that suits the figure
 */
public record Size(double width, OptionalDouble height, Unit unit) {
  private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,6})?)";
  private static final Pattern WRITTEN =
      Pattern.compile(NUMBER + " ?(mm|cm|in|pt|px)?(?: ?[x×] ?" + NUMBER + " ?(mm|cm|in|pt|px)?)?");

  /** A unit of length. A pixel's length depends on the resolution. */
  public enum Unit {
    MM,
    CM,
    IN,
    PT,
    PX;

    /** Its length in points, of which 72 make an inch. */
    public double points(double dpi) {
      return switch (this) {
        case MM -> 72 / 25.4;
        case CM -> 72 / 2.54;
        case IN -> 72;
        case PT -> 1;
        case PX -> 72 / dpi;
      };
    }
  }

  /** Reads 86mm, 12x8cm, 4x3in or 1600x900; a bare number is pixels. */
  public static Size parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      List<String> units =
          Stream.of(parts.group(2), parts.group(4)).filter(Objects::nonNull).distinct().toList();
      if (units.size() < 2) {
        return new Size(
            Numbers.parse(parts.group(1), "width"),
            parts.group(3) == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numbers.parse(parts.group(3), "height")),
            units.isEmpty() ? Unit.PX : Names.parse(Unit.class, units.get(0), "unit"));
      }
    }
    throw new InvalidInputException(
        "The size %s cannot be read: give a width such as 86mm, or both sides, as in 12x8cm, 4x3in or 1600x900 (pixels)."
            .formatted(Numbers.quote(text)));
  }

  /** As {@link #parse} reads it: "86 mm", "1920 × 1080 px". */
  public String text() {
    String second = height.isPresent() ? " × " + Notation.number(height.getAsDouble(), 6) : "";
    return Notation.number(width, 6) + second + " " + Names.of(unit);
  }
}
