package org.groverscope.figure.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Collects the layers of a {@link Chart}, which are drawn in the order given. Names and labels are
 * markup, and may be empty. Arrays are copied. Series of the same name share a legend entry, and
 * the legend appears when there are two entries or more.
 */
public final class ChartBuilder {
  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Layer> onLeft = new ArrayList<>();
  private final List<Layer> onRight = new ArrayList<>();
  private @Nullable Axis rightAxis;
  private String description = "";
  private String legendHeading = "";
  private List<String> legendOrder = List.of();
  private boolean legend = true;
  private double aspect = 1.5;
  private double leastLeft;
  private double leastRight;
  private Optional<Function<Parameter.Range, Chart>> detail = Optional.empty();

  ChartBuilder(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** A line with a gap at each NaN. A marker on the pen marks the points while they have room. */
  public ChartBuilder line(String name, double[] x, double[] y, Pen pen) {
    return add(new Series(name, Series.Form.LINE, Points.at(x, y), pen));
  }

  /** A line on a rim of another colour, so that it shows on every cell of a heat map. */
  public ChartBuilder rimmedLine(String name, double[] x, double[] y, Pen pen, Pen rim) {
    return add(new Guide.Rim(name, Points.at(x, y), rim)).line(name, x, y, pen);
  }

  /** Points that are not joined: circles, unless the pen has another marker. */
  public ChartBuilder markers(String name, double[] x, double[] y, Pen pen) {
    return add(new Series(name, Series.Form.MARKERS, Points.at(x, y), pen));
  }

  public ChartBuilder stems(String name, double[] x, double[] y, Pen pen) {
    return add(new Series(name, Series.Form.STEMS, Points.rising(x, x, y), pen));
  }

  /** Bars from zero. An open pen draws their outline; a heavy one widens the thinnest. */
  public ChartBuilder bars(String name, double[] left, double[] right, double[] height, Pen pen) {
    return add(new Series(name, Series.Form.BARS, Points.rising(left, right, height), pen));
  }

  public ChartBuilder band(String name, double[] x, double[] low, double[] high, Pen pen) {
    return add(new Series(name, Series.Form.BAND, Points.ranges(x, low, high), pen));
  }

  public ChartBuilder errorBars(String name, double[] x, double[] low, double[] high, Pen pen) {
    return add(new Series(name, Series.Form.ERROR_BARS, Points.ranges(x, low, high), pen));
  }

  /**
   * Coloured cells, with a colour bar.
   *
   * @param values indexed [y][x], with one fewer each way than there are edges; NaN is left empty
   * @param colours the label, the spacing and the range of the colour bar
   */
  public ChartBuilder heatMap(double[] xEdges, double[] yEdges, double[][] values, Axis colours) {
    return add(HeatMap.of(xEdges, yEdges, values, colours, false));
  }

  /** A {@link #heatMap} that is neutral at the middle of its colour bar, as for ratios about 1. */
  public ChartBuilder divergingMap(
      double[] xEdges, double[] yEdges, double[][] values, Axis colours) {
    return add(HeatMap.of(xEdges, yEdges, values, colours, true));
  }

  public ChartBuilder verticalRule(double x, String label, Pen pen) {
    return add(new Guide.Rule(true, x, label, pen));
  }

  public ChartBuilder horizontalRule(double y, String label, Pen pen) {
    return add(new Guide.Rule(false, y, label, pen));
  }

  /** Shades the frame between two values of x, either of which may be infinite. */
  public ChartBuilder verticalSpan(double fromX, double toX, String label, Pen pen) {
    return add(new Guide.Span(fromX, toX, label, pen));
  }

  /** One large marker with its label beside it, such as an operating point. */
  public ChartBuilder point(double x, double y, String label, Pen pen) {
    return add(new Guide.Point(x, y, label, pen, false));
  }

  /**
   * The marker at the present step or setting, which a still picture leaves out unless it is
   * wanted.
   */
  public ChartBuilder playhead(double x, double y, Pen pen) {
    return add(new Guide.Point(x, y, "", pen, true));
  }

  /** Words whose anchor sits at a place in the data. */
  public ChartBuilder note(double x, double y, String text, Anchor anchor, Pen pen) {
    return add(new Guide.Note(x, y, text, anchor, pen));
  }

  /** Words in a corner of the frame, at the middle of an edge, or at its centre. */
  public ChartBuilder note(String text, Anchor place, Pen pen) {
    return add(new Guide.Caption(text, place, pen));
  }

  /** The chart's table, in place of the points of its layers. */
  public ChartBuilder numbers(Table table) {
    return add(new Guide.OwnTable(table));
  }

  /** Adds a second axis on the right. The layers that come after this are drawn against it. */
  public ChartBuilder rightAxis(Axis axis) {
    rightAxis = axis;
    return this;
  }

  /**
   * The least room to each side of the frame, in ems. Stacked charts with the same margins line up;
   * 4.5 holds a labelled axis with ticks such as 0.05, and 1.5 a side with no axis.
   */
  public ChartBuilder margins(double left, double right) {
    leastLeft = left;
    leastRight = right;
    return this;
  }

  /** Words before the legend's entries, such as "n =" for a family of curves. */
  public ChartBuilder legendHeading(String heading) {
    legendHeading = heading;
    return this;
  }

  /**
   * Puts the entries that end in these names last in the legend and in this order, whatever the
   * order of drawing.
   */
  public ChartBuilder legendOrder(List<String> names) {
    legendOrder = List.copyOf(names);
    return this;
  }

  public ChartBuilder withoutLegend() {
    legend = false;
    return this;
  }

  /** What it shows, with its present values, in plain text for a screen reader. */
  public ChartBuilder description(String text) {
    description = text;
    return this;
  }

  public ChartBuilder aspect(double widthOverHeight) {
    aspect = widthOverHeight;
    return this;
  }

  /**
   * How to make the chart again for a stretch of the horizontal axis that is zoomed into, with
   * finer bins or samples. What it returns has the same horizontal axis as this one.
   */
  public ChartBuilder detailedBy(Function<Parameter.Range, Chart> closer) {
    detail = Optional.of(closer);
    return this;
  }

  public Chart build() {
    Extent across = new Extent(xAxis.spacing());
    Content.Side left = side(yAxis, onLeft, across);
    Optional<Content.Side> right =
        Optional.ofNullable(rightAxis).map(axis -> side(axis, onRight, across));
    List<Legend.Entry> entries =
        Legend.entries(legendHeading, Stream.concat(onLeft.stream(), onRight.stream()).toList())
            .stream()
            .sorted(Comparator.comparingInt(this::rank))
            .toList();
    Content content =
        new Content(
            xAxis.resolve(across),
            left,
            right,
            legend && entries.size() > 1 ? entries : List.of(),
            leastLeft,
            leastRight);
    return new Chart(
        title, description.isEmpty() ? summary(content) : description, aspect, content, detail);
  }

  private int rank(Legend.Entry entry) {
    return IntStream.range(0, legendOrder.size())
        .filter(
            i ->
                entry.name().equals(legendOrder.get(i))
                    || entry.name().endsWith(", " + legendOrder.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private ChartBuilder add(Layer layer) {
    (rightAxis == null ? onLeft : onRight).add(layer);
    return this;
  }

  private static Content.Side side(Axis axis, List<Layer> layers, Extent across) {
    Extent up = new Extent(axis.spacing());
    layers.forEach(layer -> layer.reach(across, up));
    return new Content.Side(axis.resolve(up), List.copyOf(layers));
  }

  private String summary(Content content) {
    return Markup.plain(
        "%s: %s, against %s."
            .formatted(title, content.left().y().describe(), content.x().describe()));
  }
}
