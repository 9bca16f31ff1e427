package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** A capped vertical line from a low to a high value at each place. */
record ErrorBars(String name, Values x, Values low, Values high, Pen pen) implements Series {
  private static final double WEIGHT = 0.6;

  @Override
  public void reach(Extent across, Extent up) {
    across.add(x).leaveRoom();
    up.add(low).add(high).leaveRoom();
  }

  @Override
  public void paint(PlotArea plotArea) {
    Path2D bars = new Path2D.Float();
    for (int i = 0; i < x.size(); i++) {
      if (plotArea.xScale().contains(x.get(i)) && !Double.isNaN(low.get(i) + high.get(i))) {
        double from = plotArea.nearY(low.get(i));
        bars.append(
            bar(plotArea.x(x.get(i)), from, plotArea.nearY(high.get(i)), plotArea.style()), false);
      }
    }
    plotArea.stroke(bars, pen, WEIGHT);
  }

  @Override
  public void swatch(Graphics2D g, Rectangle2D box, Style style) {
    double beyond = style.em(0.1);
    g.setColor(pen.color(style));
    g.setStroke(pen.stroke(style, WEIGHT));
    g.draw(bar(box.getCenterX(), box.getMinY() - beyond, box.getMaxY() + beyond, style));
  }

  @Override
  public Table data(String xName, String yName) {
    return table(List.of(xName, yName + " low", yName + " high"), x, low, high);
  }

  private static Path2D bar(double x, double from, double to, Style style) {
    double cap = style.em(0.2);
    Path2D bar = new Path2D.Float(new Line2D.Double(x, from, x, to));
    bar.append(new Line2D.Double(x - cap, from, x + cap, from), false);
    bar.append(new Line2D.Double(x - cap, to, x + cap, to), false);
    return bar;
  }
}
