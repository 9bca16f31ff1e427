package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Obstacles;
import org.groverscope.figure.Style;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.XYDataset;

/**
 * What a layer draws on: the frame of a plot, with the scales that the layer belongs to.
 *
 * @param side the number of the vertical axis in the plot
 */
record PlotArea(
    Graphics2D g,
    XYPlot plot,
    int side,
    Rectangle2D frame,
    Scale xScale,
    Scale yScale,
    Style style,
    Labels labels) {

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
    return grown(frame, bleed());
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  boolean shows(double x, double y) {
    return xScale.contains(x) && yScale.contains(y);
  }

  Obstacles obstacles() {
    return labels.obstacles();
  }

  /** Adds a dataset over those that the plot has. */
  void plot(XYDataset dataset, XYItemRenderer renderer) {
    int index = plot.getRendererCount();
    plot.setDataset(index, dataset);
    plot.setRenderer(index, renderer, false);
    plot.mapDatasetToRangeAxis(index, side);
  }

  /** Draws the pen's marker at a place in the drawing. */
  void mark(Pen pen, double x, double y) {
    pen.mark(g, x, y, style);
    obstacles()
        .addBox(pen.marker().orElse(Marker.CIRCLE).at(x, y, pen.markerRadius(style)).getBounds2D());
  }

  private double bleed() {
    return style.em(1);
  }
}
