package org.groverscope.figure.regimes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Variable;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.groverscope.theory.DecayScaling;
import org.groverscope.theory.PhaseTransition;

/** The heat map, with the boundaries that theory draws on it. */
public final class MapFigure {
  /** The colours of a ratio reach at least the first factor each way, and at most the second. */
  private static final double LEAST_RATIO = 2;

  private static final double GREATEST_RATIO = 100;

  private final RegimeMap map;
  private final MapPlan plan;
  private final Quantity quantity;
  private final ChartBuilder chart;

  private MapFigure(RegimeMap map, Quantity quantity) {
    this.map = map;
    this.quantity = quantity;
    plan = map.plan();
    chart =
        Chart.builder(
            title(plan, quantity),
            Axes.of(plan.plane().across()).range(plan.x(-0.5), plan.x(plan.columns() - 0.5)),
            Axes.of(plan.plane().up()).range(plan.y(-0.5), plan.y(plan.rows() - 0.5)));
  }

  public static Chart of(RegimeMap map, Quantity quantity) {
    return new MapFigure(map, quantity).build();
  }

  /** What is drawn: "Speedup Q over n and k". A comparison says that it is a ratio. */
  public static String heading(MapPlan plan, Quantity quantity) {
    return "%s over %s and %s"
        .formatted(
            RegimeMap.blank(plan).compares(quantity)
                ? quantity.symbol() + " with echo ÷ without,"
                : Names.capitalised(quantity.label()),
            plan.plane().across().symbol(),
            plan.plane().up().symbol());
  }

  /** The heading with the settings that all cells share. */
  static String title(MapPlan plan, Quantity quantity) {
    return heading(plan, quantity) + " (" + plan.conditions() + ")";
  }

  private Chart build() {
    double[][] values = new double[plan.rows()][plan.columns()];
    for (int row = 0; row < plan.rows(); row++) {
      for (int column = 0; column < plan.columns(); column++) {
        values[row][column] = map.value(new Cell(column, row), quantity);
      }
    }
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] xEdges =
        IntStream.rangeClosed(0, plan.columns()).mapToDouble(i -> plan.x(i - 0.5)).toArray();
    double[] yEdges =
        IntStream.rangeClosed(0, plan.rows()).mapToDouble(i -> plan.y(i - 0.5)).toArray();
    if (map.compares(quantity)) {
      double reach =
          Math.max(
              LEAST_RATIO, Math.min(GREATEST_RATIO, Math.max(range.getMax(), 1 / range.getMin())));
      Axis ratios = Axis.log10(quantity.symbol() + " with echo ÷ without").range(1 / reach, reach);
      chart.divergingMap(xEdges, yEdges, values, ratios);
    } else {
      String label = (quantity == Quantity.STEPS ? "" : "median ") + quantity.symbol();
      chart.heatMap(xEdges, yEdges, values, Axes.of(quantity, label, range.getMin()));
    }
    addBoundaries();
    return chart.withoutLegend().aspect(1.25).description(description(range)).build();
  }

  private void addBoundaries() {
    if (plan.plane().spansSize()) {
      double[] sizes = IntStream.rangeClosed(-1, plan.columns()).mapToDouble(plan::x).toArray();
      double[] depths =
          Arrays.stream(sizes).map(n -> PhaseTransition.criticalBitDepth((int) n)).toArray();
      boundary("k_c", sizes, depths, sizes.length - 3, Pen.of(Ink.TEXT));
      return;
    }
    if (plan.plane().across() != Variable.STEP_WIDTH) {
      addRidge();
      return;
    }
    double[] heights = IntStream.rangeClosed(-1, plan.rows()).mapToDouble(plan::y).toArray();
    double critical = StepWidth.Named.CRITICAL.of(plan.size(), plan.size());
    boundary("γ_c", widths(heights, y -> critical), heights, heights.length - 2, Pen.of(Ink.TEXT));
    if (plan.plane() == Plane.WIDTH_AND_DECAY) {
      boundary("r = 1", widths(heights, rho -> 1 / rho), heights, 2, Pen.of(Ink.TEXT).dotted());
      double[] ratios =
          Arrays.stream(heights)
              .filter(rho -> CutFigure.followsCubeRoot(plan.size(), rho))
              .toArray();
      double[] best = widths(ratios, rho -> DecayScaling.bestStepWidth(plan.size(), rho));
      if (ratios.length > 1) {
        boundary("γ_{opt} ∝ ρ^{−2/3}", best, ratios, ratios.length / 2, Pen.of(Ink.TEXT).dashed());
      }
    }
  }

  /** Where theory draws no line, the cell of greatest median Q in each row. */
  private void addRidge() {
    if (map.leastInstances() > 0) {
      double[] heights = IntStream.range(0, plan.rows()).mapToDouble(plan::y).toArray();
      double[] best = IntStream.range(0, plan.rows()).mapToDouble(this::bestAcross).toArray();
      String name = "best " + plan.plane().across().symbol();
      boundary(name, best, heights, heights.length - 3, Pen.of(Ink.TEXT).dashed());
    }
  }

  private double bestAcross(int row) {
    return plan.x(
        IntStream.range(0, plan.columns())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    column -> map.value(new Cell(column, row), Quantity.SPEEDUP)))
            .orElseThrow());
  }

  private static double[] widths(double[] heights, DoubleUnaryOperator width) {
    return Arrays.stream(heights).map(width).toArray();
  }

  /** A line with a pale edge, so that it shows on every colour, named at one of its points. */
  private void boundary(String name, double[] x, double[] y, int named, Pen pen) {
    chart
        .line(name, x, y, Pen.of(Ink.BACKGROUND).weight(1.8).opacity(0.7))
        .line(name, x, y, pen.weight(0.8))
        .note(
            x[named],
            y[named],
            name,
            plan.plane().spansSize() ? Anchor.TOP_LEFT : Anchor.BOTTOM_LEFT,
            pen);
  }

  private String description(DoubleSummaryStatistics range) {
    String name = Markup.plain(title(plan, quantity));
    return range.getCount() == 0
        ? name + ": not computed yet."
        : "%s: %s from %s to %s."
            .formatted(
                name,
                map.compares(quantity) ? "with echo over without," : "medians",
                Notation.number(range.getMin()),
                Notation.number(range.getMax()));
  }
}
