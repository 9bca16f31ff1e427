package org.groverscope.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** JFreeChart's renderers, set to a pen and a style. */
@SuppressWarnings("serial") // Each is made for one drawing, and never serialised.
final class Renderers {
  private Renderers() {}

  static XYItemRenderer band(Color colour) {
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setAlpha(1);
    renderer.setDefaultFillPaint(colour);
    return renderer;
  }

  /** A vertical line through each point's stretch, with caps of the given width. */
  static XYItemRenderer whiskers(Pen pen, double weight, double caps, Style style) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDefaultShapesVisible(false);
    renderer.setCapLength(caps);
    renderer.setErrorPaint(pen.color(style));
    renderer.setErrorStroke(pen.stroke(style, weight));
    return renderer;
  }

  /** Wide bars stand a hairline apart; none is too narrow to see. */
  static XYItemRenderer bars(Pen pen, PlotArea area) {
    double hairline = area.style().lineWidth() / 2;
    Color colour = pen.color(area.style());
    return boxes(
        area,
        (series, item) -> colour,
        bar -> {
          double full = bar.getWidth();
          double width =
              Math.max(hairline * pen.weight(), full > 5 * hairline ? full - hairline : full);
          Rectangle2D drawn =
              Text.Anchor.TOP.box(bar.getCenterX(), bar.getY(), width, bar.getHeight());
          area.obstacles().addBox(drawn);
          return drawn;
        });
  }

  /** Cells overlap by a hair, since smoothed edges that only meet let the background through. */
  static XYItemRenderer cells(BiFunction<Integer, Integer, Paint> colour, PlotArea area) {
    return boxes(area, colour, cell -> PlotArea.grown(cell, area.style().lineWidth() / 4));
  }

  /**
   * JFreeChart's own line renderer strokes every point, however many share a pixel and however far
   * outside a zoomed frame its neighbour lies. This one leaves both to a {@link Polyline}.
   */
  static XYItemRenderer line(Pen pen, double weight, PlotArea area) {
    Polyline line = new Polyline(area.surroundings(), area.style().lineWidth() / 2);
    return new AbstractXYItemRenderer() {
      @Override
      public void drawItem(
          Graphics2D g,
          XYItemRendererState state,
          Rectangle2D frame,
          @Nullable PlotRenderingInfo info,
          XYPlot plot,
          ValueAxis across,
          ValueAxis up,
          XYDataset points,
          int series,
          int item,
          @Nullable CrosshairState crosshair,
          int pass) {
        line.add(area.x(points.getXValue(series, item)), area.y(points.getYValue(series, item)));
        if (item == state.getLastItemIndex()) {
          Path2D path = line.finish();
          BasicStroke stroke = pen.stroke(area.style(), weight);
          g.setColor(pen.color(area.style()));
          g.setStroke(stroke);
          g.draw(path);
          area.obstacles().addLine(path, stroke.getLineWidth());
        }
      }
    };
  }

  private static XYItemRenderer boxes(
      PlotArea area, BiFunction<Integer, Integer, Paint> colour, UnaryOperator<Rectangle2D> shape) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setBarPainter(
        new StandardXYBarPainter() {
          @Override
          public void paintBar(
              Graphics2D g,
              XYBarRenderer owner,
              int series,
              int item,
              RectangularShape bar,
              RectangleEdge base) {
            g.setPaint(colour.apply(series, item));
            g.fill(shape.apply(bar.getFrame().createIntersection(area.surroundings())));
          }
        });
    return renderer;
  }
}
