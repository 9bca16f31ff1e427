package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;

/** A layer of data, with a name for the legend and for its rows of numbers. */
sealed interface Series extends Layer permits Curve, Stems, Bars, Band, ErrorBars {
  String name();

  Pen pen();

  /** Draws its sample for the legend. */
  void swatch(Graphics2D g, Rectangle2D box, Style style);

  default Table table(List<String> headings, Values... columns) {
    List<Table.Row> rows = new ArrayList<>();
    String series = Markup.plain(name());
    double[] row = new double[columns.length];
    for (int i = 0; i < columns[0].size(); i++) {
      for (int c = 0; c < columns.length; c++) {
        row[c] = columns[c].get(i);
      }
      rows.add(Table.Row.of(series, row));
    }
    return new Table(headings, rows);
  }
}
