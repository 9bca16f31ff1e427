package org.groverscope.figure.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groverscope.figure.Table;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.IntervalXYDataset;

/** The immutable numbers of a layer: each point with the stretch that it covers either way. */
final class Points {
  enum Column {
    X(0),
    LEFT(1),
    RIGHT(2),
    Y(3),
    LOW(4),
    HIGH(5);

    /** Its place in JFreeChart's dataset. */
    private final int index;

    Column(int index) {
      this.index = index;
    }
  }

  private final double[][] columns;

  private Points(double[]... columns) {
    for (double[] column : columns) {
      if (column.length != columns[0].length) {
        throw new IllegalArgumentException(
            "A series has " + columns[0].length + " places but " + column.length + " values");
      }
    }
    this.columns = columns;
  }

  static Points at(double[] x, double[] y) {
    double[] across = x.clone();
    double[] up = y.clone();
    return new Points(across, across, across, up, up, up);
  }

  /** Each reaches from zero to its height. */
  static Points rising(double[] left, double[] right, double[] height) {
    return cells(left, right, height, new double[height.length], height);
  }

  /** Each reaches from a low to a high value, and stands for the high one. */
  static Points ranges(double[] x, double[] low, double[] high) {
    return cells(x, x, high, low, high);
  }

  static Points cells(double[] left, double[] right, double[] value, double[] low, double[] high) {
    double[] middle = left.clone();
    for (int i = 0; i < Math.min(left.length, right.length); i++) {
      middle[i] = left[i] / 2 + right[i] / 2;
    }
    return new Points(
        middle, left.clone(), right.clone(), value.clone(), low.clone(), high.clone());
  }

  int size() {
    return columns[0].length;
  }

  double get(Column column, int index) {
    return columns[column.index][index];
  }

  double x(int index) {
    return get(Column.X, index);
  }

  double y(int index) {
    return get(Column.Y, index);
  }

  /** Tells the axes what the points cover. */
  void reach(Extent across, Extent up) {
    across.add(columns[Column.LEFT.index]).add(columns[Column.RIGHT.index]);
    up.add(columns[Column.LOW.index]).add(columns[Column.HIGH.index]);
  }

  /** The line along the tops of bars, which comes down to zero where two do not touch. */
  Points outline() {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < size(); i++) {
      if (!touchesNext(i - 1)) {
        x.add(Double.NaN).add(get(Column.LEFT, i));
        y.add(Double.NaN).add(0);
      }
      x.add(get(Column.LEFT, i)).add(get(Column.RIGHT, i));
      y.add(y(i)).add(y(i));
      if (!touchesNext(i)) {
        x.add(get(Column.RIGHT, i));
        y.add(0);
      }
    }
    return at(x.build().toArray(), y.build().toArray());
  }

  /**
   * A series for each run of points between those that are not numbers. Each drawing needs its own
   * dataset, since a plot listens to it.
   */
  IntervalXYDataset dataset() {
    DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
    int start = 0;
    for (int end = 0; end <= size(); end++) {
      if (end == size() || isGap(end)) {
        if (end > start) {
          dataset.addSeries(start, end - start == size() ? columns : slice(start, end));
        }
        start = end + 1;
      }
    }
    return dataset;
  }

  /** All the points in one series, gaps and all. */
  IntervalXYDataset unbroken() {
    DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
    dataset.addSeries(0, columns);
    return dataset;
  }

  List<Table.Row> rows(String series, Column... chosen) {
    List<Table.Row> rows = new ArrayList<>();
    double[] row = new double[chosen.length];
    for (int i = 0; i < size(); i++) {
      for (int c = 0; c < chosen.length; c++) {
        row[c] = get(chosen[c], i);
      }
      rows.add(Table.Row.of(series, row));
    }
    return rows;
  }

  private boolean isGap(int i) {
    return Double.isNaN(x(i)) || Double.isNaN(y(i)) || Double.isNaN(get(Column.LOW, i));
  }

  private boolean touchesNext(int i) {
    return i >= 0
        && i + 1 < size()
        && !isGap(i)
        && !isGap(i + 1)
        && Math.abs(get(Column.LEFT, i + 1) - get(Column.RIGHT, i))
            <= 1e-3 * Math.abs(x(i + 1) - x(i));
  }

  private double[][] slice(int from, int to) {
    return Arrays.stream(columns)
        .map(column -> Arrays.copyOfRange(column, from, to))
        .toArray(double[][]::new);
  }
}
