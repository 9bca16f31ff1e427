package org.groverscope.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Arranges {@link Panels} for a narrower page than they were designed for. Lengths are in font
 * sizes.
 *
 * @param width of the page
 */
record Reflow(double width, double designedWidth, double designedHeight) {
  /** A plot with its heading is cramped in less height than this. */
  private static final double LEAST_HEIGHT = 15.2;

  /** Panels bear this much squeezing, however small they were designed. */
  private static final double SLACK = 0.9;

  private static final double ROW_GAP = Panels.GUTTER / 2;

  /** A panel with the size that it was designed to have. */
  private record Cell(Panel panel, double width, double height) {
    double least() {
      return Math.min(panel.figure().leastWidth(), SLACK * width);
    }

    Cell atMost(double tall) {
      return panel.figure() instanceof Panels
          ? this
          : new Cell(panel, width, Math.min(height, Math.max(tall, LEAST_HEIGHT)));
    }

    /** A bare column of panels comes apart, and anything else stays whole. */
    Stream<Cell> parts() {
      return panel.figure() instanceof Panels nested
              && panel.heading().isEmpty()
              && panel.letter().orElse("").isEmpty()
              && nested.unsettledRows().stream().allMatch(row -> row.panels().size() == 1)
          ? cells(nested, width, height).stream().flatMap(List::stream).flatMap(Cell::parts)
          : Stream.of(this);
    }
  }

  /** Rows that are too narrow pool their panels, which then fill new rows in reading order. */
  Panels of(Panels panels) {
    List<Panels.Row> arranged = new ArrayList<>();
    List<Cell> pool = new ArrayList<>();
    for (List<Cell> cells : cells(panels, designedWidth, designedHeight)) {
      double scale = room(width, cells.size()) / room(designedWidth, cells.size());
      if (cells.size() == 1
          || cells.stream().allMatch(cell -> scale * cell.width() >= cell.least())) {
        arranged.addAll(packed(pool));
        pool.clear();
        arranged.add(row(cells, Cell::width));
      } else {
        Panels.across(cells.stream().map(cell -> cell.parts().toList()).toList())
            .forEach(pool::add);
      }
    }
    arranged.addAll(packed(pool));
    double height =
        arranged.stream().mapToDouble(Panels.Row::height).sum() + ROW_GAP * (arranged.size() - 1);
    return height > 0 ? new Panels(panels.title(), arranged, width / height) : panels;
  }

  private static List<List<Cell>> cells(Panels panels, double width, double height) {
    List<Panels.Row> rows = panels.unsettledRows();
    double down =
        (height - ROW_GAP * (rows.size() - 1))
            / rows.stream().mapToDouble(Panels.Row::height).sum();
    List<List<Cell>> cells = new ArrayList<>();
    for (Panels.Row row : rows) {
      double across =
          room(width, row.panels().size()) / row.panels().stream().mapToDouble(Panel::width).sum();
      cells.add(
          row.panels().stream()
              .map(panel -> new Cell(panel, across * panel.width(), down * row.height()))
              .toList());
    }
    return cells;
  }

  private List<Panels.Row> packed(List<Cell> pool) {
    List<Panels.Row> rows = new ArrayList<>();
    int from = 0;
    while (from < pool.size()) {
      int to = from + 1;
      while (to < pool.size() && fit(pool.subList(from, to + 1))) {
        to++;
      }
      List<Cell> cells = pool.subList(from, to);
      if (!rows.isEmpty() && cells.size() < rows.get(rows.size() - 1).panels().size()) {
        // What is left over has width to spare, and should not outgrow its fellows.
        double above = rows.get(rows.size() - 1).height();
        cells = cells.stream().map(cell -> cell.atMost(above)).toList();
      }
      rows.add(row(cells, Cell::least));
      from = to;
    }
    return rows;
  }

  private boolean fit(List<Cell> cells) {
    return cells.stream().mapToDouble(Cell::least).sum() <= room(width, cells.size());
  }

  private Panels.Row row(List<Cell> cells, ToDoubleFunction<Cell> share) {
    double unit = room(width, cells.size()) / cells.stream().mapToDouble(share).sum();
    List<Panel> panels = new ArrayList<>();
    double height = 0;
    for (Cell cell : cells) {
      Panel panel = cell.panel();
      double own = unit * share.applyAsDouble(cell);
      Figure figure;
      double needed;
      if (panel.figure() instanceof Panels nested) {
        figure = new Reflow(own, cell.width(), cell.height()).of(nested);
        needed = own / figure.aspect();
      } else {
        figure = panel.figure().reflowed(own);
        // What has reflowed in its turn grows taller by as much as its shape has changed.
        double stretch = panel.figure().aspect() / figure.aspect();
        needed =
            Math.max(
                stretch * cell.height() * Math.min(1, own / cell.width()),
                Math.min(cell.height(), LEAST_HEIGHT));
      }
      height = Math.max(height, needed);
      panels.add(new Panel(figure, own, panel.letter(), panel.heading()));
    }
    return new Panels.Row(height, List.copyOf(panels));
  }

  private static double room(double whole, int count) {
    return whole - Panels.GUTTER * (count - 1);
  }
}
