package org.groverscope.figure.sphere;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.PaintCache;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Mark.Dot;
import org.groverscope.figure.sphere.Mark.Glyph;
import org.groverscope.figure.sphere.Mark.Head;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;

/** Draws the ball and its marks on Graphics2D, the far ones paler and smaller. */
record MarkPainter(Graphics2D g, Projection projection, Style style, Shade tint) {
  /** Lines fade in this many bands of depth. */
  private static final int BANDS = 6;

  private static final double END_ON = 0.97;

  private static final PaintCache BALLS = new PaintCache(6, 2_000_000);

  void draw(List<Mark> marks) {
    int fixed = (int) marks.stream().takeWhile(Globe::isGraticule).count();
    Point2D centre = projection.point(Vec3.ZERO);
    double side = 2 * (Globe.REACH * projection.radius() + style.lineWidth());
    BALLS.draw(
        g,
        centre.getX(),
        centre.getY(),
        List.of(
            projection.point(Vec3.X),
            projection.point(Vec3.Y),
            projection.point(Vec3.Z),
            style,
            tint,
            fixed),
        new Rectangle2D.Double(-side / 2, -side / 2, side, side),
        own -> {
          own.translate(-centre.getX(), -centre.getY());
          MarkPainter ball = new MarkPainter(own, projection, style, tint);
          ball.drawBall();
          ball.drawMarks(marks.subList(0, fixed));
        });
    drawMarks(marks.subList(fixed, marks.size()));
  }

  private void drawMarks(List<Mark> marks) {
    for (Mark mark : marks.stream().sorted(Comparator.comparingInt(this::tier)).toList()) {
      if (mark instanceof Line line) {
        drawLine(line);
      } else if (mark instanceof Dot dot) {
        drawDot(g, dot, projection.point(dot.at()), projection.nearness(dot.at()), style);
      } else if (mark instanceof Head head) {
        drawHead(head);
      }
    }
  }

  static BasicStroke stroke(Pen pen, Style style) {
    return switch (pen.dash()) {
      case SOLID ->
          new BasicStroke(
              (float) (pen.weight() * style.lineWidth()),
              // Round ends would show twice where the bands of a translucent line meet.
              pen.opacity() < 1 ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_BEVEL);
      case DASHED -> style.dashed(pen.weight());
      case DOTTED -> style.dotted(pen.weight());
    };
  }

  static void drawDot(Graphics2D g, Dot dot, Point2D at, double nearness, Style style) {
    double radius = style.em(dot.radius()) * Shading.size(nearness);
    Color color = Shading.color(dot.ink(), dot.opacity(), nearness, style);
    if (dot.glyph() == Glyph.RING) {
      g.setColor(color);
      g.setStroke(style.line(0.7));
      g.draw(disc(at, radius));
      return;
    }
    Marker marker = dot.glyph() == Glyph.DIAMOND ? Marker.DIAMOND : Marker.CIRCLE;
    if (dot.opacity() == 1) {
      double halo = radius + 0.4 * style.lineWidth();
      g.setColor(style.color(Ink.BACKGROUND));
      g.fill(marker.at(at.getX(), at.getY(), halo));
    }
    g.setColor(color);
    g.fill(marker.at(at.getX(), at.getY(), radius));
  }

  /** Seen along an axis, what is at its near end goes on top, and what is at its far end below. */
  private int tier(Mark mark) {
    Vec3 at =
        mark instanceof Dot dot ? dot.at() : mark instanceof Head head ? head.tip() : Vec3.ZERO;
    double nearness = projection.nearness(at);
    return Math.abs(nearness) > END_ON ? (int) Math.signum(nearness) : 0;
  }

  /** The gradient is opaque and lies under everything, so that every vector format can hold it. */
  private void drawBall() {
    Point2D centre = projection.point(Vec3.ZERO);
    double radius = projection.radius();
    Point2D light = new Point2D.Double(centre.getX() - 0.34 * radius, centre.getY() - 0.4 * radius);
    Shape ball = disc(centre, radius);
    g.setPaint(
        new RadialGradientPaint(
            light,
            (float) (1.53 * radius),
            new float[] {0, 0.35f, 0.72f, 1},
            new Color[] {
              Shading.glass(1, tint, style),
              Shading.glass(0.8, tint, style),
              Shading.glass(0.4, tint, style),
              Shading.glass(0, tint, style)
            }));
    g.fill(ball);
    g.setColor(style.color(tint, 0.06));
    g.fill(path(Globe.EQUATOR));
    g.setColor(style.color(Ink.MUTED, 0.55));
    g.setStroke(style.line(0.5));
    g.draw(ball);
  }

  private void drawLine(Line line) {
    List<Vec3> points = line.points();
    g.setStroke(stroke(line.pen(), style));
    int start = 0;
    for (int i = 1; i < points.size(); i++) {
      int band = band(points, start);
      if (i == points.size() - 1 || band(points, i) != band) {
        double nearness = (band + 0.5) * 2 / BANDS - 1;
        g.setColor(Shading.color(line.pen().ink(), line.pen().opacity(), nearness, style));
        g.draw(path(points.subList(start, i + 1)));
        start = i;
      }
    }
  }

  /** The band of depth of the piece that begins at an index. */
  private int band(List<Vec3> points, int index) {
    double sum =
        projection.nearness(points.get(index)) + projection.nearness(points.get(index + 1));
    return Math.max(0, Math.min(BANDS - 1, (int) ((sum / 2 + 1) / 2 * BANDS)));
  }

  /** A cone's outline: its base is an ellipse, and two tangents join that to the tip. */
  private void drawHead(Head head) {
    Vec3 axis = head.tip().minus(head.base());
    Point2D base = projection.point(head.base());
    Point2D tip = projection.point(head.tip());
    double wide = Head.FLARE * axis.length() * projection.radius();
    double narrow = Head.FLARE * Math.abs(projection.nearness(axis)) * projection.radius();
    double height = base.distance(tip);
    double heading = Math.atan2(tip.getY() - base.getY(), tip.getX() - base.getX());
    double tangent = height > narrow ? Math.acos(narrow / height) : 0;
    Path2D outline = new Path2D.Double();
    outline.moveTo(Math.max(height, narrow), 0);
    int pieces = 20;
    for (int i = 0; i <= pieces; i++) {
      double angle = tangent + 2 * (Math.PI - tangent) * i / pieces;
      outline.lineTo(narrow * Math.cos(angle), wide * Math.sin(angle));
    }
    outline.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(base.getX(), base.getY());
    place.rotate(heading);
    g.setColor(Shading.color(head.ink(), 1, projection.nearness(head.base()) / 2, style));
    g.fill(place.createTransformedShape(outline));
  }

  private Path2D path(List<Vec3> points) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.size());
    Point2D first = projection.point(points.get(0));
    path.moveTo(first.getX(), first.getY());
    for (Vec3 point : points.subList(1, points.size())) {
      Point2D next = projection.point(point);
      path.lineTo(next.getX(), next.getY());
    }
    return path;
  }

  private static Shape disc(Point2D at, double radius) {
    return Marker.CIRCLE.at(at.getX(), at.getY(), radius);
  }
}
