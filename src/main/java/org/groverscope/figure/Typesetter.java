package org.groverscope.figure;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.groverscope.support.Markup;
import org.groverscope.support.Markup.Level;

/** Sets one line of markup as an outline. */
final class Typesetter {
  /** The box of a line is centred on the capitals. */
  static final double ASCENT = 0.96;

  static final double DESCENT = 0.24;

  private static final double SCRIPT_SIZE = 0.72;
  private static final double SUBSCRIPT_DROP = 0.19;
  private static final double SUPERSCRIPT_RISE = 0.38;
  private static final int DEEPEST_SCRIPT = 3;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Recent<Key, Outline> LINES =
      new Recent<>(1024, key -> new Typesetter(key.face()).line(key.markup(), 0));

  private final Typeface face;
  private final Path2D path = new Path2D.Float();
  private double x;

  private record Key(String markup, Typeface face) {}

  private Typesetter(Typeface face) {
    this.face = face;
  }

  static Outline set(String markup, Typeface face) {
    return LINES.get(new Key(markup, face));
  }

  private Outline line(String markup, int depth) {
    Level previous = Level.BASE;
    double previousStart = 0;
    for (Markup.Run run : Markup.runs(markup)) {
      if (run.level() == Level.BASE || depth == DEEPEST_SCRIPT) {
        plain(run.text());
      } else {
        // A subscript and a superscript that follow each other stand one over the other.
        double start = previous != Level.BASE && previous != run.level() ? previousStart : x;
        Outline script = new Typesetter(face).line(run.text(), depth + 1);
        double shift = run.level() == Level.SUBSCRIPT ? SUBSCRIPT_DROP : -SUPERSCRIPT_RISE;
        path.append(script.placed(start + 0.015, shift, SCRIPT_SIZE), false);
        x = Math.max(x, start + 0.03 + SCRIPT_SIZE * script.width());
        previousStart = start;
      }
      previous = run.level();
    }
    return new Outline(path, x, ASCENT, DESCENT);
  }

  private void plain(String text) {
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      Optional<Outline> sign = MathSigns.of(c);
      if (sign.isPresent()) {
        path.append(sign.get().placed(x, 0, 1), false);
        x += sign.get().width();
      } else if (c == '√') {
        next = root(text, next);
      } else if (isAccented(text, next)) {
        Rectangle2D base = glyphs(text.substring(at, next)).getBounds2D();
        int mark = text.charAt(next++);
        path.append(
            MathSigns.accent(mark, base.getMinX(), base.getMaxX(), base.getMinY() - 0.12), false);
      } else {
        while (face.font().canDisplay(c) && next < text.length() && isOrdinary(text, next)) {
          next++;
        }
        glyphs(text.substring(at, next));
      }
      at = next;
    }
  }

  /** Sets a root sign with its bar over the letters and digits that follow; returns their end. */
  private int root(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    double start = x;
    x += MathSigns.RADICAL_WIDTH;
    plain(text.substring(from, end));
    path.append(MathSigns.radical(start, x - start - MathSigns.RADICAL_WIDTH), false);
    return end;
  }

  private boolean isOrdinary(String text, int at) {
    char c = text.charAt(at);
    return c != '√'
        && face.font().canDisplay(c)
        && MathSigns.of(c).isEmpty()
        && !isAccented(text, at + 1);
  }

  private static boolean isAccented(String text, int after) {
    return after < text.length() && MathSigns.isAccent(text.charAt(after));
  }

  /** Appends kerned text. What Inter cannot show comes from the system's fonts. */
  private Shape glyphs(String text) {
    Font font =
        face.font().canDisplayUpTo(text) < 0
            ? face.font()
            : new Font(Font.SANS_SERIF, Font.PLAIN, (int) Typeface.DESIGN_SIZE);
    char[] chars = text.toCharArray();
    GlyphVector glyphs =
        font.layoutGlyphVector(UNHINTED, chars, 0, chars.length, Font.LAYOUT_LEFT_TO_RIGHT);
    double scale = 1 / Typeface.DESIGN_SIZE;
    Shape shape =
        new AffineTransform(scale, 0, 0, scale, x, 0).createTransformedShape(glyphs.getOutline());
    path.append(shape, false);
    x += scale * glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
    return shape;
  }
}
