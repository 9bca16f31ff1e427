package org.groverscope.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manual that ships with the program: an index, and the pages that it links to. */
public final class Manual {
  public static final String INDEX = "README.md";

  private static final Pattern LINK = Pattern.compile("\\]\\(([\\w-]+\\.md)[#)]");
  private static final Pattern HEADING = Pattern.compile("(?m)^# (.+)$");

  /** The part of the index from this heading on is for those who have the source. */
  private static final String FOR_DEVELOPERS = "## For developers";

  private Manual() {}

  /** A page, by its file's name. */
  public record Page(String name, String title, String markdown) {}

  /** The index first, and then its pages in its order. */
  public static List<Page> pages() {
    Stream<String> linked =
        LINK.matcher(page(INDEX).markdown()).results().map(link -> link.group(1));
    return Stream.concat(Stream.of(INDEX), linked).distinct().map(Manual::page).toList();
  }

  /** What a link writes after # to reach a heading: "Reading weights" is reading-weights. */
  public static String anchor(String heading) {
    return heading
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d _-]", "")
        .replace(' ', '-');
  }

  private static Page page(String name) {
    String markdown = Bundled.text("/manual/" + name).split(FOR_DEVELOPERS, 2)[0];
    Matcher heading = HEADING.matcher(markdown);
    return new Page(name, heading.find() ? heading.group(1) : name, markdown);
  }
}
