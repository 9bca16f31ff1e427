package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** A chart laid out in one area and style. JFreeChart's plot draws it, layer by layer. */
final class ChartLayout {
  /** Below this size in ems, type and lines shrink with the area, as far as {@link #SMALLEST}. */
  private static final double COMFORTABLE_WIDTH = 22;

  private static final double COMFORTABLE_HEIGHT = 12;
  private static final double SMALLEST = 0.8;
  private static final double LEGEND_SHARE = 0.25;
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

  ChartLayout(Content content, Rectangle2D area, Style asked) {
    double fit =
        Math.min(
            area.getWidth() / asked.em(COMFORTABLE_WIDTH),
            area.getHeight() / asked.em(COMFORTABLE_HEIGHT));
    this.content = content;
    this.area = area;
    this.style = asked.scaled(Math.max(SMALLEST, Math.min(1, fit)));
    this.legend = fittedLegend(content.legend(), area, style);
    double top = Math.ceil(area.getMinY() + legend.height() + style.em(0.65));
    double bottom = Math.floor(area.getMaxY() - PlotAxis.depthBelow(content.x().axis(), style));
    double height = Math.max(1, bottom - top);
    this.leftAxis = new PlotAxis(content.left().y(), height, false, style);
    this.rightAxis = content.right().map(side -> new PlotAxis(side.y(), height, false, style));
    this.colourAxis = content.colours().map(scale -> new PlotAxis(scale, height, false, style));
    double left =
        Math.ceil(area.getMinX() + Math.max(asked.em(content.leastLeft()), leftAxis.depthBeside()));
    double beside =
        rightDepth()
            + colourAxis
                .map(axis -> style.em(BAR_GAP + BAR_WIDTH) + axis.depthBeside())
                .orElse(0.0);
    double room = area.getMaxX() - left;
    double margin = Math.max(Math.max(asked.em(content.leastRight()), style.em(0.9)), beside);
    double overhang = new PlotAxis(content.x(), room - margin, true, style).overhang(room - margin);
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
    Labels labels = new Labels(frame);
    XYPlot plot = plot();
    List<Runnable> overlays = new ArrayList<>();
    for (Content.Side side : content.sides()) {
      PlotArea plotArea = new PlotArea(g, frame, content.x(), side.y(), style, labels);
      for (Layer layer : side.layers()) {
        plot.addAnnotation(new LayerAnnotation(layer, plotArea), false);
        overlays.add(() -> layer.overlay(plotArea));
      }
    }
    plot.draw(g, (Rectangle2D) area.clone(), null, null, null);
    overlays.forEach(Runnable::run);
    labels.draw(g, style);
    double barLeft = frame.getMaxX() + rightDepth() + style.em(BAR_GAP);
    Rectangle2D bar =
        new Rectangle2D.Double(barLeft, frame.getY(), style.em(BAR_WIDTH), frame.getHeight());
    colourAxis.ifPresent(axis -> content.heatMap().orElseThrow().drawBar(g, bar, axis, area));
    legend.draw(g, Math.min(frame.getX(), area.getMaxX() - legend.width()), area.getMinY());
  }

  private double rightDepth() {
    return rightAxis.map(PlotAxis::depthBeside).orElse(0.0);
  }

  private XYPlot plot() {
    PlotAxis xAxis = new PlotAxis(content.x(), frame.getWidth(), true, style);
    XYPlot plot = new XYPlot(null, xAxis, leftAxis, new XYLineAndShapeRenderer());
    rightAxis.ifPresent(axis -> plot.setRangeAxis(1, axis));
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(colourAxis.isEmpty());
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

  /** In smaller type if it would take too much of the height, and left out if it still would. */
  private static Legend fittedLegend(List<Legend.Entry> entries, Rectangle2D area, Style style) {
    Legend legend = new Legend(entries, area.getWidth(), style);
    if (legend.height() > 0.6 * LEGEND_SHARE * area.getHeight()) {
      Legend smaller = new Legend(entries, area.getWidth(), style.scaled(0.88));
      boolean savesRow = smaller.height() < 0.87 * legend.height();
      legend = savesRow || legend.height() > LEGEND_SHARE * area.getHeight() ? smaller : legend;
    }
    return legend.height() > 2 * LEGEND_SHARE * area.getHeight()
        ? new Legend(List.of(), area.getWidth(), style)
        : legend;
  }

  /** Hands a layer to the plot, which draws it over the grid and cuts it off at the frame. */
  @SuppressWarnings("serial") // Made for one drawing, and never serialised.
  private static final class LayerAnnotation extends AbstractXYAnnotation {
    private final Layer layer;
    private final PlotArea plotArea;

    LayerAnnotation(Layer layer, PlotArea plotArea) {
      this.layer = layer;
      this.plotArea = plotArea;
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D dataArea,
        ValueAxis domainAxis,
        ValueAxis rangeAxis,
        int rendererIndex,
        @Nullable PlotRenderingInfo info) {
      layer.paint(plotArea);
    }
  }
}
