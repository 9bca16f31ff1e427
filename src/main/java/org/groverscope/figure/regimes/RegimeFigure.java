package org.groverscope.figure.regimes;

import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;

/** A map with the cuts through one cell and the classical methods there, as one figure. */
public final class RegimeFigure {
  public static final double ASPECT = 1.45;

  private RegimeFigure() {}

  public static Figure of(RegimeMap map, Quantity quantity, Cell cell) {
    MapPlan plan = map.plan();
    return Panels.builder(MapFigure.title(plan, quantity))
        .row(
            1.25,
            Panel.of(MapFigure.of(map, quantity)).titled(),
            Panel.of(RivalsFigure.of(map, cell)).titled())
        .row(
            1,
            Panel.of(CutFigure.of(map, quantity, Cut.across(plan, cell), cell)).titled(),
            Panel.of(CutFigure.of(map, quantity, Cut.up(plan, cell), cell)).titled())
        .aspect(ASPECT)
        .build();
  }
}
