package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/** The names of the series in wrapping rows, which stand above the frame and so cover no data. */
final class Legend {
  private static final double FONT = 0.88;
  private static final double ROW = 1.3;
  private static final double SPACE = 0.95;

  private final List<Item> items = new ArrayList<>();
  private final Style style;
  private int rows;
  private double width;

  /** Series of one name share an entry, as do a line and its band. A heading has no series. */
  record Entry(String name, List<Series> series) {}

  private record Item(Entry entry, Text text, double x, int row) {}

  Legend(List<Entry> entries, double room, Style style) {
    this.style = style;
    double x = 0;
    for (Entry entry : entries) {
      Text text = Text.of(entry.name(), style.em(FONT));
      double itemWidth = indent(entry) + text.width();
      if (rows == 0 || x + itemWidth > room) {
        rows++;
        x = 0;
      }
      items.add(new Item(entry, text, x, rows - 1));
      width = Math.max(width, x + itemWidth);
      x += itemWidth + style.em(SPACE);
    }
  }

  /** The listed series by name, in the order in which they were added, after any heading. */
  static List<Entry> entries(String heading, List<Layer> layers) {
    Map<String, List<Series>> byName = new LinkedHashMap<>();
    for (Layer layer : layers) {
      if (layer instanceof Series series && series.pen().listed() && !series.name().isEmpty()) {
        byName.computeIfAbsent(series.name(), name -> new ArrayList<>()).add(series);
      }
    }
    List<Entry> entries = new ArrayList<>();
    if (!heading.isEmpty()) {
      entries.add(new Entry(heading, List.of()));
    }
    byName.forEach((name, series) -> entries.add(new Entry(name, List.copyOf(series))));
    return List.copyOf(entries);
  }

  double width() {
    return width;
  }

  double height() {
    return style.em(ROW) * rows;
  }

  void draw(Graphics2D g, double left, double top) {
    for (Item item : items) {
      double x = left + item.x();
      double middle = top + style.em(ROW) * (item.row() + 0.5);
      Rectangle2D swatch = Anchor.LEFT.box(x, middle, swatchWidth(item.entry()), style.em(0.72));
      item.entry().series().forEach(series -> swatch(g, series, swatch));
      item.text().draw(g, x + indent(item.entry()), middle, Anchor.LEFT, style.color(Ink.TEXT));
    }
  }

  private void swatch(Graphics2D g, Series series, Rectangle2D box) {
    Pen pen = series.pen();
    double x = box.getCenterX();
    double y = box.getCenterY();
    double half = box.getHeight() / 2;
    g.setColor(pen.color(style));
    g.setStroke(
        pen.stroke(
            style, series.isMarked() || series.form() == Series.Form.LINE ? 1 : Series.THIN));
    switch (series.form()) {
      case MARKERS -> {}
      case LINE -> g.draw(new Line2D.Double(box.getMinX(), y, box.getMaxX(), y));
      case STEMS -> {
        y = box.getMinY() + style.em(0.15);
        pen = pen.weight(Math.min(0.9, pen.weight()));
        g.setStroke(style.line(1));
        g.draw(new Line2D.Double(x, box.getMaxY(), x, y));
      }
      case BARS -> {
        Consumer<Shape> paint = pen.filled() ? g::fill : g::draw;
        paint.accept(Anchor.CENTER.box(x, y, 2 * half, 2 * half));
      }
      case BAND -> {
        g.setColor(pen.color(style, Series.BAND_OPACITY));
        g.fill(box);
      }
      case ERROR_BARS -> {
        double reach = half + style.em(0.1);
        double cap = style.em(Series.CAPS / 2);
        g.draw(new Line2D.Double(x, y - reach, x, y + reach));
        g.draw(new Line2D.Double(x - cap, y - reach, x + cap, y - reach));
        g.draw(new Line2D.Double(x - cap, y + reach, x + cap, y + reach));
      }
    }
    if (series.isMarked()) {
      pen.mark(g, x, y, style);
    }
  }

  private double indent(Entry entry) {
    return entry.series().isEmpty() ? 0 : swatchWidth(entry) + style.em(0.38);
  }

  private double swatchWidth(Entry entry) {
    boolean line = entry.series().stream().anyMatch(series -> series.form() == Series.Form.LINE);
    return style.em(line ? 1.3 : 0.75);
  }
}
