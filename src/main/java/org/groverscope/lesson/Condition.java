package org.groverscope.lesson;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** Comparisons that must all hold: {@code t >= 2 and success > 0.9}. */
public final class Condition {
  /** Spaces set a comparison's sign apart from the = of a setting. */
  private static final Pattern COMPARISON = Pattern.compile("(.+?) (<=|>=|<|>|=) (.+)");

  private static final double ROUNDING = 1e-9;

  private final int line;
  private final String source;
  private final List<Comparison> parts;

  /** A term, perhaps with a factor before it: {@code 2 * fired}. */
  private record Side(double factor, Term term) {
    static Side parse(String text) {
      String[] parts = text.split(" \\* ", 2);
      return new Side(
          parts.length == 1 ? 1 : Numbers.parse(parts[0], "factor"),
          Term.parse(parts[parts.length - 1]));
    }

    double value(ToDoubleFunction<Term.Measured> measure) {
      return factor
          * (term instanceof Term.Constant constant
              ? constant.value()
              : measure.applyAsDouble((Term.Measured) term));
    }
  }

  private record Comparison(Side left, String sign, Side right) {
    boolean holds(double a, double b) {
      boolean equal = a == b || Math.abs(a - b) <= ROUNDING;
      return (equal && sign.endsWith("="))
          || (!equal && sign.startsWith("<") && a < b)
          || (!equal && sign.startsWith(">") && a > b);
    }
  }

  Condition(int line, String source) {
    this.line = line;
    this.source = source;
    parts = Pattern.compile(" and ").splitAsStream(source).map(Condition::comparison).toList();
  }

  /** For a task, which speaks only of the present. */
  public boolean holdsIn(ComputedSlide shown) {
    return holds(term -> term.quantity().of(shown));
  }

  int line() {
    return line;
  }

  String source() {
    return source;
  }

  List<Term.Measured> measured() {
    return parts.stream()
        .flatMap(part -> Stream.of(part.left().term(), part.right().term()))
        .filter(Term.Measured.class::isInstance)
        .map(Term.Measured.class::cast)
        .toList();
  }

  /** Whether it speaks of what the student has made. */
  boolean looksAfter() {
    return measured().stream().anyMatch(Term.Measured::after);
  }

  boolean holds(ToDoubleFunction<Term.Measured> measure) {
    return parts.stream()
        .allMatch(part -> part.holds(part.left().value(measure), part.right().value(measure)));
  }

  private static Comparison comparison(String text) {
    Matcher parts = COMPARISON.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          Numbers.quote(text.strip())
              + " compares nothing: put <, <=, =, >= or > between two values, with a space on each side.");
    }
    return new Comparison(Side.parse(parts.group(1)), parts.group(2), Side.parse(parts.group(3)));
  }
}
