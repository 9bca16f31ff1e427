package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;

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
  private final Content whole;
  private final Content content;

  /** A place in the units of the horizontal axis and the left-hand one. */
  public record Point(double x, double y) {}

  Chart(String title, String description, double aspect, Content whole, Viewport viewport) {
    this.title = title;
    this.description = description;
    this.aspect = aspect;
    this.whole = whole;
    this.content = whole.within(viewport);
  }

  /** The same chart zoomed into a part, in place of any zoom that it had. */
  public Chart within(Viewport viewport) {
    return new Chart(title, description, aspect, whole, viewport);
  }

  /** The title is for a heading or a file name; the chart itself does not draw it. */
  public static ChartBuilder builder(String title, Axis x, Axis y) {
    return new ChartBuilder(title, x, y);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double aspect() {
    return aspect;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    new ChartLayout(content, area, style).draw(g);
  }

  @Override
  public Table data() {
    String xName = heading(content.x(), "x");
    List<Table> tables = new ArrayList<>();
    for (Content.Side side : content.sides()) {
      String yName = heading(side.y(), "y");
      for (Layer layer : side.layers()) {
        tables.add(layer.data(xName, yName.equals(xName) ? yName + " (y)" : yName));
      }
    }
    return Table.merge(tables);
  }

  /** The part of the area that the data is drawn in, inside the axes. */
  public Rectangle2D frame(Rectangle2D area, Style style) {
    return new ChartLayout(content, area, style).frame();
  }

  /** The data at a place in the area, or at the nearest place inside the frame. */
  public Point dataAt(double x, double y, Rectangle2D area, Style style) {
    Rectangle2D frame = frame(area, style);
    return new Point(
        valueAt(content.x(), (x - frame.getMinX()) / frame.getWidth()),
        valueAt(content.left().y(), (frame.getMaxY() - y) / frame.getHeight()));
  }

  /** A place's values in markup, one a line. A heat map has none, since its colour is the value. */
  public String reading(Point point) {
    return content.heatMap().isPresent()
        ? ""
        : Stream.of(
                content.x().axis().reading(point.x()), content.left().y().axis().reading(point.y()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("\n"));
  }

  /** Where in the area a point of the data is drawn. */
  public Point2D placeOf(Point point, Rectangle2D area, Style style) {
    Rectangle2D frame = frame(area, style);
    return new Point2D.Double(
        frame.getMinX() + content.x().share(point.x()) * frame.getWidth(),
        frame.getMaxY() - content.left().y().share(point.y()) * frame.getHeight());
  }

  private static double valueAt(Scale scale, double share) {
    return share <= 0 ? scale.min() : share >= 1 ? scale.max() : scale.value(share);
  }

  private static String heading(Scale scale, String unlabelled) {
    String label = Markup.plain(scale.axis().label());
    return label.isEmpty() ? unlabelled : label;
  }
}
