package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.support.Markup;

/**
 * What a user has changed in the figures of a picture. An edit finds its chart in any view, layout
 * or export.
 *
 * @param titles {@link TypedText} in place of each usual title
 * @param charts by {@link Chart#key}
 */
public record FigureEdits(Map<String, String> titles, Map<String, ChartEdit> charts) {
  public static final FigureEdits NONE = new FigureEdits(Map.of(), Map.of());

  private static final RenderingHints.Key EDITING =
      new RenderingHints.Key(0) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Hinted;
        }
      };

  /**
   * A piece of a figure that can be edited: by its title if that is drawn, and as a chart if it is
   * one.
   */
  public record Part(String name, boolean titled, Optional<Chart> chart) {}

  public FigureEdits {
    titles = Map.copyOf(titles);
    charts = Map.copyOf(charts);
  }

  /**
   * The whole figure first, and then its panels and charts. This draws the figure, so it is work.
   */
  public static List<Part> partsOf(Figure figure) {
    List<Part> parts = new ArrayList<>();
    collect(figure, figure.title(), parts);
    return List.copyOf(parts);
  }

  public ChartEdit of(Chart chart) {
    return charts.getOrDefault(chart.key(), ChartEdit.NONE);
  }

  public FigureEdits with(Chart chart, UnaryOperator<ChartEdit> change) {
    Map<String, ChartEdit> next = new HashMap<>(charts);
    next.put(chart.key(), change.apply(of(chart)));
    next.remove(chart.key(), ChartEdit.NONE);
    return new FigureEdits(titles, next);
  }

  /** An empty text brings the usual title back. */
  public FigureEdits withTitle(String usual, String text) {
    return new FigureEdits(ChartEdit.with(titles, usual, text), charts);
  }

  /** What stands in place of a title, in markup. */
  public String title(String usual) {
    return Optional.ofNullable(titles.get(usual))
        .map(text -> Markup.literal(text.strip()))
        .orElse(usual);
  }

  /** The figure as it is shown on screen and in films. */
  public Figure on(Figure figure) {
    return equals(NONE) ? figure : edited(figure, chart -> chart.edited(of(chart)));
  }

  /** The figure as a still picture, which has a playhead only where that is wanted. */
  public Figure onStill(Figure figure) {
    return edited(
        figure,
        chart ->
            chart.edited(
                of(chart).playhead() ? of(chart) : of(chart).showing(ChartEdit.PLAYHEAD, false)));
  }

  /** A chart as the figure that is drawing it has edited it. */
  static Chart hinted(Chart chart, Graphics2D g) {
    return g.getRenderingHint(EDITING) instanceof Hinted around
        ? around.change().apply(chart)
        : chart;
  }

  /** Panels stay panels, since web pages and the choice of type look into them. */
  private Figure edited(Figure figure, UnaryOperator<Chart> change) {
    if (figure instanceof Panels panels) {
      return panels.map(
          panel -> panel.holding(edited(panel.figure(), change)).titled(title(panel.heading())));
    }
    return figure instanceof Chart chart
        ? change.apply(chart)
        : figure instanceof Placard ? figure : new Hinted(figure, change);
  }

  private static void collect(Figure figure, String title, List<Part> parts) {
    if (figure instanceof Chart chart) {
      parts.add(
          new Part(title.isEmpty() ? chart.title() : title, !title.isEmpty(), Optional.of(chart)));
      return;
    }
    if (!title.isEmpty()) {
      parts.add(new Part(title, true, Optional.empty()));
    }
    if (figure instanceof Panels panels) {
      panels.rows().stream()
          .flatMap(row -> row.panels().stream())
          .forEach(panel -> collect(panel.figure(), panel.heading(), parts));
    } else {
      Figure listing =
          new Hinted(
              figure,
              chart -> {
                collect(chart, "", parts);
                return chart;
              });
      Recording.of(
          0,
          g ->
              listing.draw(
                  g, new Rectangle2D.Double(0, 0, 1000 * figure.aspect(), 1000), Style.SCREEN));
    }
  }

  /** A figure that draws charts of its own, each of which learns its edit from a rendering hint. */
  private record Hinted(Figure figure, UnaryOperator<Chart> change) implements ForwardingFigure {
    @Override
    public void draw(Graphics2D g, Rectangle2D area, Style style) {
      Graphics2D own = (Graphics2D) g.create();
      own.setRenderingHint(EDITING, this);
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
      return new Hinted(figure.reflowed(ems), change);
    }

    @Override
    public boolean isWide() {
      return figure.isWide();
    }
  }
}
