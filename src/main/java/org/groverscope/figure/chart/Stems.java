package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** Marked points, each on a line that rises from zero. */
record Stems(String name, Values x, Values y, Pen pen) implements Series {
  @Override
  public void reach(Extent across, Extent up) {
    across.add(x).leaveRoom();
    up.add(y).add(0).leaveRoom();
  }

  @Override
  public void paint(PlotArea plotArea) {
    Path2D stems = new Path2D.Float();
    for (int i = 0; i < x.size(); i++) {
      if (plotArea.xScale().contains(x.get(i)) && !Double.isNaN(y.get(i))) {
        stems.moveTo(plotArea.x(x.get(i)), plotArea.nearY(0));
        stems.lineTo(plotArea.x(x.get(i)), plotArea.nearY(y.get(i)));
      }
    }
    plotArea.stroke(stems, pen, 1);
  }

  @Override
  public void overlay(PlotArea plotArea) {
    Curve.mark(plotArea, x, y, pen);
  }

  @Override
  public void swatch(Graphics2D g, Rectangle2D box, Style style) {
    g.setColor(pen.color(style));
    g.setStroke(style.line(1));
    double head = box.getMinY() + style.em(0.15);
    g.draw(new Line2D.Double(box.getCenterX(), box.getMaxY(), box.getCenterX(), head));
    pen.weight(Math.min(0.9, pen.weight())).mark(g, box.getCenterX(), head, style);
  }

  @Override
  public Table data(String xName, String yName) {
    return table(List.of(xName, yName), x, y);
  }
}
