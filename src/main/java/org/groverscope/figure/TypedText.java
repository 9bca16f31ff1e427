package org.groverscope.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.support.InvalidInputException;

/** A user's own words: plain text, with TeX between dollar signs as in the lessons. */
public final class TypedText {
  public static final int LONGEST = 2000;

  /** As in prices, a sign with a space on its inner side is only a sign. */
  static final Pattern FORMULA = Pattern.compile("\\$([^$\\s](?:[^$]*[^$\\s])?)\\$(?!\\d)");

  /** A stretch of words, or a formula with its source. */
  public record Piece(String text, Optional<Formula> formula) {}

  private TypedText() {}

  /** Returns the text, unless it is too long or has bad TeX, which is refused with the reason. */
  public static String checked(String text) {
    FORMULA.matcher(limited(text)).results().forEach(found -> Formula.inline(found.group(1)));
    return text;
  }

  /** Returns the text, unless it is too long. */
  public static String limited(String text) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          "A label, note or caption can have at most %s characters.".formatted(LONGEST));
    }

    return text;
  }

  /** Splits text that has no markup. What cannot be typeset stays as it was typed. */
  public static List<Piece> pieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher found = FORMULA.matcher(text); found.find(); ) {
      Optional<Formula> formula = typeset(found.group(1));
      if (formula.isPresent()) {
        pieces.add(new Piece(text.substring(from, found.start()), Optional.empty()));
        pieces.add(new Piece(found.group(1), formula));
        from = found.end();
      }
    }
    pieces.add(new Piece(text.substring(from), Optional.empty()));
    return pieces;
  }

  private static Optional<Formula> typeset(String tex) {
    try {
      return Optional.of(Formula.inline(tex));
    } catch (InvalidInputException bad) {
      return Optional.empty();
    }
  }
}
