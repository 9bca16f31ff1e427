package org.groverscope.lesson;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.io.Bundled;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/** The terms of the manual's glossary page, and where a text uses them. */
public final class Glossary {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| (?!Term |--- )(.+?) \\| (.+) \\|$");
  private static final List<Entry> ENTRIES =
      ROW.matcher(Bundled.text("/manual/glossary.md"))
          .results()
          .map(row -> new Entry(List.of(row.group(1).split(", ")), row.group(2)))
          .toList();
  private static final Map<String, Entry> BY_SPELLING = bySpelling();

  /** The longest spelling wins, so that "phase step" is neither a phase nor a step. */
  private static final Pattern ANY =
      Pattern.compile(
          BY_SPELLING.keySet().stream()
              .sorted(Comparator.comparing(String::length).reversed())
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?<![\\p{L}\\d])(?:", ")(?![\\p{L}\\d†])")));

  private Glossary() {}

  /** A term's spellings, of which the first is its name, and its line. All are markup. */
  public record Entry(List<String> spellings, String meaning) {
    public String name() {
      return spellings.get(0);
    }
  }

  /** A term at a stretch of a text. */
  public record Use(Entry entry, int start, int end) {}

  public static List<Entry> entries() {
    return ENTRIES;
  }

  /**
   * The term with this spelling.
   *
   * @throws InvalidInputException if there is none
   */
  public static Entry named(String spelling) {
    return Optional.ofNullable(BY_SPELLING.get(bare(spelling.strip())))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The glossary has no term "
                        + Numbers.quote(spelling.strip())
                        + ": see the manual's glossary page."));
  }

  /** In text as it is shown, with subscripts run on: "Sz". */
  public static List<Use> uses(String shown) {
    return ANY.matcher(shown)
        .results()
        .map(found -> new Use(named(found.group()), found.start(), found.end()))
        .toList();
  }

  /** The terms of some markup, each once, in order. */
  public static List<Entry> termsOf(String markup) {
    return uses(bare(markup)).stream().map(Use::entry).distinct().toList();
  }

  /** The terms in a figure's labels. This draws it. */
  public static List<Entry> termsOf(Figure figure) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, 1200, 800);
    return termsOf(
        Recording.of(g -> figure.draw(g, area, Style.SCREEN)).letterings().stream()
            .map(Lettering::markup)
            .collect(Collectors.joining(" ")));
  }

  private static String bare(String markup) {
    return Markup.runs(markup).stream().map(Markup.Run::text).collect(Collectors.joining());
  }

  /** A word, unlike a symbol, may start a sentence or be a plural. */
  private static Map<String, Entry> bySpelling() {
    Map<String, Entry> all = new HashMap<>();
    for (Entry entry : ENTRIES) {
      for (String spelling : entry.spellings()) {
        String word = bare(spelling);
        all.put(word, entry);
        if (word.equals(spelling) && word.length() > 3) {
          String capital = Names.capitalised(word);
          Stream.of(capital, word + "s", capital + "s")
              .forEach(form -> all.putIfAbsent(form, entry));
        }
      }
    }
    return Map.copyOf(all);
  }
}
