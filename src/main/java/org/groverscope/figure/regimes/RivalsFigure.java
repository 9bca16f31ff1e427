package org.groverscope.figure.regimes;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Distribution;
import org.groverscope.ensemble.Rivals;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Finding;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * The work of Grover's search beside that of each classical method, on one cell's instances. Where
 * there is no room to name every row, the least telling ones are left out.
 */
public final class RivalsFigure implements Figure {
  /** The height of a row, and of all else, in font sizes. */
  private static final double ROW_HEIGHT = 1.3;

  private static final double AXIS_HEIGHT = 3.6;
  private static final int LEAST_ROWS = 3;

  /** Room to the right of the longest row for its number, as a power of that row's length. */
  private static final double ROOM = 1.22;

  /** A number stands at least this factor to the right of its marker. */
  private static final double CLEARANCE = 1.25;

  private static final double LEAST_END = 1000;

  private final String title;
  private final List<Row> all;
  private final Chart whole;

  private RivalsFigure(String title, List<Row> all) {
    this.title = title;
    this.all = all;
    whole = chart(all);
  }

  /** The remark follows the median. A row is shown where at least {@code rank} rows fit. */
  private record Row(int rank, String name, Distribution work, Pen pen, String remark) {
    String value() {
      return Notation.number(work.median()) + remark;
    }
  }

  public static Figure of(RegimeMap map, Cell cell) {
    return new RivalsFigure(
        "Work to solve, at " + map.plan().describe(cell),
        map.at(cell).map(RivalsFigure::rows).orElse(List.of()));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return whole.description();
  }

  @Override
  public Table data() {
    return whole.data();
  }

  @Override
  public double aspect() {
    return whole.aspect();
  }

  @Override
  public double leastWidth() {
    return whole.leastWidth();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double fitting =
        Math.max(LEAST_ROWS, (area.getHeight() - style.em(AXIS_HEIGHT)) / style.em(ROW_HEIGHT));
    chart(all.stream().filter(row -> row.rank() <= fitting).toList()).draw(g, area, style);
  }

  private Chart chart(List<Row> rows) {
    double longest =
        rows.stream()
            .mapToDouble(row -> row.work().upperQuartile())
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    List<Axis.Tick> names =
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Axis.Tick(-i, rows.get(i).name()))
            .toList();

    ChartBuilder chart =
        Chart.builder(
            title,
            Axis.log10("guesses, queries or steps")
                .range(0.7, Math.max(LEAST_END, Math.pow(longest, ROOM))),
            Axis.linear("").range(0.5 - rows.size(), 0.5).ticks(names));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // An instance that is solved as it stands takes no step, which a logarithmic axis cannot
      // show.
      double low = Math.max(1, row.work().lowerQuartile());
      double median = Math.max(1, row.work().median());
      double high = Math.max(1, row.work().upperQuartile());
      chart
          .line(
              row.name() + ", quartiles",
              new double[] {low, high},
              new double[] {-i, -i},
              Pen.of(Ink.REFERENCE).weight(2).opacity(0.45))
          .markers(row.name(), new double[] {median}, new double[] {-i}, row.pen().weight(1.2))
          .note(Math.max(high, CLEARANCE * median), -i, row.value(), Anchor.LEFT, row.pen());
    }
    String values =
        rows.stream().map(row -> row.name() + " " + row.value()).collect(Collectors.joining("; "));
    return chart
        .withoutLegend()
        .aspect(1.9)
        .description(
            Markup.plain(title + ": " + (rows.isEmpty() ? "not computed yet" : values) + "."))
        .build();
  }

  private static List<Row> rows(Finding finding) {
    Rivals rivals = finding.rivals();
    Distribution queries = finding.search().expectedQueries();
    double gamma = finding.search().gamma();
    Pen blind = Pen.of(Ink.MUTED).marker(Marker.SQUARE);
    Pen grover = Pen.of(Ink.STATE);
    Pen solver = Pen.of(Ink.PINNED).marker(Marker.DIAMOND);
    return List.of(
        new Row(1, "memoryless search", rivals.memoryless(), blind, ""),
        new Row(8, "linear search", rivals.linear(), blind, ""),
        new Row(2, "Grover, N_A known", queries, grover, ""),
        new Row(
            4,
            "Grover, N_A unknown",
            finding.search().searchQueries(),
            grover.marker(Marker.TRIANGLE),
            ""),
        new Row(
            5,
            "Grover, time × J_{max}",
            Distribution.of(queries.count(), i -> queries.get(i) / gamma),
            grover.open(),
            ""),
        new Row(3, "meet in the middle", rivals.meetInTheMiddle(), solver, ""),
        new Row(6, "complete KK", rivals.completeDifferencing(), solver, ""),
        new Row(
            7,
            "Karmarkar–Karp (KK)",
            rivals.differencing(),
            solver.open(),
            ", solves " + Notation.fixed(100 * rivals.differencingSolves(), 0) + "%"));
  }
}
