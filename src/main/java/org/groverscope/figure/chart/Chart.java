package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter.Range;

/**
 * A plot of numbers. No data, however empty or infinite, makes it fail.
 *
 * <pre>{@code
 * Chart.builder("Success", Axis.integer("T"), Axis.linear("P_T").range(0, 1))
 *     .line("Ideal", steps, ideal, Pen.of(Ink.REFERENCE).dashed())
 *     .line("This run", steps, success, Pen.of(Ink.STATE).marker(Marker.CIRCLE))
 *     .verticalRule(best, "T_{opt}", Pen.of(Ink.MUTED).dotted())
 *     .description("Success peaks at 0.83 after 7 steps.")
 *     .build();
 * }</pre>
 */
public final class Chart implements Figure {
  private final String title;
  private final String description;
  private final double aspect;
  private final Optional<Function<Range, Chart>> detail;
  private final Content original;
  private final Viewport viewport;

  /** The layers for the present zoom, on the whole of their axes. */
  private final Content whole;

  private final Content content;

  /** A place in the units of the horizontal axis and the left-hand one. */
  public record Point(double x, double y) {}

  Chart(
      String title,
      String description,
      double aspect,
      Content content,
      Optional<Function<Range, Chart>> detail) {
    this(title, description, aspect, content, detail, Viewport.WHOLE);
  }

  private Chart(
      String title,
      String description,
      double aspect,
      Content original,
      Optional<Function<Range, Chart>> detail,
      Viewport viewport) {
    this.title = title;
    this.description = description;
    this.aspect = aspect;
    this.original = original;
    this.detail = detail;
    this.viewport = viewport;
    Scale x = original.x().within(viewport.x());
    whole =
        detail
            .filter(closer -> !x.equals(original.x()))
            .map(closer -> closer.apply(new Range(x.min(), x.max())).original)
            .orElse(original);
    content = whole.within(viewport);
  }

  /** The title is for a heading or a file name; the chart itself does not draw it. */
  public static ChartBuilder builder(String title, Axis x, Axis y) {
    return new ChartBuilder(title, x, y);
  }

  /** The same chart zoomed into a part, in place of any zoom that it had. */
  public Chart within(Viewport part) {
    return part.equals(viewport)
        ? this
        : new Chart(title, description, aspect, original, detail, part);
  }

  public Viewport viewport() {
    return viewport;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    Scale zoomed = viewport.x().isPresent() ? content.x() : content.left().y();
    return viewport.isWhole()
        ? description
        : description + " Zoomed to " + Markup.plain(zoomed.describe()) + ".";
  }

  @Override
  public double aspect() {
    return aspect;
  }

  /** A colour bar takes room from the frame. */
  @Override
  public double leastWidth() {
    return content.heatMap().isPresent() ? 18 : Figure.super.leastWidth();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    ZoomedFigure.place(this, g, area, style).layout().draw(g);
  }

  @Override
  public Table data() {
    String xName = heading(content.x(), "x");
    List<Table> tables = new ArrayList<>();
    for (Content.Side side : content.sides()) {
      String yName = heading(side.y(), "y");
      for (Layer layer : side.layers()) {
        if (layer instanceof Guide.OwnTable own) {
          return own.table();
        }
        tables.add(layer.data(xName, yName.equals(xName) ? yName + " (y)" : yName));
      }
    }
    return Table.merge(tables);
  }

  /** The chart laid out in an area, for finding what lies where. */
  public PlacedChart placed(Rectangle2D area, Style style) {
    return new PlacedChart(this, whole, content, area, style);
  }

  /** The part of the area that the data is drawn in, inside the axes. */
  public Rectangle2D frame(Rectangle2D area, Style style) {
    return placed(area, style).frame();
  }

  /** Where in the area a point of the data is drawn. */
  public Point2D placeOf(Point point, Rectangle2D area, Style style) {
    return placed(area, style).placeOf(point);
  }

  /** Whether a zoom into the other would mean the same here. */
  public boolean hasAxesOf(Chart other) {
    return original.x().axis().label().equals(other.original.x().axis().label())
        && (original.heatMap().isEmpty()
            || original.left().y().axis().label().equals(other.original.left().y().axis().label()));
  }

  boolean isZoomOf(Chart other) {
    return original.equals(other.original);
  }

  private static String heading(Scale scale, String unlabelled) {
    String label = Markup.plain(scale.axis().label());
    return label.isEmpty() ? unlabelled : label;
  }
}
