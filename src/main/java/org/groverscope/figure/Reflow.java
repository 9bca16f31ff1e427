package org.groverscope.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Arranges {@link Panels} for a narrower page than they were designed for. Lengths are in font
 * sizes.
 */
final class Reflow {
  /** A plot with its heading is cramped in less height than this. */
  private static final double LEAST_HEIGHT = 13;

  /** Panels bear this much squeezing, however small they were designed. */
  private static final double SLACK = 0.9;

  private final double width;
  private final double designed;

  /** A panel with the size that it was designed to have. */
  private record Cell(Panel panel, double width, double height) {
    double least() {
      return panel.figure() instanceof Panels
          ? SLACK * width
          : Math.min(panel.figure().leastWidth(), SLACK * width);
    }
  }

  Reflow(double width, double designed) {
    this.width = width;
    this.designed = designed;
  }

  /** Rows that are too narrow pool their panels, which then fill new rows in reading order. */
  Panels of(Panels panels, List<Panels.Row> rows) {
    double gaps = Panels.GUTTER / 2 * (rows.size() - 1);
    double unit =
        (designed / panels.aspect() - gaps) / rows.stream().mapToDouble(Panels.Row::height).sum();
    List<Panels.Row> arranged = new ArrayList<>();
    List<Cell> pool = new ArrayList<>();
    for (Panels.Row row : rows) {
      List<Cell> cells = cells(row, unit * row.height());
      double scale = room(width, cells.size()) / room(designed, cells.size());
      if (cells.size() == 1
          || cells.stream().allMatch(cell -> scale * cell.width() >= cell.least())) {
        arranged.addAll(packed(pool));
        pool.clear();
        arranged.add(row(cells, Cell::width));
      } else {
        pool.addAll(cells);
      }
    }
    arranged.addAll(packed(pool));
    double height =
        arranged.stream().mapToDouble(Panels.Row::height).sum()
            + Panels.GUTTER / 2 * (arranged.size() - 1);
    return height > 0 ? new Panels(panels.title(), arranged, width / height) : panels;
  }

  private List<Cell> cells(Panels.Row row, double height) {
    double unit =
        room(designed, row.panels().size()) / row.panels().stream().mapToDouble(Panel::width).sum();
    return row.panels().stream()
        .map(panel -> new Cell(panel, unit * panel.width(), height))
        .toList();
  }

  private List<Panels.Row> packed(List<Cell> pool) {
    List<Panels.Row> rows = new ArrayList<>();
    int from = 0;
    while (from < pool.size()) {
      int to = from + 1;
      while (to < pool.size() && fit(pool.subList(from, to + 1))) {
        to++;
      }
      rows.add(row(pool.subList(from, to), Cell::least));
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
      Figure figure =
          panel.figure() instanceof Panels nested
              ? nested.reflowed(own, cell.width())
              : panel.figure().reflowed(own);
      double inProportion = cell.height() * Math.min(1, own / cell.width());
      height = Math.max(height, Math.max(inProportion, Math.min(cell.height(), LEAST_HEIGHT)));
      // What has reflowed in its turn grows taller by as much as its shape has changed.
      double stretch = panel.figure().aspect() / figure.aspect();
      height = Math.max(height, inProportion * stretch);
      panels.add(new Panel(figure, own, panel.letter(), panel.heading()));
    }
    return new Panels.Row(height, List.copyOf(panels));
  }

  private static double room(double whole, int count) {
    return whole - Panels.GUTTER * (count - 1);
  }
}
