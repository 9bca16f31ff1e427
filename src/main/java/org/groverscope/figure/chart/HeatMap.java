package org.groverscope.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Points.Column;
import org.groverscope.support.Markup;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/**
 * A grid of cells coloured by value. NaN leaves a cell empty.
 *
 * @param diverging whether the middle of the colour bar is neutral
 */
record HeatMap(Points cells, Scale colours, boolean diverging) implements Layer {
  private static final int BAR_STEPS = 64;

  static HeatMap of(
      double[] xEdges, double[] yEdges, double[][] values, Axis colours, boolean diverging) {
    int columns = Math.max(0, xEdges.length - 1);
    if (values.length != Math.max(0, yEdges.length - 1)
        || Arrays.stream(values).anyMatch(row -> row.length != columns)) {
      throw new IllegalArgumentException("A heat map needs one more edge than cells each way");
    }
    double[] all = Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
    Function<IntToDoubleFunction, double[]> each =
        edge -> IntStream.range(0, all.length).mapToDouble(edge).toArray();
    Points cells =
        Points.cells(
            each.apply(i -> xEdges[i % columns]),
            each.apply(i -> xEdges[i % columns + 1]),
            all,
            each.apply(i -> yEdges[i / columns]),
            each.apply(i -> yEdges[i / columns + 1]));
    return new HeatMap(cells, colours.resolve(new Extent(colours.spacing()).add(all)), diverging);
  }

  @Override
  public void reach(Extent across, Extent up) {
    cells.reach(across, up);
    across.keepFlush();
    up.keepFlush();
  }

  @Override
  public void addTo(PlotArea area) {
    XYDataset dataset = cells.dataset();
    area.plot(
        dataset,
        Renderers.cells(
            (series, item) -> colour(colours.share(dataset.getYValue(series, item)), area.style()),
            area));
  }

  HeatMap withColours(Scale scale) {
    return new HeatMap(cells, scale, diverging);
  }

  /** Draws the key to the colours in the bar, with its axis on the right. */
  void drawBar(Graphics2D g, Rectangle2D bar, PlotAxis axis, Rectangle2D bounds, Style style) {
    for (int i = 0; i < BAR_STEPS; i++) {
      // Each step runs to the top and is covered by the next, which leaves no seams.
      double height = bar.getHeight() * (BAR_STEPS - i) / BAR_STEPS;
      g.setColor(colour((i + 0.5) / BAR_STEPS, style));
      g.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth(), height));
    }
    axis.draw(g, bar.getMaxX(), bounds, bar, RectangleEdge.RIGHT, null);
  }

  @Override
  public Table data(String xName, String yName) {
    String name = Markup.plain(colours.axis().label());
    return new Table(
        List.of(
            xName + " from",
            xName + " to",
            yName + " from",
            yName + " to",
            name.isEmpty() ? "value" : name),
        cells.rows(name, Column.LEFT, Column.RIGHT, Column.LOW, Column.HIGH, Column.Y));
  }

  /** In greys the two ends of a diverging scale would look alike. */
  private Color colour(double share, Style style) {
    return diverging && !style.print() ? Ramp.diverging(share) : Ramp.fill(share);
  }
}
