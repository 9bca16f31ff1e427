package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A chart laid out in one area and style, and drawn by a JFreeChart plot. Its type keeps its size:
 * short of room, titles wrap and the legend is left out.
 */
final class ChartLayout {
  private static final double LEGEND_SHARE = 0.4;
  private static final double BAR_GAP = 0.7;
  private static final double BAR_WIDTH = 0.8;

  private final Content content;
  private final Rectangle2D area;
  private final Style style;
  private final Legend legend;
  private final PlotAxis leftAxis;
  private final Optional<PlotAxis> rightAxis;
  private final Optional<PlotAxis> colourAxis;
  private final Rectangle2D frame;

  ChartLayout(Content content, Rectangle2D area, Style style) {
    this.content = content;
    this.area = area;
    this.style = style;
    this.legend = fittedLegend(content.legend(), area, style);
    double top = Math.ceil(area.getMinY() + legend.height() + style.em(0.65));
    double bottom =
        Math.floor(area.getMaxY() - PlotAxis.depthBelow(content.x().axis(), area, style));
    double height = Math.max(1, bottom - top);
    this.leftAxis = new PlotAxis(content.left().y(), height, false, area, style);
    this.rightAxis =
        content.right().map(side -> new PlotAxis(side.y(), height, false, area, style));
    this.colourAxis =
        content.colours().map(scale -> new PlotAxis(scale, height, false, area, style));
    double left =
        Math.ceil(area.getMinX() + Math.max(style.em(content.leastLeft()), leftAxis.depthBeside()));
    double beside =
        rightDepth()
            + colourAxis
                .map(axis -> style.em(BAR_GAP + BAR_WIDTH) + axis.depthBeside())
                .orElse(0.0);
    double room = area.getMaxX() - left;
    double margin = Math.max(Math.max(style.em(content.leastRight()), style.em(0.9)), beside);
    double overhang =
        new PlotAxis(content.x(), room - margin, true, area, style).overhang(room - margin, area);
    double width = Math.max(1, Math.floor(room - Math.max(margin, overhang + 1)));
    this.frame = new Rectangle2D.Double(left, top, width, height);
  }

  /** The part of the area that the data is drawn in. */
  Rectangle2D frame() {
    return frame;
  }

  void draw(Graphics2D g) {
    if (Math.min(frame.getWidth(), frame.getHeight()) < style.em(0.5)) {
      return;
    }
    Labels labels = new Labels(frame, style);
    XYPlot plot = plot();
    List<Runnable> overlays = new ArrayList<>();
    List<Content.Side> sides = content.sides();
    for (int side = 0; side < sides.size(); side++) {
      PlotArea plotArea =
          new PlotArea(g, plot, side, frame, content.x(), sides.get(side).y(), style, labels);
      for (Layer layer : sides.get(side).layers()) {
        layer.addTo(plotArea);
        overlays.add(() -> layer.overlay(plotArea));
      }
    }
    plot.draw(g, (Rectangle2D) area.clone(), null, null, null);
    overlays.forEach(Runnable::run);
    labels.draw(g, colourAxis.isPresent());
    double barLeft = frame.getMaxX() + rightDepth() + style.em(BAR_GAP);
    Rectangle2D bar =
        new Rectangle2D.Double(barLeft, frame.getY(), style.em(BAR_WIDTH), frame.getHeight());
    colourAxis.ifPresent(
        axis -> content.heatMap().orElseThrow().drawBar(g, bar, axis, area, style));
    legend.draw(g, Math.min(frame.getX(), area.getMaxX() - legend.width()), area.getMinY());
  }

  private double rightDepth() {
    return rightAxis.map(PlotAxis::depthBeside).orElse(0.0);
  }

  private XYPlot plot() {
    PlotAxis xAxis = new PlotAxis(content.x(), frame.getWidth(), true, area, style);
    XYPlot plot = new XYPlot(null, xAxis, leftAxis, new XYLineAndShapeRenderer());
    rightAxis.ifPresent(axis -> plot.setRangeAxis(1, axis));
    plot.setNotify(false);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(colourAxis.isEmpty() && style.gridlines());
    plot.setRangeGridlinePaint(style.color(Ink.GRID));
    plot.setRangeGridlineStroke(style.line(0.5));
    // JFreeChart rounds the frame inwards to whole units, so it is offered a little more.
    double slack = 0.25;
    AxisSpace space = new AxisSpace();
    space.setTop(frame.getMinY() - area.getMinY() - slack);
    space.setBottom(area.getMaxY() - frame.getMaxY() - slack);
    space.setLeft(frame.getMinX() - area.getMinX() - slack);
    space.setRight(area.getMaxX() - frame.getMaxX() - slack);
    plot.setFixedDomainAxisSpace(space);
    plot.setFixedRangeAxisSpace(space);
    return plot;
  }

  private static Legend fittedLegend(List<Legend.Entry> entries, Rectangle2D area, Style style) {
    Legend legend = new Legend(entries, area.getWidth(), style);
    return legend.height() > LEGEND_SHARE * area.getHeight() || legend.width() > area.getWidth()
        ? new Legend(List.of(), area.getWidth(), style)
        : legend;
  }
}
