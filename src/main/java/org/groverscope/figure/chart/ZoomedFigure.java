package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;

/**
 * A figure with some of its charts zoomed, however it holds them: each learns its zoom from a
 * rendering hint as it is drawn.
 */
public final class ZoomedFigure implements ForwardingFigure {
  private static final RenderingHints.Key PASS =
      new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Pass;
        }
      };

  private final Figure figure;
  private final BiFunction<Integer, Chart, Viewport> zoom;
  private final Consumer<PlacedChart> onDrawn;

  /** One drawing of the figure, with the number of charts that it has come to so far. */
  private record Pass(ZoomedFigure owner, AffineTransform transform, AtomicInteger charts) {}

  private ZoomedFigure(
      Figure figure, BiFunction<Integer, Chart, Viewport> zoom, Consumer<PlacedChart> onDrawn) {
    this.figure = figure;
    this.zoom = zoom;
    this.onDrawn = onDrawn;
  }

  /**
   * Zooms charts by their numbers.
   *
   * @param onDrawn is told of each chart as it is drawn
   */
  public static Figure of(Figure figure, Viewports viewports, Consumer<PlacedChart> onDrawn) {
    return new ZoomedFigure(
        figure,
        (number, chart) -> viewports.zoomed().getOrDefault(number, chart.viewport()),
        onDrawn);
  }

  /**
   * Zooms each chart like its twin among those on show, wherever it comes to stand. Charts and
   * panels stay what they are, and a figure with no zoom stays itself.
   */
  public static Figure like(Figure figure, List<PlacedChart> shown) {
    List<Chart> charts = shown.stream().map(PlacedChart::chart).toList();
    if (charts.stream().allMatch(chart -> chart.viewport().isWhole())) {
      return figure;
    }
    if (figure instanceof Panels panels) {
      return panels.map(panel -> panel.holding(like(panel.figure(), shown)));
    }
    return figure instanceof Chart chart
        ? twin(chart, charts)
        : new ZoomedFigure(figure, (number, chart) -> twin(chart, charts).viewport(), placed -> {});
  }

  /** The charts that a view of the figure would have on show, for {@link #like} with no window. */
  public static List<PlacedChart> chartsOf(Figure figure, Viewports viewports) {
    List<PlacedChart> charts = new ArrayList<>();
    Rectangle2D area = new Rectangle2D.Double(0, 0, 1000 * figure.aspect(), 1000);
    Recording.of(g -> of(figure, viewports, charts::add).draw(g, area, Style.SCREEN));
    return List.copyOf(charts);
  }

  /** A chart that is drawn to another scale, as in the preview of a page, is only a picture. */
  static PlacedChart place(Chart chart, Graphics2D g, Rectangle2D area, Style style) {
    if (!(g.getRenderingHint(PASS) instanceof Pass pass)
        || !pass.transform().equals(g.getTransform())) {
      return chart.placed(area, style);
    }
    PlacedChart placed =
        chart
            .within(pass.owner().zoom.apply(pass.charts().getAndIncrement(), chart))
            .placed(area, style);
    pass.owner().onDrawn.accept(placed);
    return placed;
  }

  /**
   * The chart itself at its zoom, or else it within the zoom of one that has its title and axes.
   */
  private static Chart twin(Chart chart, List<Chart> shown) {
    return shown.stream()
        .filter(chart::isZoomOf)
        .findFirst()
        .or(
            () ->
                shown.stream()
                    .filter(other -> other.title().equals(chart.title()) && other.hasAxesOf(chart))
                    .findFirst()
                    .map(other -> chart.within(other.viewport())))
        .orElse(chart);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Graphics2D own = (Graphics2D) g.create();
    own.setRenderingHint(PASS, new Pass(this, own.getTransform(), new AtomicInteger()));
    figure.draw(own, area, style);
    own.dispose();
  }

  @Override
  public double aspect() {
    return figure.aspect();
  }

  @Override
  public double leastWidth() {
    return figure.leastWidth();
  }

  @Override
  public Figure reflowed(double ems) {
    return new ZoomedFigure(figure.reflowed(ems), zoom, onDrawn);
  }

  @Override
  public boolean isWide() {
    return figure.isWide();
  }

  @Override
  public Figure figure() {
    return figure;
  }
}
