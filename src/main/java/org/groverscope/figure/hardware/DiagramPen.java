package org.groverscope.figure.hardware;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** A pen for drawings that are laid out in fixed coordinates, about an origin at their centre. */
final class DiagramPen {
  /** The height of every drawing, in its own coordinates. */
  static final double HEIGHT = 260;

  private static final double SMALLEST_TYPE = 7;
  private static final double LARGEST_TYPE = 14;
  private static final double ARROW_HEAD = 8;

  private final Graphics2D g;
  private final Style style;

  /**
   * The size of notes and captions, which are no smaller than the rest in a drawing that is
   * cramped.
   */
  private final double smallType;

  private DiagramPen(Graphics2D g, Style style, double smallType) {
    this.smallType = smallType;
    this.g = g;
    this.style = style;
  }

  /** Scales a drawing into the area. Its type keeps the style's size as far as there is room. */
  static void fit(
      Graphics2D target,
      Rectangle2D area,
      double width,
      Style style,
      Consumer<DiagramPen> drawing) {
    double scale = Math.min(area.getWidth() / width, area.getHeight() / HEIGHT);
    if (!(scale > 0)) {
      return;
    }
    Graphics2D g = (Graphics2D) target.create();
    try {
      g.translate(area.getCenterX(), area.getCenterY());
      g.scale(scale, scale);
      double type = Math.max(SMALLEST_TYPE, Math.min(LARGEST_TYPE, style.fontSize() / scale));
      drawing.accept(
          new DiagramPen(
              g,
              style.sized(type, 1.8),
              Math.max(0.88 * type, Math.min(type, 0.72 * style.fontSize() / scale))));
    } finally {
      g.dispose();
    }
  }

  /** Draws in coordinates that are moved, and turned clockwise. */
  void placed(double x, double y, double angle, Runnable drawing) {
    AffineTransform before = g.getTransform();
    g.translate(x, y);
    g.rotate(angle);
    drawing.run();
    g.setTransform(before);
  }

  void fill(Shape shape, Ink ink, double opacity) {
    g.setColor(style.color(ink, opacity));
    g.fill(shape);
  }

  void stroke(Shape shape, Ink ink, double opacity, double weight) {
    pen(ink, weight);
    g.setColor(style.color(ink, opacity));
    g.draw(shape);
  }

  void line(double x1, double y1, double x2, double y2, Ink ink, double weight) {
    stroke(new Line2D.Double(x1, y1, x2, y2), ink, 1, weight);
  }

  void dashed(Shape shape, Ink ink) {
    g.setColor(style.color(ink));
    g.setStroke(style.dashed(0.6));
    g.draw(shape);
  }

  void arrow(double x1, double y1, double x2, double y2, Ink ink, double weight) {
    pen(ink, weight);
    Arrows.draw(g, x1, y1, x2, y2, ARROW_HEAD * Math.sqrt(weight));
  }

  /** A thin arrow that measures a gap. */
  void gap(double x, double top, double bottom, Ink ink) {
    pen(ink, 0.5);
    Arrows.drawBothWays(g, x, top, x, bottom, 0.6 * ARROW_HEAD);
  }

  /** A wave packet with an arrow's head: a photon, or a decay. */
  void wave(double x1, double y1, double x2, double y2, Ink ink) {
    double length = Math.hypot(x2 - x1, y2 - y1) - ARROW_HEAD;
    Path2D path = new Path2D.Double();
    path.moveTo(0, 0);
    for (int i = 1; i <= 2 * length; i++) {
      double along = i / 2.0;
      path.lineTo(along, 4 * Math.sin(Math.PI * along / length) * Math.sin(0.65 * along));
    }
    placed(
        x1,
        y1,
        Math.atan2(y2 - y1, x2 - x1),
        () -> {
          stroke(path, ink, 1, 0.8);
          arrow(length, 0, length + ARROW_HEAD, 0, ink, 0.8);
        });
  }

  /** A soft disc of light. It is made of rings, which every file format draws alike. */
  void glow(double x, double y, double radius, Ink ink, double strength) {
    int rings = 8;
    for (int ring = rings; ring > 2; ring--) {
      fill(Marker.CIRCLE.at(x, y, radius * ring / rings), ink, strength / rings);
    }
  }

  /** A shaded ball, lit from the upper left. */
  void ball(double x, double y, double radius, Ink ink) {
    fill(Marker.CIRCLE.at(x, y, radius), ink, 1);
    g.setColor(new Color(255, 255, 255, 14));
    for (double inset = 0.1; inset < 0.85; inset += 0.1) {
      double shift = 0.5 * inset * radius;
      g.fill(Marker.CIRCLE.at(x - shift, y - shift, (1 - inset) * radius));
    }
  }

  void label(String markup, double x, double y, Anchor anchor, Ink ink) {
    Text.draw(g, markup, x, y, anchor, style.em(1), style.color(ink));
  }

  /** Small type that stays legible over lines. */
  void note(String markup, double x, double y, Anchor anchor, Ink ink) {
    Text.of(markup, smallType)
        .drawHaloed(g, x, y, anchor, style.color(ink), style.color(Ink.BACKGROUND));
  }

  /** A line of small type along the foot of a drawing, if it has room. */
  void caption(String markup, double x, double width) {
    Text text = Text.of(markup, smallType);
    if (text.width() <= width) {
      text.draw(g, x, HEIGHT / 2 - 2, Anchor.BOTTOM, style.color(Ink.MUTED));
    }
  }

  private void pen(Ink ink, double weight) {
    g.setColor(style.color(ink));
    g.setStroke(style.line(weight));
  }
}
