package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** Bars that rise from zero, each between its own edges. */
record Bars(String name, Values left, Values right, Values height, Pen pen) implements Series {
  private static final double OUTLINE = 0.6;

  @Override
  public void reach(Extent across, Extent up) {
    across.add(left).add(right);
    up.add(height).add(0).leaveRoom();
  }

  @Override
  public void paint(PlotArea plotArea) {
    double hairline = plotArea.style().lineWidth() / 2;
    double base = plotArea.nearY(0);
    Path2D bars = new Path2D.Float();
    Polyline outline = new Polyline(plotArea.surroundings(), hairline);
    for (int i = 0; i < left.size(); i++) {
      double from = plotArea.nearX(left.get(i));
      double to = plotArea.nearX(right.get(i));
      double top = plotArea.nearY(height.get(i));
      if (Double.isNaN(from + to + top)) {
        continue;
      }
      if (pen.filled()) {
        // Wide bars stand a hairline apart; none is too narrow to see.
        double full = Math.abs(to - from);
        double width =
            Math.max(hairline * pen.weight(), full > 5 * hairline ? full - hairline : full);
        bars.append(
            new Rectangle2D.Double(
                (from + to - width) / 2, Math.min(top, base), width, Math.abs(top - base)),
            false);
      } else {
        if (!touchesNext(plotArea, i - 1)) {
          outline.add(Double.NaN, Double.NaN);
          outline.add(from, base);
        }
        outline.add(from, top);
        outline.add(to, top);
        if (!touchesNext(plotArea, i)) {
          outline.add(to, base);
        }
      }
    }
    if (pen.filled()) {
      plotArea.fill(bars, pen, 1);
    } else {
      plotArea.stroke(outline.finish(), pen, OUTLINE);
    }
  }

  @Override
  public void swatch(Graphics2D g, Rectangle2D box, Style style) {
    double side = box.getHeight();
    Shape square = new Rectangle2D.Double(box.getCenterX() - side / 2, box.getY(), side, side);
    g.setColor(pen.color(style));
    if (pen.filled()) {
      g.fill(square);
    } else {
      g.setStroke(pen.stroke(style, OUTLINE));
      g.draw(square);
    }
  }

  @Override
  public Table data(String xName, String yName) {
    return table(List.of(xName + " from", xName + " to", yName), left, right, height);
  }

  private boolean touchesNext(PlotArea plotArea, int i) {
    return i >= 0
        && i + 1 < left.size()
        && !Double.isNaN(height.get(i) + height.get(i + 1))
        && Math.abs(plotArea.nearX(left.get(i + 1)) - plotArea.nearX(right.get(i))) < 0.01;
  }
}
