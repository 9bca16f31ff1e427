package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.ChartEdit.AxisId;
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
  private final ChartEdit edit;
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
    this(title, description, aspect, content, detail, ChartEdit.NONE, Viewport.WHOLE);
  }

  private Chart(
      String title,
      String description,
      double aspect,
      Content original,
      Optional<Function<Range, Chart>> detail,
      ChartEdit edit,
      Viewport viewport) {
    this.title = title;
    this.description = description;
    this.aspect = aspect;
    this.original = original;
    this.detail = detail;
    this.viewport = viewport;
    this.edit = edit;
    EditedContent edited = new EditedContent(edit);
    Scale all = original.x();
    Scale shown = edited.scale(all, AxisId.X, edit.ranges().x()).within(viewport.x());
    Scale x = all.within(Optional.of(new Range(shown.min(), shown.max())));
    whole =
        edited.of(
            detail
                .filter(closer -> !x.equals(all))
                .map(closer -> closer.apply(new Range(x.min(), x.max())).original)
                .orElse(original));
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
        : new Chart(title, description, aspect, original, detail, edit, part);
  }

  /** The same chart with a user's edit, in place of any that it had. */
  Chart edited(ChartEdit value) {
    return value.equals(edit)
        ? this
        : new Chart(title, description, aspect, original, detail, value, viewport);
  }

  /**
   * What its edit is kept under. A chart of other quantities has another key, even under the same
   * title.
   */
  public String key() {
    return Markup.plain(
        "%s: %s against %s"
            .formatted(title, original.left().y().axis().label(), original.x().axis().label()));
  }

  /** The usual label of each axis that it has, in markup. */
  public Map<AxisId, String> labels() {
    Map<AxisId, String> labels = new EnumMap<>(AxisId.class);
    labels.put(AxisId.X, original.x().axis().label());
    labels.put(AxisId.Y, original.left().y().axis().label());
    original.right().ifPresent(side -> labels.put(AxisId.RIGHT, side.y().axis().label()));
    original.colours().ifPresent(scale -> labels.put(AxisId.COLOURS, scale.axis().label()));
    return labels;
  }

  /** The usual range of the horizontal or the left-hand axis. */
  public Range range(AxisId axis) {
    return new Range(scale(axis).min(), scale(axis).max());
  }

  /**
   * The names of all that can be hidden or renamed, in plain text. Those in the legend come first.
   */
  public List<String> marks() {
    return Stream.concat(
            original.legend().stream().map(entry -> Markup.plain(entry.name())),
            original.sides().stream()
                .flatMap(side -> side.layers().stream())
                .map(EditedContent::markOf))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  boolean canShow(AxisId axis, double value) {
    return scale(axis).axis().spacing().canShow(value);
  }

  private Scale scale(AxisId axis) {
    return axis == AxisId.X ? original.x() : original.left().y();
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
    ZoomedFigure.place(FigureEdits.hinted(this, g), g, area, style).layout().draw(g);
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
