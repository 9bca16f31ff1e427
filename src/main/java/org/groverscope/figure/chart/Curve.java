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
  public void paint(PlotArea plotArea) {
    if (joined) {
      Polyline line = new Polyline(plotArea.surroundings(), plotArea.style().lineWidth() / 2);
      for (int i = 0; i < x.size(); i++) {
        line.add(plotArea.x(x.get(i)), plotArea.y(y.get(i)));
      }
      plotArea.stroke(line.finish(), pen, 1);
    }
  }

  @Override
  public void overlay(PlotArea plotArea) {
    // On a line, markers that would run into each other only hide it.
    double radius = pen.markerRadius(plotArea.style());
    if (isMarked() && (!joined || 2 * radius * x.size() <= plotArea.frame().getWidth())) {
      mark(plotArea, x, y, pen);
    }
  }

  /** Marks the points in the frame, skipping any that would fall on one already marked. */
  static void mark(PlotArea plotArea, Values x, Values y, Pen pen) {
    double grain = pen.markerRadius(plotArea.style()) / 2;
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < x.size(); i++) {
      if (plotArea.shows(x.get(i), y.get(i))) {
        double across = plotArea.x(x.get(i));
        double down = plotArea.y(y.get(i));
        if (taken.add(Math.round(across / grain) * 1_000_003 + Math.round(down / grain))) {
          pen.mark(plotArea.g(), across, down, plotArea.style());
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
