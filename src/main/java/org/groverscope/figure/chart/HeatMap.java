package org.groverscope.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A grid of cells coloured by value.
 *
 * @param cells a row of values for each stretch between the y edges; NaN leaves a cell empty
 */
record HeatMap(
    Values xEdges, Values yEdges, List<Values> cells, Scale colours, DoubleFunction<Color> ramp)
    implements Layer {
  private static final int BAR_STEPS = 64;

  static HeatMap of(
      double[] xEdges,
      double[] yEdges,
      double[][] values,
      Axis colours,
      DoubleFunction<Color> ramp) {
    List<Values> rows = Arrays.stream(values).map(Values::of).toList();
    if (rows.size() != Math.max(0, yEdges.length - 1)
        || rows.stream().anyMatch(row -> row.size() != Math.max(0, xEdges.length - 1))) {
      throw new IllegalArgumentException("A heat map needs one more edge than cells each way");
    }
    Extent extent = new Extent(colours.spacing());
    rows.forEach(extent::add);
    return new HeatMap(Values.of(xEdges), Values.of(yEdges), rows, colours.resolve(extent), ramp);
  }

  @Override
  public void reach(Extent across, Extent up) {
    across.add(xEdges).keepFlush();
    up.add(yEdges).keepFlush();
  }

  @Override
  public void paint(PlotArea plotArea) {
    Rectangle2D cell = new Rectangle2D.Double();
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < cells.get(row).size(); column++) {
        cell.setFrameFromDiagonal(
            plotArea.nearX(xEdges.get(column)),
            plotArea.nearY(yEdges.get(row)),
            plotArea.nearX(xEdges.get(column + 1)),
            plotArea.nearY(yEdges.get(row + 1)));
        double value = cells.get(row).get(column);
        if (!Double.isNaN(value) && cell.intersects(plotArea.frame())) {
          tile(plotArea.g(), cell, ramp.apply(colours.share(value)), plotArea.style());
        }
      }
    }
  }

  /** Draws the key to the colours in the bar, with its axis on the right. */
  void drawBar(Graphics2D g, Rectangle2D bar, PlotAxis axis, Rectangle2D bounds) {
    for (int i = 0; i < BAR_STEPS; i++) {
      // Each step runs to the top and is covered by the next, which leaves no seams.
      double height = bar.getHeight() * (BAR_STEPS - i) / BAR_STEPS;
      g.setColor(ramp.apply((i + 0.5) / BAR_STEPS));
      g.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth(), height));
    }
    axis.draw(g, bar.getMaxX(), bounds, bar, RectangleEdge.RIGHT, null);
  }

  @Override
  public Table data(String xName, String yName) {
    String name = Markup.plain(colours.axis().label());
    List<Table.Row> rows = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < cells.get(row).size(); column++) {
        rows.add(
            Table.Row.of(
                name,
                xEdges.get(column),
                xEdges.get(column + 1),
                yEdges.get(row),
                yEdges.get(row + 1),
                cells.get(row).get(column)));
      }
    }
    return new Table(
        List.of(
            xName + " from",
            xName + " to",
            yName + " from",
            yName + " to",
            name.isEmpty() ? "value" : name),
        rows);
  }

  /** Cells overlap by a hair, since smoothed edges that only meet let the background through. */
  private static void tile(Graphics2D g, Rectangle2D cell, Color colour, Style style) {
    double hair = style.lineWidth() / 4;
    g.setColor(colour);
    g.fill(
        new Rectangle2D.Double(
            cell.getX() - hair,
            cell.getY() - hair,
            cell.getWidth() + 2 * hair,
            cell.getHeight() + 2 * hair));
  }
}
