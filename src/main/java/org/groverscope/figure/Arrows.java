package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Arrows, in the colour and the stroke that the graphics already has. */
public final class Arrows {
  private Arrows() {}

  /** A straight arrow with its tip at the second point. A short one gets a smaller head. */
  public static void draw(
      Graphics2D g, double x1, double y1, double x2, double y2, double headLength) {
    double length = Math.hypot(x2 - x1, y2 - y1);
    if (!(length > 0)) {
      return;
    }
    double head = Math.min(headLength, length);
    // The shaft stops inside the head, so that its cap does not blunt the tip.
    double shaft = 1 - 0.7 * head / length;
    g.draw(new Line2D.Double(x1, y1, x1 + shaft * (x2 - x1), y1 + shaft * (y2 - y1)));
    g.fill(head(x2, y2, x2 - x1, y2 - y1, head));
  }

  /** The line from the nearest place in a label's box to what it names, stopping short of that. */
  public static Line2D leader(Rectangle2D box, Point2D target, double clearance) {
    Point2D from =
        new Point2D.Double(
            Math.max(box.getMinX(), Math.min(box.getMaxX(), target.getX())),
            Math.max(box.getMinY(), Math.min(box.getMaxY(), target.getY())));
    double share = 1 - clearance / Math.max(clearance, from.distance(target));
    return new Line2D.Double(
        from.getX(),
        from.getY(),
        from.getX() + share * (target.getX() - from.getX()),
        from.getY() + share * (target.getY() - from.getY()));
  }

  /** An arrow with a head at each end, as for a dimension. */
  public static void drawBothWays(
      Graphics2D g, double x1, double y1, double x2, double y2, double headLength) {
    draw(g, (x1 + x2) / 2, (y1 + y2) / 2, x1, y1, headLength);
    draw(g, (x1 + x2) / 2, (y1 + y2) / 2, x2, y2, headLength);
  }

  /** A head to fill, with its tip at x, y, pointing along dx, dy. */
  public static Shape head(double x, double y, double dx, double dy, double length) {
    double angle = Math.atan2(dy, dx);
    double alongX = length * Math.cos(angle);
    double alongY = length * Math.sin(angle);
    Path2D path = new Path2D.Double();
    path.moveTo(x, y);
    path.lineTo(x - alongX - 0.4 * alongY, y - alongY + 0.4 * alongX);
    path.lineTo(x - 0.78 * alongX, y - 0.78 * alongY);
    path.lineTo(x - alongX + 0.4 * alongY, y - alongY - 0.4 * alongX);
    path.closePath();
    return path;
  }
}
