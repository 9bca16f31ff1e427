package org.groverscope.app.view.kit.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.chart.PointReading;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter.Range;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.MouseHandlerFX;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;

/**
 * A clear JFreeChart-FX viewer over the picture of a chart. Its plot covers the chart's frame, with
 * axes from 0 to 1, so the library's zoom and pan work alike on linear and logarithmic axes. The
 * picture itself stays off the FX thread, on which a viewer would draw it.
 */
final class ChartGlass {
  /** A box that is lower or narrower than this, in pixels, zooms along one axis only. */
  private static final double THIN = 12;

  private final XYPlot plot = new XYPlot(null, unitAxis(), unitAxis(), null);
  private final ChartViewer viewer;
  private final ChartCanvas canvas;
  private final BiConsumer<Range, Range> onMove;
  private Rectangle2D frame = new Rectangle2D.Double();
  private Optional<Crosshairs> crosshairs = Optional.empty();

  /**
   * @param onMove takes the new ends of both axes, as shares of their lengths before the gesture
   */
  ChartGlass(BiConsumer<Range, Range> onMove) {
    this.onMove = onMove;
    plot.setNotify(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setDomainPannable(true);
    plot.setRangePannable(true);
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(null);
    viewer = new ChartViewer(chart, false);
    viewer.setManaged(false);
    viewer.setMouseTransparent(true);
    viewer.setFocusTraversable(false);
    canvas = viewer.getCanvas();
  }

  Node node() {
    return viewer;
  }

  /** Lies over a frame within a view of the given area. */
  void cover(Rectangle2D next, Rectangle2D view, Style style) {
    int width = (int) view.getWidth();
    int height = (int) view.getHeight();
    viewer.setZoomFillPaint(
        Color.web("#%06x".formatted(style.color(Ink.STATE).getRGB() & 0xffffff), 0.22));
    if (!next.equals(frame) || width != canvas.getWidth() || height != canvas.getHeight()) {
      frame = next;
      plot.setInsets(
          new RectangleInsets(
              frame.getMinY(), frame.getMinX(), height - frame.getMaxY(), width - frame.getMaxX()));
      viewer.resize(width, height);
      viewer.layout();
      canvas.draw();
    }
  }

  void show(Optional<PointReading> reading, Style style) {
    crosshairs.ifPresent(canvas::removeOverlay);
    crosshairs = reading.map(point -> new Crosshairs(point, frame, style));
    crosshairs.ifPresent(canvas::addOverlay);
    canvas.setAccessibleText(reading.map(point -> Markup.plain(point.words())).orElse(""));
  }

  /** Magnifies each axis about a place; a factor of 1 leaves it alone. */
  void zoom(double across, double up, Point2D about) {
    PlotRenderingInfo info = canvas.getRenderingInfo().getPlotInfo();
    if (across != 1) {
      plot.zoomDomainAxes(1 / across, info, inside(about), true);
    }
    if (up != 1) {
      plot.zoomRangeAxes(1 / up, info, inside(about), true);
    }
    report();
  }

  /** Carries the data along from one place to another. */
  void pan(Point2D from, Point2D to) {
    MouseHandlerFX pan = canvas.getMouseHandler("pan");
    double x = frame.getCenterX();
    double y = frame.getCenterY();
    pan.handleMousePressed(canvas, at(x, y));
    pan.handleMouseDragged(canvas, at(x + to.getX() - from.getX(), y + to.getY() - from.getY()));
    pan.handleMouseReleased(canvas, at(x, y));
    report();
  }

  /** Shows the box between two corners, and zooms into it once it is let go. */
  void box(Point2D from, Point2D to, boolean released) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(inside(from), inside(to));
    boolean narrow = box.getWidth() < THIN;
    boolean low = box.getHeight() < THIN;
    Rectangle2D across = narrow && !low ? frame : box;
    Rectangle2D down = low && !narrow ? frame : box;
    // The handler takes only a drag down and to the right for a box; any other resets its axes.
    MouseHandlerFX zoom = canvas.getMouseHandler("zoom");
    zoom.handleMousePressed(canvas, at(across.getMinX(), down.getMinY()));
    zoom.handleMouseDragged(canvas, at(across.getMaxX(), down.getMaxY()));
    if (released && narrow && low) {
      viewer.hideZoomRectangle();
    } else if (released) {
      zoom.handleMouseReleased(canvas, at(across.getMaxX(), down.getMaxY()));
      report();
    }
  }

  private void report() {
    onMove.accept(taken(plot.getDomainAxis()), taken(plot.getRangeAxis()));
  }

  private Point2D inside(Point2D place) {
    return ShapeUtils.getPointInRectangle(place.getX(), place.getY(), frame);
  }

  /** The range that a gesture has left on an axis, which is then set back. */
  private static Range taken(ValueAxis axis) {
    Range range = new Range(axis.getLowerBound(), axis.getUpperBound());
    axis.setRange(0, 1);
    return range;
  }

  private static NumberAxis unitAxis() {
    NumberAxis axis = new NumberAxis();
    axis.setVisible(false);
    axis.setRange(0, 1);
    return axis;
  }

  private static MouseEvent at(double x, double y) {
    return new MouseEvent(
        MouseEvent.MOUSE_DRAGGED,
        x,
        y,
        x,
        y,
        MouseButton.PRIMARY,
        1,
        false,
        false,
        false,
        false,
        true,
        false,
        false,
        true,
        false,
        false,
        null);
  }
}
