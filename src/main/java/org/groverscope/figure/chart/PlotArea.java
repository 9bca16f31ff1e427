package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** What a layer draws on: the frame of a plot, with the scales that the layer belongs to. */
record PlotArea(
    Graphics2D g, Rectangle2D frame, Scale xScale, Scale yScale, Style style, Labels labels) {
  /** The size of type inside the frame, in ems. */
  static final double LABEL_SIZE = 0.88;

  double x(double value) {
    return frame.getMinX() + xScale.share(value) * frame.getWidth();
  }

  double y(double value) {
    return frame.getMaxY() - yScale.share(value) * frame.getHeight();
  }

  /** Like {@link #x}, but never far outside the frame, even for a value that is infinitely so. */
  double nearX(double value) {
    return Math.max(frame.getMinX() - bleed(), Math.min(frame.getMaxX() + bleed(), x(value)));
  }

  double nearY(double value) {
    return Math.max(frame.getMinY() - bleed(), Math.min(frame.getMaxY() + bleed(), y(value)));
  }

  /** The frame, with enough round it to hide the ends of lines that leave it. */
  Rectangle2D surroundings() {
    return grown(bleed());
  }

  Rectangle2D grown(double by) {
    return new Rectangle2D.Double(
        frame.getX() - by,
        frame.getY() - by,
        frame.getWidth() + 2 * by,
        frame.getHeight() + 2 * by);
  }

  boolean shows(double x, double y) {
    return xScale.contains(x) && yScale.contains(y);
  }

  void stroke(Shape shape, Pen pen, double usualWeight) {
    g.setColor(pen.color(style));
    g.setStroke(pen.stroke(style, usualWeight));
    g.draw(shape);
  }

  void fill(Shape shape, Pen pen, double usualOpacity) {
    g.setColor(pen.color(style, usualOpacity));
    g.fill(shape);
  }

  /** Labels a place, with the first of the anchors that leaves the words in the clear. */
  void label(String markup, double x, double y, double gap, Pen pen, Anchor... anchors) {
    labels.add(
        Text.of(markup, style.em(LABEL_SIZE)).wrapped(frame.getWidth() - style.em(1)),
        new Point2D.Double(x, y),
        gap,
        pen.textColor(style),
        List.of(anchors));
  }

  private double bleed() {
    return style.em(1);
  }
}
