package org.groverscope.figure.chart;

import org.groverscope.figure.Table;

/** One thing that a chart draws inside its frame. */
sealed interface Layer permits Series, Guide, HeatMap {
  /** Tells the axes what they must take in. */
  default void reach(Extent across, Extent up) {}

  /** Gives JFreeChart's plot what it is to draw, which it cuts off at the frame. */
  default void addTo(PlotArea area) {}

  /** Draws what lies on top and may overlap the frame's edge: markers and words. */
  default void overlay(PlotArea area) {}

  /** Its numbers, in columns named after the axes. */
  default Table data(String xName, String yName) {
    return Table.EMPTY;
  }
}
