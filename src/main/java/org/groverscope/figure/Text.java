package org.groverscope.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.groverscope.support.Markup;

/**
 * {@link Markup} in the bundled font: outlines on a screen, and real text in a {@link Recording}. A
 * newline starts a new line, and lines are aligned to the side of the anchor.
 *
 * <pre>{@code
 * Text.draw(g, "|ψ_0⟩", x, y, Anchor.LEFT, style.em(1), ink);
 * Text.of(caption, style.em(1)).bold().wrapped(200).draw(g, x, y, Anchor.TOP, ink);
 * }</pre>
 */
public final class Text {
  private static final double LINE_HEIGHT = Typesetter.ASCENT + Typesetter.DESCENT;
  private static final double LINE_PITCH = 1.3;

  private final List<String> lines;
  private final double size;
  private final Typeface face;
  private final double angle;

  /** The point of the text's box that sits at the given place. */
  public enum Anchor {
    CENTER(0.5, 0.5),
    LEFT(0, 0.5),
    RIGHT(1, 0.5),
    TOP(0.5, 0),
    BOTTOM(0.5, 1),
    TOP_LEFT(0, 0),
    TOP_RIGHT(1, 0),
    BOTTOM_LEFT(0, 1),
    BOTTOM_RIGHT(1, 1);

    private final double across;
    private final double down;

    Anchor(double across, double down) {
      this.across = across;
      this.down = down;
    }

    /** The box of the given size that has this point at x, y. */
    public Rectangle2D box(double x, double y, double width, double height) {
      return new Rectangle2D.Double(x - across * width, y - down * height, width, height);
    }

    /** From 0 at the left of a box to 1 at its right. */
    public double across() {
      return across;
    }

    /** From 0 at the top of a box to 1 at its bottom. */
    public double down() {
      return down;
    }
  }

  private Text(List<String> lines, double size, Typeface face, double angle) {
    this.lines = lines;
    this.size = size;
    this.face = face;
    this.angle = angle;
  }

  public static Text of(String markup, double size) {
    return new Text(List.of(markup.split("\\R", -1)), size, Typeface.REGULAR, 0);
  }

  public static void draw(
      Graphics2D g, String markup, double x, double y, Anchor anchor, double size, Color color) {
    of(markup, size).draw(g, x, y, anchor, color);
  }

  public void draw(Graphics2D g, double x, double y, Anchor anchor, Color color) {
    write(g, letterings(x, y, anchor), color, Optional.empty());
  }

  /** Draws with a rim of the background's colour, which keeps the text legible over lines. */
  public void drawHaloed(Graphics2D g, double x, double y, Anchor anchor, Color color, Color halo) {
    write(g, letterings(x, y, anchor), color, Optional.of(halo));
  }

  public static double width(String markup, double size) {
    return of(markup, size).width();
  }

  /** The width of the longest line, before any rotation. */
  public double width() {
    double widest = 0;
    for (String line : lines) {
      widest = Math.max(widest, measure(line));
    }
    return widest;
  }

  /** The height of all the lines, before any rotation: 1.2 sizes for one. */
  public double height() {
    return size * (LINE_HEIGHT + LINE_PITCH * (lines.size() - 1));
  }

  public Text bold() {
    return new Text(lines, size, Typeface.BOLD, angle);
  }

  /** Turned anticlockwise about its anchor: π/2 reads upwards. */
  public Text rotated(double radians) {
    return new Text(lines, size, face, radians);
  }

  /** Broken at spaces into lines of at most the width; a longer word keeps a line to itself. */
  public Text wrapped(double width) {
    List<String> broken = new ArrayList<>();
    for (String paragraph : lines) {
      String line = "";
      for (String word : words(paragraph)) {
        String longer = line.isEmpty() ? word : line + " " + word;
        if (line.isEmpty() || measure(longer) <= width) {
          line = longer;
        } else {
          broken.add(line);
          line = word;
        }
      }
      broken.add(line);
    }
    return new Text(List.copyOf(broken), size, face, angle);
  }

  /** In smaller type, if that is what it takes to fit the width. */
  public Text fitted(double width) {
    double natural = width();
    double room = Math.max(0, width);
    return natural <= room ? this : new Text(lines, size * room / natural, face, angle);
  }

  /** The shape that {@link #draw} fills. */
  public Shape outline(double x, double y, Anchor anchor) {
    Path2D all = new Path2D.Float();
    letterings(x, y, anchor).forEach(line -> all.append(line.outline(), false));
    return all;
  }

  private List<Lettering> letterings(double x, double y, Anchor anchor) {
    List<Lettering> placed = new ArrayList<>();
    double baseline = Typesetter.ASCENT * size - anchor.down * height();
    for (String line : lines) {
      AffineTransform place = AffineTransform.getTranslateInstance(x, y);
      place.rotate(-angle);
      place.translate(0, baseline);
      place.scale(size, size);
      placed.add(new Lettering(line, face, place, anchor.across, 0));
      baseline += LINE_PITCH * size;
    }
    return placed;
  }

  private static void write(
      Graphics2D g, List<Lettering> lines, Color color, Optional<Color> halo) {
    g.setColor(color);
    for (Lettering line : lines) {
      Imprint.Words words = new Imprint.Words(line, color, halo, Optional.empty());
      if (g instanceof Recorder recorder) {
        recorder.write(words);
      } else {
        words.draw(g);
      }
    }
  }

  private double measure(String line) {
    return Typesetter.set(line, face, 0).outline().width() * size;
  }

  /** Splits at the spaces that stand outside braces and formulas. */
  private static List<String> words(String line) {
    String joined =
        TypedText.FORMULA
            .matcher(line)
            .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(' ', '\0')));
    return Stream.of(joined.split(" (?![^{]*\\})", -1))
        .map(word -> word.replace('\0', ' '))
        .toList();
  }
}
