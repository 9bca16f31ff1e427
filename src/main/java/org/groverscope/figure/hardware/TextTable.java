package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** Columns of words under their heads, each as wide as its entries. Lengths are in ems. */
final class TextTable {
  static final double GUTTER = 1.3;
  static final double ROW = 1.7;
  static final double HEAD = 3;
  static final double SMALL = 0.9;

  private TextTable() {}

  /** A spare column is left out of a narrow table. */
  enum Role {
    NAME,
    SPARE,
    PLAIN,
    SETTING
  }

  record Column(String name, String symbol, Role role, List<String> cells, double width) {
    static Column of(String name, String symbol, Role role, List<String> cells) {
      double widest =
          Stream.concat(Stream.of(symbol), cells.stream())
              .mapToDouble(cell -> Text.of(cell, 1).bold().width())
              .max()
              .orElse(0);
      return new Column(name, symbol, role, cells, Math.max(widest, Text.width(name, SMALL)));
    }
  }

  /** Draws some rows under the columns' heads, and returns where they end. */
  static double draw(
      Graphics2D g,
      List<Column> columns,
      int first,
      int last,
      double left,
      double top,
      double width,
      Style style) {
    double gutter = GUTTER + (width - width(columns)) / (columns.size() - 1);
    double body = top + head(columns);
    double x = left;
    for (Column column : columns) {
      Anchor anchor = column.role() == Role.NAME ? Anchor.LEFT : Anchor.RIGHT;
      double edge = style.em(x + anchor.across() * column.width());
      Text.draw(
          g,
          column.name(),
          edge,
          style.em(top + 0.8),
          anchor,
          style.em(SMALL),
          style.color(Ink.MUTED));
      Text.draw(
          g,
          column.symbol(),
          edge,
          style.em(top + 2.05),
          anchor,
          style.em(SMALL),
          style.color(Ink.MUTED));
      for (int i = first; i < last; i++) {
        Text cell = Text.of(column.cells().get(i), style.em(1));
        (column.role() == Role.SETTING ? cell.bold() : cell)
            .draw(g, edge, style.em(body + (i - first + 0.5) * ROW), anchor, style.color(Ink.TEXT));
      }
      x += column.width() + gutter;
    }
    g.setStroke(style.line(0.5));
    for (int line = 0; line <= last - first; line++) {
      double y = style.em(body + line * ROW);
      g.setColor(style.color(line == 0 ? Ink.MUTED : Ink.GRID));
      g.draw(new Line2D.Double(style.em(left), y, style.em(left + width), y));
    }
    return body + (last - first) * ROW;
  }

  static double head(List<Column> columns) {
    return columns.stream().allMatch(column -> column.symbol().isEmpty()) ? ROW : HEAD;
  }

  static double width(List<Column> columns) {
    return columns.stream().mapToDouble(column -> column.width() + GUTTER).sum() - GUTTER;
  }
}
