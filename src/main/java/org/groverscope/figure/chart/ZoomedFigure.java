package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/**
 * A figure with some of its charts zoomed, however it holds them. They are numbered from 0 in the
 * order in which it draws them, and learn their zoom from a rendering hint.
 *
 * @param numbered the charts of an earlier drawing, which keep their numbers if the figure reflows
 * @param onDrawn is told of each chart as it is drawn
 */
public record ZoomedFigure(
    Figure figure,
    Map<Integer, Viewport> viewports,
    List<PlacedChart> numbered,
    Consumer<PlacedChart> onDrawn)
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
    numbered = List.copyOf(numbered);
  }

  /** A chart stays a chart, and a figure with no zoom stays itself. */
  public static Figure of(
      Figure figure, Map<Integer, Viewport> viewports, List<PlacedChart> numbered) {
    if (viewports.isEmpty()) {
      return figure;
    }
    return figure instanceof Chart chart
        ? chart.within(viewports.getOrDefault(0, chart.viewport()))
        : new ZoomedFigure(figure, viewports, numbered, placed -> {});
  }

  /** A chart that is drawn to another scale, as in the preview of a page, is only a picture. */
  static PlacedChart place(Chart chart, Graphics2D g, Rectangle2D area, Style style) {
    if (!(g.getRenderingHint(PASS) instanceof Pass pass)
        || !pass.transform().equals(g.getTransform())) {
      return chart.placed(area, style);
    }
    List<PlacedChart> known = pass.owner().numbered;
    int number =
        IntStream.range(0, known.size())
            .filter(i -> known.get(i).isOf(chart))
            .findFirst()
            .orElse(pass.charts().get());
    pass.charts().incrementAndGet();
    Viewport viewport = pass.owner().viewports.getOrDefault(number, chart.viewport());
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
    return new ZoomedFigure(figure.reflowed(ems), viewports, numbered, onDrawn);
  }

  @Override
  public boolean isWide() {
    return figure.isWide();
  }
}
