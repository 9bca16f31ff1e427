package org.groverscope.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.LineUtils;

/**
 * Joins points into a path that looks the same as the full line but stays small. Of the points that
 * follow each other in one thin column it keeps the first, the extremes and the last, and it drops
 * what lies outside the bounds.
 */
final class Polyline {
  /** Finite stand-in for a place so far off that the slope towards it no longer changes. */
  private static final double FAR = 1e12;

  private final Path2D path = new Path2D.Float();
  private final Rectangle2D bounds;
  private final double columnWidth;
  private final Line2D segment = new Line2D.Double();
  private final Point2D.Double pen = new Point2D.Double(Double.NaN, Double.NaN);
  private final Point2D.Double top = new Point2D.Double();
  private final Point2D.Double bottom = new Point2D.Double();
  private final Point2D.Double last = new Point2D.Double();
  private double column = Double.NaN;
  private boolean topCameLast;
  private boolean joined;

  Polyline(Rectangle2D bounds, double columnWidth) {
    this.bounds = bounds;
    this.columnWidth = columnWidth;
  }

  /** Adds a point; one that is not finite makes a gap. */
  void add(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      closeColumn();
      pen.setLocation(Double.NaN, Double.NaN);
      joined = false;
      return;
    }
    double nearX = Math.max(-FAR, Math.min(FAR, x));
    double nearY = Math.max(-FAR, Math.min(FAR, y));
    double index = Math.floor(nearX / columnWidth);
    if (index != column) {
      closeColumn();
      column = index;
      top.setLocation(nearX, nearY);
      bottom.setLocation(top);
      lineTo(top);
    } else if (nearY < top.y) {
      top.setLocation(nearX, nearY);
      topCameLast = true;
    } else if (nearY > bottom.y) {
      bottom.setLocation(nearX, nearY);
      topCameLast = false;
    }
    last.setLocation(nearX, nearY);
  }

  Path2D finish() {
    closeColumn();
    return path;
  }

  private void closeColumn() {
    if (!Double.isNaN(column)) {
      lineTo(topCameLast ? bottom : top);
      lineTo(topCameLast ? top : bottom);
      lineTo(last);
      column = Double.NaN;
    }
  }

  private void lineTo(Point2D.Double to) {
    if (to.equals(pen)) {
      return;
    }
    // A run starts with a segment of no length, so that a lone point shows as a dot.
    segment.setLine(Double.isNaN(pen.x) ? to : pen, to);
    boolean endsInside = bounds.contains(to);
    if ((endsInside && joined) || LineUtils.clipLine(segment, bounds)) {
      if (!joined) {
        path.moveTo(segment.getX1(), segment.getY1());
      }
      path.lineTo(segment.getX2(), segment.getY2());
    }
    joined = endsInside;
    pen.setLocation(to);
  }
}
