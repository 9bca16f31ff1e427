package org.groverscope.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shapes that tell series apart where colour cannot. All look about equally heavy. */
public enum Marker {
  CIRCLE,
  SQUARE,
  DIAMOND,
  TRIANGLE,
  STAR;

  /** The shape about a centre; the radius is that of the circle of like weight. */
  public Shape at(double x, double y, double radius) {
    return switch (this) {
      case CIRCLE -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case SQUARE -> polygon(x, y, 4, Math.PI / 4, 1.25 * radius, 1.25 * radius);
      case DIAMOND -> polygon(x, y, 4, 0, 1.28 * radius, 1.28 * radius);
      case TRIANGLE -> polygon(x, y, 3, 0, 1.38 * radius, 1.38 * radius);
      case STAR -> polygon(x, y, 10, 0, 1.65 * radius, 0.7 * radius);
    };
  }

  /** Draws it in full colour, or open: outlined, with the background inside. */
  public void draw(
      Graphics2D g, double x, double y, double radius, boolean filled, Color color, Style style) {
    Shape shape = at(x, y, filled ? radius : 0.9 * radius);
    g.setColor(filled ? color : style.color(Ink.BACKGROUND));
    g.fill(shape);
    if (!filled) {
      g.setColor(color);
      g.setStroke(style.line(0.65));
      g.draw(shape);
    }
  }

  private static Shape polygon(
      double x, double y, int corners, double turn, double evenRadius, double oddRadius) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + evenRadius * Math.sin(turn), y - evenRadius * Math.cos(turn));
    for (int i = 1; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      double radius = i % 2 == 0 ? evenRadius : oddRadius;
      path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }
}
