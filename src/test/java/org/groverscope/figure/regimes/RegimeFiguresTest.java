package org.groverscope.figure.regimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Survey;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegimeFiguresTest {
  private static RegimeMap survey(MapPlan plan) {
    return Survey.complete(RegimeMap.blank(plan), Job.UNWATCHED, partial -> {});
  }

  /** A series' points, by their place along the horizontal axis. */
  private static Map<Double, Double> series(Figure figure, String name, String column) {
    Table table = figure.data();
    int index = table.columns().indexOf(column);
    return table.rows().stream()
        .filter(row -> row.series().equals(name) && !row.values().get(index).isNaN())
        .collect(Collectors.toMap(row -> row.values().get(0), row -> row.values().get(index)));
  }

  @ParameterizedTest
  @EnumSource
  void blankAndFinishedMapsDrawAtEveryCorner(Plane plane) {
    MapPlan plan =
        MapPlan.DEFAULT
            .withPlane(plane)
            .withLargest(6)
            .withSize(4)
            .withInstances(10)
            .withEcho(MapPlan.Echo.BOTH);
    BufferedImage image = new BufferedImage(700, 500, BufferedImage.TYPE_INT_ARGB_PRE);
    List<Cell> corners =
        List.of(
            new Cell(0, 0),
            new Cell(0, plan.rows() - 1),
            new Cell(plan.columns() - 1, 0),
            plan.landmark());
    for (RegimeMap map : List.of(RegimeMap.blank(plan), survey(plan))) {
      Iterator<Cell> corner = corners.iterator();
      for (Quantity quantity : Quantity.values()) {
        Figure figure = RegimeFigure.of(map, quantity, corner.next());
        Raster.paint(figure, image, 700, 500, 1, Style.SCREEN);
        assertThat(figure.description()).doesNotContain("NaN", "_", "Infinity");
        assertThat(figure.description().contains("not computed")).isEqualTo(!map.isComplete());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theMapPlotsEveryCellAndAComparisonIsCalledARatio(Plane plane) {
    MapPlan plan =
        MapPlan.DEFAULT
            .withPlane(plane)
            .withLargest(6)
            .withSize(4)
            .withInstances(10)
            .withEcho(MapPlan.Echo.BOTH);
    RegimeMap map = survey(plan);
    Figure figure = MapFigure.of(map, Quantity.SUCCESS);
    assertThat(MapFigure.heading(plan, Quantity.SPEEDUP)).startsWith("Q with echo ÷ without");
    Table table = figure.data();
    int colour = table.columns().indexOf("Popt with echo ÷ without");
    assertThat(
            table.rows().stream()
                .map(row -> row.values().get(colour))
                .filter(value -> !value.isNaN()))
        .hasSize(plan.columns() * plan.rows())
        .containsExactlyInAnyOrderElementsOf(
            map.findings().values().stream()
                .map(
                    cell ->
                        cell.search().success().median()
                            / cell.withoutEcho().orElseThrow().success().median())
                .toList());
  }

  @Test
  void theChartOfWorkHasTheCostOfNotKnowingTheCount() {
    MapPlan plan = MapPlan.DEFAULT.withLargest(8).withInstances(20);
    RegimeMap map = survey(plan);
    Cell cell = plan.cellAt(8, 8);
    Performance search = map.at(cell).orElseThrow().search();
    Figure work = RivalsFigure.of(map, cell);
    String axis = work.data().columns().get(0);
    assertThat(series(work, "Grover, NA known", axis).values())
        .containsExactly(search.expectedQueries().median());
    assertThat(series(work, "Grover, NA unknown", axis).values())
        .containsExactly(search.searchQueries().median());
  }

  @Test
  void alongTheDiagonalTheSpeedupFollowsTheSquareRoot() {
    MapPlan plan = MapPlan.DEFAULT.withLargest(12).withInstances(100);
    Cell cell = plan.cellAt(10, 10);
    Figure cut = CutFigure.of(survey(plan), Quantity.SPEEDUP, Cut.across(plan, cell), cell);
    Map<Double, Double> medians = series(cut, "median, middle half", "Q");
    Map<Double, Double> theory = series(cut, "∝ √N", "Q");
    assertThat(theory.get(12.0) / theory.get(8.0)).isCloseTo(4, within(1e-12));
    assertThat(medians.get(8.0) / theory.get(8.0)).isBetween(0.85, 1.2);
    assertThat(series(cut, "median, middle half", "Q low").get(10.0)).isLessThan(medians.get(10.0));
  }

  @Test
  void theBestStepWidthFollowsTheCubeRoot() {
    MapPlan plan = MapPlan.DEFAULT.withPlane(Plane.WIDTH_AND_DECAY).withInstances(20);
    Cell cell = plan.landmark();
    Figure cut = CutFigure.of(survey(plan), Quantity.SPEEDUP, Cut.up(plan, cell), cell);
    Map<Double, Double> best = series(cut, "best γ", "Q");
    Map<Double, Double> theory = series(cut, "theory ∝ ρ^1/3", "Q");
    for (double rho : new double[] {1e3, 1e4, 1e5}) {
      assertThat(best.get(rho) / theory.get(rho)).isBetween(0.9, 1.25);
    }
  }
}
