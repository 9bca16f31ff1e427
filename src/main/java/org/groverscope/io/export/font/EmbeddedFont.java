package org.groverscope.io.export.font;

import java.util.Base64;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Typeface;
import org.groverscope.io.export.still.Metadata;

/** The characters of one typeface that a file uses, and which of them stand side by side. */
public final class EmbeddedFont {
  public static final String FAMILY = "Inter";

  private final Typeface face;
  private final Set<Integer> characters = new TreeSet<>();
  private final Map<Pair, Double> kernings =
      new TreeMap<>(Comparator.comparingInt(Pair::left).thenComparingInt(Pair::right));

  /** Two code points, one after the other. */
  record Pair(int left, int right) {}

  public EmbeddedFont(Typeface face) {
    this.face = face;
  }

  /** Notes the text of a recording in the fonts, and adds any font that is new. */
  public static void collect(Recording recording, Map<Typeface, EmbeddedFont> fonts) {
    for (Lettering line : recording.letterings()) {
      for (Lettering.Span span : line.spans()) {
        fonts.computeIfAbsent(line.face(), EmbeddedFont::new).add(span.text());
      }
    }
  }

  public static Map<Typeface, EmbeddedFont> of(Recording recording) {
    Map<Typeface, EmbeddedFont> fonts = new EnumMap<>(Typeface.class);
    collect(recording, fonts);
    return fonts;
  }

  public static int weight(Typeface face) {
    return face == Typeface.BOLD ? 600 : 400;
  }

  public void add(String text) {
    int[] points = Metadata.printable(text).codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      characters.add(points[i]);
      if (i > 0) {
        kerning(points[i - 1], points[i]);
      }
    }
  }

  public Typeface face() {
    return face;
  }

  public int weight() {
    return weight(face);
  }

  /** In ascending order. */
  int[] characters() {
    return characters.stream().mapToInt(Integer::intValue).toArray();
  }

  /** In ascending order. */
  Stream<Pair> pairs() {
    return List.copyOf(kernings.keySet()).stream();
  }

  /** The room that is added between two characters, in font sizes. */
  public double kerning(int left, int right) {
    return kernings.computeIfAbsent(
        new Pair(left, right),
        pair -> face.advance(left, right) - face.advance(left) - face.advance(right));
  }

  /** The rule that gives a style sheet this font. */
  public String css() {
    return "@font-face{font-family:%s;font-weight:%s;font-style:%s;src:url(data:font/ttf;base64,%s)}"
        .formatted(
            FAMILY,
            weight(),
            face == Typeface.ITALIC ? "italic" : "normal",
            Base64.getEncoder().encodeToString(TrueType.of(this)));
  }
}
