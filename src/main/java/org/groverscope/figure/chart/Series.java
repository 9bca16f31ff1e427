package org.groverscope.figure.chart;

import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Points.Column;
import org.groverscope.support.Markup;

/** A layer of data, with a name for the legend and for its rows of numbers. */
record Series(String name, Form form, Points points, Pen pen) implements Layer {
  static final double BAND_OPACITY = 0.2;

  /** The weight of error bars, and of the outline of open bars. */
  static final double THIN = 0.6;

  /** The width of an error bar's caps, in ems. */
  static final double CAPS = 0.4;

  enum Form {
    LINE,
    MARKERS,
    STEMS,
    BARS,
    BAND,
    ERROR_BARS
  }

  @Override
  public void reach(Extent across, Extent up) {
    points.reach(across, up);
    up.leaveRoom();
    if (isMarked() || form == Form.ERROR_BARS) {
      across.leaveRoom();
    }
  }

  @Override
  public void addTo(PlotArea area) {
    Style style = area.style();
    switch (form) {
      case LINE -> area.plot(points.unbroken(), Renderers.line(pen, 1, area));
      case MARKERS -> {}
      case STEMS -> whiskers(area, 1, 0);
      case ERROR_BARS -> whiskers(area, THIN, style.em(CAPS));
      case BAND -> area.plot(points.dataset(), Renderers.band(pen.color(style, BAND_OPACITY)));
      case BARS -> {
        if (pen.filled()) {
          area.plot(points.dataset(), Renderers.bars(pen, area));
        } else {
          area.plot(points.outline().unbroken(), Renderers.line(pen, THIN, area));
        }
      }
    }
  }

  /** Marks the points in the frame, skipping any that would fall on one already marked. */
  @Override
  public void overlay(PlotArea area) {
    double radius = pen.markerRadius(area.style());
    if (!isMarked() || (form == Form.LINE && isCrowded(area, radius))) {
      return;
    }
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < points.size(); i++) {
      if (area.shows(points.x(i), points.y(i))) {
        double x = area.x(points.x(i));
        double y = area.y(points.y(i));
        if (taken.add(Math.round(2 * x / radius) * 1_000_003 + Math.round(2 * y / radius))) {
          area.mark(pen, x, y);
        }
      }
    }
  }

  @Override
  public Table data(String xName, String yName) {
    String series = Markup.plain(name);
    return switch (form) {
      case LINE, MARKERS, STEMS ->
          new Table(List.of(xName, yName), points.rows(series, Column.X, Column.Y));
      case BARS ->
          new Table(
              List.of(xName + " from", xName + " to", yName),
              points.rows(series, Column.LEFT, Column.RIGHT, Column.Y));
      case BAND, ERROR_BARS ->
          new Table(
              List.of(xName, yName + " low", yName + " high"),
              points.rows(series, Column.X, Column.LOW, Column.HIGH));
    };
  }

  boolean isMarked() {
    return form == Form.MARKERS
        || form == Form.STEMS
        || (form == Form.LINE && pen.marker().isPresent());
  }

  /** On a line, markers that would run into each other only hide it. */
  private boolean isCrowded(PlotArea area, double radius) {
    long shown =
        IntStream.range(0, points.size()).filter(i -> area.xScale().contains(points.x(i))).count();
    return 2 * radius * (double) shown > area.frame().getWidth();
  }

  private void whiskers(PlotArea area, double weight, double caps) {
    area.plot(points.dataset(), Renderers.whiskers(pen, weight, caps, area.style()));
    double width = pen.stroke(area.style(), weight).getLineWidth();
    for (int i = 0; i < points.size(); i++) {
      double x = area.x(points.x(i));
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(
          x - caps / 2,
          area.nearY(points.get(Column.LOW, i)),
          x + caps / 2,
          area.nearY(points.y(i)));
      area.obstacles().addBox(PlotArea.grown(box, width / 2));
    }
  }
}
