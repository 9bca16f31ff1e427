package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** Points that are joined by a line, or marked, or both. */
record Curve(String name, Values x, Values y, Pen pen, boolean joined) implements Series {
  @Override
  public void reach(Extent across, Extent up) {
    across.add(x);
    up.add(y).leaveRoom();
    if (isMarked()) {
      across.leaveRoom();
    }
  }

  @Override
  public void paint(Sheet sheet) {
    if (joined) {
      Polyline line = new Polyline(sheet.surroundings(), sheet.style().lineWidth() / 2);
      for (int i = 0; i < x.size(); i++) {
        line.add(sheet.x(x.get(i)), sheet.y(y.get(i)));
      }
      sheet.stroke(line.finish(), pen, 1);
    }
  }

  @Override
  public void overlay(Sheet sheet) {
    // On a line, markers that would run into each other only hide it.
    double radius = pen.markerRadius(sheet.style());
    if (isMarked() && (!joined || 2 * radius * x.size() <= sheet.frame().getWidth())) {
      mark(sheet, x, y, pen);
    }
  }

  /** Marks the points in the frame, skipping any that would fall on one already marked. */
  static void mark(Sheet sheet, Values x, Values y, Pen pen) {
    double grain = pen.markerRadius(sheet.style()) / 2;
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < x.size(); i++) {
      if (sheet.shows(x.get(i), y.get(i))) {
        double across = sheet.x(x.get(i));
        double down = sheet.y(y.get(i));
        if (taken.add(Math.round(across / grain) * 1_000_003 + Math.round(down / grain))) {
          pen.mark(sheet.g(), across, down, sheet.style());
        }
      }
    }
  }

  @Override
  public void swatch(Graphics2D g, Rectangle2D box, Style style) {
    if (joined) {
      g.setColor(pen.color(style));
      g.setStroke(pen.stroke(style, 1));
      g.draw(new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
    }
    if (isMarked()) {
      pen.mark(g, box.getCenterX(), box.getCenterY(), style);
    }
  }

  @Override
  public Table data(String xName, String yName) {
    return table(List.of(xName, yName), x, y);
  }

  private boolean isMarked() {
    return !joined || pen.marker().isPresent();
  }
}
