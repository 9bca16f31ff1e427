package org.groverscope.figure.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.groverscope.figure.Style;
import org.groverscope.support.Parameter.Range;

/** A chart at its place in a drawing: what lies under a pointer, and where a gesture leads. */
public final class PlacedChart {
  private final Chart chart;
  private final Content whole;
  private final Content content;
  private final Rectangle2D area;
  private final ChartLayout layout;

  PlacedChart(Chart chart, Content whole, Content content, Rectangle2D area, Style style) {
    this.chart = chart;
    this.whole = whole;
    this.content = content;
    this.area = area.getBounds2D();
    layout = new ChartLayout(content, this.area, style);
  }

  /** With its zoom. */
  public Chart chart() {
    return chart;
  }

  /** All that it takes, with its axes and its legend. */
  public Rectangle2D area() {
    return area.getBounds2D();
  }

  /** The part of the area that the data is drawn in, inside the axes. */
  public Rectangle2D frame() {
    return layout.frame().getBounds2D();
  }

  /** The data at a place, or at the nearest place inside the frame. */
  public Chart.Point dataAt(double x, double y) {
    Rectangle2D frame = layout.frame();
    return new Chart.Point(
        valueAt(content.x(), (x - frame.getMinX()) / frame.getWidth()),
        valueAt(content.left().y(), (frame.getMaxY() - y) / frame.getHeight()));
  }

  /** Where a point of the data is drawn. */
  public Point2D placeOf(Chart.Point point) {
    Rectangle2D frame = layout.frame();
    return new Point2D.Double(
        frame.getMinX() + content.x().share(point.x()) * frame.getWidth(),
        frame.getMaxY() - content.left().y().share(point.y()) * frame.getHeight());
  }

  /** The plotted point in view that is nearest to a place; on a heat map, the cell under it. */
  public Optional<PointReading> nearest(Point2D place) {
    return new PointReader(content, layout.frame()).nearest(place);
  }

  /**
   * The point after a reading in its series, or the one before; at an end of the series, or without
   * a reading, the first or last of the next series in view.
   */
  public Optional<PointReading> next(Optional<PointReading> from, boolean forwards) {
    return new PointReader(content, layout.frame()).next(from, forwards);
  }

  /**
   * Where a gesture leads, kept inside the whole chart.
   *
   * @param across the new ends of the horizontal axis, as shares of its present length
   * @param up the same for the vertical axes
   */
  public Viewport moved(Viewport present, Range across, Range up) {
    return new Viewport(
        whole.x().moved(present.x(), across), whole.left().y().moved(present.y(), up));
  }

  /** Whether it stands on a baseline, which zooming about a point should leave in view. */
  public boolean keepsHeight() {
    return content.heatMap().isEmpty() && content.left().y().axis().hasFixedStart();
  }

  ChartLayout layout() {
    return layout;
  }

  private static double valueAt(Scale scale, double share) {
    return share <= 0 ? scale.min() : share >= 1 ? scale.max() : scale.value(share);
  }
}
