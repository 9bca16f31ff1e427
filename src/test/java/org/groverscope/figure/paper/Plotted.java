package org.groverscope.figure.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Table;
import org.groverscope.support.Job;

/**
 * The numbers of a quick figure, as its CSV has them. Each figure is computed once for all tests.
 */
record Plotted(Table table) {
  private static final SharedEnsembles STUDIES = new SharedEnsembles(Quality.QUICK);
  private static final Map<Integer, Figure> FIGURES = new ConcurrentHashMap<>();

  static Figure figure(int number) {
    return FIGURES.computeIfAbsent(
        number, key -> PaperFigures.numbered(key).compute(STUDIES, Job.UNWATCHED));
  }

  static Plotted of(int number) {
    return new Plotted(figure(number).data());
  }

  /** A series' values in one column, without the rows that have none there. */
  double[] column(String series, String column) {
    double[] values = rows(series, column).mapToDouble(row -> value(row, column)).toArray();
    assertThat(values).as("%s of %s", column, series).isNotEmpty();
    return values;
  }

  /** A series' value at one place. */
  double at(String series, String x, double place, String y) {
    return rows(series, y)
        .filter(row -> Math.abs(value(row, x) - place) <= 1e-9 * Math.abs(place))
        .mapToDouble(row -> value(row, y))
        .findFirst()
        .orElseThrow();
  }

  /** The value of a map's cell; the colour's label names both its series and its column. */
  double cell(String panel, String colour, String bits, int n, int k) {
    return rows(panel + " " + colour, colour)
        .filter(row -> value(row, "n from") == n - 0.5 && value(row, bits + " from") == k - 0.5)
        .mapToDouble(row -> value(row, colour))
        .findFirst()
        .orElseThrow();
  }

  /** The slope of log₂y against a function of x, by least squares. */
  double slope(String series, String x, DoubleUnaryOperator scale, String y) {
    SimpleRegression line = new SimpleRegression();
    rows(series, y)
        .forEach(row -> line.addData(scale.applyAsDouble(value(row, x)), log2(value(row, y))));
    return line.getSlope();
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private Stream<Table.Row> rows(String series, String column) {
    return table.rows().stream()
        .filter(row -> row.series().equals(series) && !Double.isNaN(value(row, column)));
  }

  private double value(Table.Row row, String column) {
    return row.values().get(table.columns().indexOf(column));
  }
}
