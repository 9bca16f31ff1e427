package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/**
 * A figure with some of its charts zoomed, however it holds them. They are numbered from 0 in the
 * order in which it draws them, and learn their zoom from a rendering hint.
 *
 * @param onDrawn is told of each chart as it is drawn
 */
public record ZoomedFigure(
    Figure figure, Map<Integer, Viewport> viewports, Consumer<PlacedChart> onDrawn)
    implements Figure {
  private static final RenderingHints.Key PASS =
      new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Pass;
        }
      };

  /** One drawing of the figure, with the charts that it has come to so far. */
  private record Pass(ZoomedFigure owner, AffineTransform transform, AtomicInteger charts) {}

  public ZoomedFigure {
    viewports = Map.copyOf(viewports);
  }

  /** A chart stays a chart, and a figure with no zoom stays itself. */
  public static Figure of(Figure figure, Map<Integer, Viewport> viewports) {
    if (viewports.isEmpty()) {
      return figure;
    }
    return figure instanceof Chart chart
        ? chart.within(viewports.getOrDefault(0, chart.viewport()))
        : new ZoomedFigure(figure, viewports, placed -> {});
  }

  /** A chart that is drawn to another scale, as in the preview of a page, is only a picture. */
  static PlacedChart place(Chart chart, Graphics2D g, Rectangle2D area, Style style) {
    if (!(g.getRenderingHint(PASS) instanceof Pass pass)
        || !pass.transform().equals(g.getTransform())) {
      return chart.placed(area, style);
    }
    Viewport viewport =
        pass.owner().viewports.getOrDefault(pass.charts().getAndIncrement(), chart.viewport());
    PlacedChart placed = chart.within(viewport).placed(area, style);
    pass.owner().onDrawn.accept(placed);
    return placed;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Graphics2D own = (Graphics2D) g.create();
    own.setRenderingHint(PASS, new Pass(this, own.getTransform(), new AtomicInteger()));
    figure.draw(own, area, style);
    own.dispose();
  }

  @Override
  public String title() {
    return figure.title();
  }

  @Override
  public String description() {
    return figure.description();
  }

  @Override
  public Table data() {
    return figure.data();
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
    return new ZoomedFigure(figure.reflowed(ems), viewports, onDrawn);
  }

  @Override
  public boolean isWide() {
    return figure.isWide();
  }
}
