package org.groverscope.figure;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.support.Markup;
import org.groverscope.support.Markup.Level;
import org.groverscope.support.Memo;

/** Sets one line of markup, both as an outline and as spans of characters. */
final class Typesetter {
  /** The box of a line is centred on the capitals. */
  static final double ASCENT = 0.96;

  static final double DESCENT = 0.24;

  private static final double SCRIPT_SIZE = 0.72;
  private static final double SUBSCRIPT_DROP = 0.19;
  private static final double SUPERSCRIPT_RISE = 0.38;
  private static final int DEEPEST_SCRIPT = 3;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Memo<Key, SetLine> LINES = new Memo<>(1024);

  private final Typeface face;
  private final double leastScript;
  private final Path2D path = new Path2D.Float();
  private final Path2D marks = new Path2D.Float();
  private final List<Lettering.Span> spans = new ArrayList<>();
  private final StringBuilder open = new StringBuilder();
  private double openedAt;
  private double x;

  /**
   * A line at a font size of 1. Its outline is all of it; the spans and the marks are its parts.
   */
  record SetLine(Outline outline, List<Lettering.Span> spans, Shape marks) {}

  private record Key(String markup, Typeface face, double leastScript) {}

  private Typesetter(Typeface face, double leastScript) {
    this.face = face;
    this.leastScript = leastScript;
  }

  static SetLine set(String markup, Typeface face, double leastScript) {
    return LINES.get(
        new Key(markup, face, leastScript),
        key -> new Typesetter(key.face(), key.leastScript()).line(key.markup(), 0));
  }

  /** Characters without markup; a root sign has no bar. */
  static Outline characters(String text, Typeface face) {
    Typesetter setter = new Typesetter(face, 0);
    setter.plain(text);
    return new Outline(setter.path, setter.x, ASCENT, DESCENT);
  }

  private SetLine line(String markup, int depth) {
    Level previous = Level.BASE;
    double previousStart = 0;
    for (Markup.Run run : Markup.runs(markup)) {
      if (run.level() == Level.BASE || depth == DEEPEST_SCRIPT) {
        TypedText.pieces(run.text()).forEach(this::piece);
      } else {
        // A subscript and a superscript that follow each other stand one over the other.
        double start = previous != Level.BASE && previous != run.level() ? previousStart : x;
        script(run, start, depth);
        previousStart = start;
      }
      previous = run.level();
    }
    path.append(marks, false);
    return new SetLine(new Outline(path, x, ASCENT, DESCENT), List.copyOf(spans), marks);
  }

  /** A formula is a shape among the characters. */
  private void piece(TypedText.Piece piece) {
    piece
        .formula()
        .ifPresentOrElse(
            formula -> {
              marks.append(formula.outline(x, -formula.ascent(1), Text.Anchor.TOP_LEFT, 1), false);
              x += formula.width(1);
            },
            () -> plain(piece.text()));
    closeSpan();
  }

  private void script(Markup.Run run, double start, int depth) {
    double size = Math.max(SCRIPT_SIZE, leastScript);
    double drop = run.level() == Level.SUBSCRIPT ? SUBSCRIPT_DROP : -SUPERSCRIPT_RISE;
    double left = start + 0.015;
    SetLine script = new Typesetter(face, leastScript / size).line(run.text(), depth + 1);
    AffineTransform place = new AffineTransform(size, 0, 0, size, left, drop);
    path.append(script.outline().shape().getPathIterator(place), false);
    marks.append(script.marks().getPathIterator(place), false);
    for (Lettering.Span span : script.spans()) {
      spans.add(
          new Lettering.Span(
              span.text(),
              left + size * span.x(),
              drop + size * span.drop(),
              size * span.size(),
              size * span.width()));
    }
    x = Math.max(x, start + 0.03 + size * script.outline().width());
    openedAt = x;
  }

  private void closeSpan() {
    if (!open.isEmpty()) {
      spans.add(new Lettering.Span(open.toString(), openedAt, 0, 1, x - openedAt));
    }
    open.setLength(0);
    openedAt = x;
  }

  private void plain(String text) {
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      int next = at + Character.charCount(c);
      Optional<Outline> sign = MathSigns.of(c);
      if (sign.isPresent()) {
        // Under a mark a span starts anew, so that the two stay together in any font.
        if (c == '√') {
          closeSpan();
        }
        path.append(sign.get().placed(x, 0, 1), false);
        x += sign.get().width();
        open.appendCodePoint(c);
        next = c == '√' ? radicand(text, next) : next;
      } else if (isAccented(text, next)) {
        closeSpan();
        Rectangle2D base = glyphs(text.substring(at, next)).getBounds2D();
        int mark = text.charAt(next++);
        marks.append(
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

  /** Sets the letters and digits after a root sign, under its bar; returns their end. */
  private int radicand(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    double start = x;
    plain(text.substring(from, end));
    if (end > from) {
      marks.append(MathSigns.rootBar(start, x), false);
    }
    return end;
  }

  private boolean isOrdinary(String text, int at) {
    char c = text.charAt(at);
    return face.font().canDisplay(c) && MathSigns.of(c).isEmpty() && !isAccented(text, at + 1);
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
    open.append(text);
    x += scale * glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX();
    return shape;
  }
}
