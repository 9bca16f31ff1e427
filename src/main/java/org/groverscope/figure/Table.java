package org.groverscope.figure;

import java.util.ArrayList;
import java.util.List;

/** A figure's numbers at full precision, a row for each plotted point. */
public record Table(List<String> columns, List<Row> rows) {
  /** The table of a drawing that plots nothing. */
  public static final Table EMPTY = new Table(List.of(), List.of());

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** The rows of all the tables, with columns of the same name made one. */
  public static Table merge(List<Table> tables) {
    List<String> columns =
        tables.stream().flatMap(table -> table.columns.stream()).distinct().toList();
    List<Row> rows = new ArrayList<>();
    for (Table table : tables) {
      int[] sources = columns.stream().mapToInt(table.columns::indexOf).toArray();
      for (Row row : table.rows) {
        List<Double> values = new ArrayList<>();
        for (int source : sources) {
          values.add(source < 0 ? Double.valueOf(Double.NaN) : row.values.get(source));
        }
        rows.add(new Row(row.series, values));
      }
    }
    return new Table(columns, rows);
  }

  /** One point: the series that it belongs to, and a value for each column (NaN for none). */
  public record Row(String series, List<Double> values) {
    public Row {
      values = List.copyOf(values);
    }

    public static Row of(String series, double... values) {
      List<Double> boxed = new ArrayList<>();
      for (double value : values) {
        boxed.add(value);
      }
      return new Row(series, boxed);
    }
  }
}
