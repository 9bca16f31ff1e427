package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** The faint area between two curves. */
record Band(String name, Values x, Values low, Values high, Pen pen) implements Series {
  private static final double OPACITY = 0.2;

  /** How many frames away an edge may lie before it is pulled in, at no visible cost in slope. */
  private static final double FARTHEST = 20;

  @Override
  public void reach(Extent across, Extent up) {
    across.add(x);
    up.add(low).add(high).leaveRoom();
  }

  @Override
  public void paint(PlotArea plotArea) {
    Path2D area = new Path2D.Float();
    int start = 0;
    for (int end = 0; end <= x.size(); end++) {
      if (end == x.size() || isGap(plotArea, end)) {
        if (end - start > 1) {
          area.append(piece(plotArea, start, end), false);
        }
        start = end + 1;
      }
    }
    plotArea.fill(area, pen, OPACITY);
  }

  @Override
  public void swatch(Graphics2D g, Rectangle2D box, Style style) {
    g.setColor(pen.color(style, OPACITY));
    g.fill(box);
  }

  @Override
  public Table data(String xName, String yName) {
    return table(List.of(xName, yName + " low", yName + " high"), x, low, high);
  }

  private boolean isGap(PlotArea plotArea, int i) {
    return !Double.isFinite(plotArea.x(x.get(i))) || Double.isNaN(low.get(i) + high.get(i));
  }

  private Path2D piece(PlotArea plotArea, int start, int end) {
    double far = FARTHEST * Math.max(plotArea.frame().getWidth(), plotArea.frame().getHeight());
    Rectangle2D limit = plotArea.grown(far);
    Polyline edge = new Polyline(plotArea.grown(2 * far), plotArea.style().lineWidth() / 2);
    for (int step = 0; step < 2 * (end - start); step++) {
      boolean outward = start + step < end;
      int i = outward ? start + step : 2 * end - start - step - 1;
      edge.add(
          Math.max(limit.getMinX(), Math.min(limit.getMaxX(), plotArea.x(x.get(i)))),
          Math.max(
              limit.getMinY(),
              Math.min(limit.getMaxY(), plotArea.y((outward ? high : low).get(i)))));
    }
    return edge.finish();
  }
}
