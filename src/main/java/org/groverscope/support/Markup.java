package org.groverscope.support;

import java.util.ArrayList;
import java.util.List;

/**
 * The notation of labels: {@code S_z} and {@code T_{opt}} for subscripts, {@code 2^{−k}} for
 * superscripts. A backslash makes the next character ordinary.
 */
public final class Markup {
  private Markup() {}

  /** Where a run of text stands against the line. */
  public enum Level {
    BASE,
    SUBSCRIPT,
    SUPERSCRIPT
  }

  /** Text on one level. */
  public record Run(String text, Level level) {}

  /** Splits marked-up text into runs. Nothing is an error: a stray mark stays as text. */
  public static List<Run> runs(String markup) {
    List<Run> runs = new ArrayList<>();
    StringBuilder base = new StringBuilder();
    int at = 0;
    while (at < markup.length()) {
      char c = markup.charAt(at++);
      boolean more = at < markup.length();
      if (c == '\\' && more) {
        base.append(markup.charAt(at++));
      } else if ((c == '_' || c == '^') && more) {
        flush(base, runs);
        int close = markup.charAt(at) == '{' ? markup.indexOf('}', at) : -1;
        int end = close < 0 ? markup.offsetByCodePoints(at, 1) : close + 1;
        String text = close < 0 ? markup.substring(at, end) : markup.substring(at + 1, close);
        runs.add(new Run(text, c == '_' ? Level.SUBSCRIPT : Level.SUPERSCRIPT));
        at = end;
      } else {
        base.append(c);
      }
    }
    flush(base, runs);
    return List.copyOf(runs);
  }

  /** The text without its marks, for screen readers and messages: "Sz", "2^−k". */
  public static String plain(String markup) {
    StringBuilder plain = new StringBuilder();
    for (Run run : runs(markup)) {
      plain.append(run.level() == Level.SUPERSCRIPT ? "^" : "").append(run.text());
    }
    return plain.toString();
  }

  /** Markup that shows a user's text exactly as it is. */
  public static String literal(String text) {
    return text.replaceAll("[\\\\_^]", "\\\\$0");
  }

  private static void flush(StringBuilder base, List<Run> runs) {
    if (!base.isEmpty()) {
      runs.add(new Run(base.toString(), Level.BASE));
      base.setLength(0);
    }
  }
}
