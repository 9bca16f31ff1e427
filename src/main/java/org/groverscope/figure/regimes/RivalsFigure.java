package org.groverscope.figure.regimes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Distribution;
import org.groverscope.ensemble.Rivals;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Finding;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/** The work of Grover's search beside that of each classical method, on one cell's instances. */
public final class RivalsFigure {
  /** Room to the right of the longest row for its number, as a power of that row's length. */
  private static final double ROOM = 1.22;

  /** A number stands at least this factor to the right of its marker. */
  private static final double CLEARANCE = 1.25;

  private static final double LEAST_END = 1000;

  private RivalsFigure() {}

  /** The remark follows the median. */
  private record Row(String name, Distribution work, Pen pen, String remark) {
    String value() {
      return Notation.number(work.median()) + remark;
    }
  }

  public static Chart of(RegimeMap map, Cell cell) {
    List<Row> rows = map.at(cell).map(RivalsFigure::rows).orElse(List.of());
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
    String title = "Work to solve, at " + map.plan().describe(cell);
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
        new Row("memoryless search", rivals.memoryless(), blind, ""),
        new Row("linear search", rivals.linear(), blind, ""),
        new Row("Grover, N_A known", queries, grover, ""),
        new Row(
            "Grover, N_A unknown",
            finding.search().searchQueries(),
            grover.marker(Marker.TRIANGLE),
            ""),
        new Row(
            "Grover, time × J_{max}",
            Distribution.of(queries.count(), i -> queries.get(i) / gamma),
            grover.open(),
            ""),
        new Row("meet in the middle", rivals.meetInTheMiddle(), solver, ""),
        new Row("complete KK", rivals.completeDifferencing(), solver, ""),
        new Row(
            "Karmarkar–Karp (KK)",
            rivals.differencing(),
            solver.open(),
            ", solves " + Notation.fixed(100 * rivals.differencingSolves(), 0) + "%"));
  }
}
