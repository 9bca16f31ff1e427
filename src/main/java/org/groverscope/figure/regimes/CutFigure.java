package org.groverscope.figure.regimes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.Finding;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Variable;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Markup;
import org.groverscope.theory.DecayScaling;
import org.groverscope.theory.PhaseTransition;

/** A quantity along one cut of a map: its median, its interquartile band, and what theory says. */
public final class CutFigure {
  private static final Pen THEORY = Pen.of(Ink.REFERENCE).dashed().weight(0.8);
  private static final Pen RULE = Pen.of(Ink.MUTED).dotted();

  /** The paper's estimate under decay holds from this ρ up. */
  private static final double LEAST_RHO = 100;

  private final RegimeMap map;
  private final MapPlan plan;
  private final Quantity quantity;
  private final Cut cut;
  private final Cell cursor;
  private final double[] places;
  private final List<Finding> findings;

  private CutFigure(RegimeMap map, Quantity quantity, Cut cut, Cell cursor) {
    this.map = map;
    this.quantity = quantity;
    this.cut = cut;
    this.cursor = cursor;
    plan = map.plan();
    List<Cell> known = cut.cells().stream().filter(cell -> map.at(cell).isPresent()).toList();
    places = known.stream().mapToDouble(cell -> cut.place(plan, cell)).toArray();
    findings = known.stream().flatMap(cell -> map.at(cell).stream()).toList();
  }

  /** The cursor is the cell to point out. */
  public static Chart of(RegimeMap map, Quantity quantity, Cut cut, Cell cursor) {
    return new CutFigure(map, quantity, cut, cursor).build();
  }

  private static String title(Quantity quantity, Cut cut) {
    return "%s against %s, %s".formatted(quantity.symbol(), cut.along().symbol(), cut.name());
  }

  /** The estimate ends where its step width is narrow enough to resolve every miss. */
  static boolean followsCubeRoot(int size, double rho) {
    return rho >= LEAST_RHO
        && DecayScaling.bestStepWidth(size, rho) >= StepWidth.Named.CRITICAL.of(size, size) / 2;
  }

  private Chart build() {
    List<Performance> searches = findings.stream().map(Finding::search).toList();
    List<Performance> others =
        map.compares(quantity)
            ? findings.stream().flatMap(finding -> finding.withoutEcho().stream()).toList()
            : List.of();
    double least =
        Stream.concat(searches.stream(), others.stream())
            .mapToDouble(search -> quantity.of(search, 0.25))
            .min()
            .orElse(1);
    boolean across = cut.along() == plan.plane().across();
    Axis along =
        across
            ? Axes.of(cut.along()).range(plan.x(-0.5), plan.x(plan.columns() - 0.5))
            : Axes.of(cut.along()).range(plan.y(-0.5), plan.y(plan.rows() - 0.5));
    ChartBuilder chart =
        Chart.builder(title(quantity, cut), along, Axes.of(quantity, quantity.symbol(), least));
    if (map.compares(quantity)) {
      series(chart, "echo", searches, Pen.of(Ink.STATE).marker(Marker.CIRCLE));
      series(chart, "no echo", others, Pen.of(Ink.ORACLE).marker(Marker.SQUARE));
    } else {
      String name = quantity == Quantity.STEPS ? "simulated" : "median, middle half";
      series(chart, name, searches, Pen.of(Ink.STATE).marker(Marker.CIRCLE));
    }
    addTheory(chart, quantile(searches, 0.5));
    map.at(cursor)
        .map(finding -> quantity.median(finding.search()))
        .ifPresent(value -> chart.playhead(cut.place(plan, cursor), value, Pen.of(Ink.CAPTURE)));
    return chart.margins(4, 1).description(description(quantile(searches, 0.5))).build();
  }

  private void series(ChartBuilder chart, String name, List<Performance> searches, Pen pen) {
    if (quantity != Quantity.STEPS) {
      chart.band(name, places, quantile(searches, 0.25), quantile(searches, 0.75), pen);
    }
    chart.line(name, places, quantile(searches, 0.5), pen.weight(0.85));
  }

  private double[] quantile(List<Performance> searches, double q) {
    return searches.stream().mapToDouble(search -> quantity.of(search, q)).toArray();
  }

  private void addTheory(ChartBuilder chart, double[] medians) {
    int size = plan.plane().spansSize() ? (int) plan.x(cursor.column()) : plan.size();
    switch (cut.along()) {
      case SIZE -> addSquareRoot(chart, medians);
      case BIT_DEPTH, RESOLUTION ->
          chart.verticalRule(PhaseTransition.criticalBitDepth(size), "k_c", RULE);
      case STEP_WIDTH -> chart.verticalRule(StepWidth.Named.CRITICAL.of(size, size), "γ_c", RULE);
      case DECAY -> addCubeRoot(chart);
      case COUPLING_ERROR -> chart.verticalRule(1, "one bit", RULE);
      // Theory has nothing to say about the other settings.
      default -> {}
    }
    if (quantity == Quantity.STEPS && cut.along() != Variable.SIZE) {
      double[] ideal = findings.stream().mapToDouble(CutFigure::idealPeak).toArray();
      chart.line("ideal oracle", places, ideal, THEORY);
    } else if (quantity == Quantity.SOLUTIONS && cut.along() == Variable.BIT_DEPTH) {
      double[] mean =
          Arrays.stream(places)
              .map(k -> PhaseTransition.meanSolutions(size, k))
              .map(count -> count < 0.5 ? Double.NaN : count)
              .toArray();
      chart.line("theory, for even totals", places, mean, THEORY);
    }
  }

  private static double idealPeak(Finding finding) {
    Performance search = finding.search();
    double share = Math.scalb(search.solutions().median(), -search.population().size());
    return (double) Math.max(1, Grover.firstPeak(share));
  }

  /** Theory gives the slope only: the line goes through the largest size, where it holds best. */
  private void addSquareRoot(ChartBuilder chart, double[] medians) {
    if (places.length > 1 && (quantity == Quantity.SPEEDUP || quantity == Quantity.STEPS)) {
      int last = places.length - 1;
      double[] line =
          Arrays.stream(places)
              .map(n -> medians[last] * Math.pow(2, (n - places[last]) / 2))
              .toArray();
      chart.line("∝ √N", places, line, THEORY);
    }
  }

  private void addCubeRoot(ChartBuilder chart) {
    if (quantity != Quantity.SPEEDUP) {
      return;
    }
    double[] all = IntStream.range(0, plan.rows()).mapToDouble(plan::y).toArray();
    double[] best = IntStream.range(0, plan.rows()).mapToDouble(this::bestOfRow).toArray();
    chart.line("best γ", all, best, Pen.of(Ink.SOLUTION).weight(0.85));
    double[] ratios = Arrays.stream(all).filter(rho -> followsCubeRoot(plan.size(), rho)).toArray();
    if (ratios.length > 1) {
      double[] theory =
          Arrays.stream(ratios).map(rho -> DecayScaling.bestSpeedup(plan.size(), rho)).toArray();
      chart.line("theory ∝ ρ^{1/3}", ratios, theory, Pen.of(Ink.TEXT).dashed().weight(0.8));
    }
  }

  private double bestOfRow(int row) {
    return IntStream.range(0, plan.columns())
        .mapToObj(column -> map.near(new Cell(column, row)))
        .flatMap(Optional::stream)
        .mapToDouble(finding -> quantity.median(finding.search()))
        .max()
        .orElse(Double.NaN);
  }

  private String description(double[] medians) {
    String values =
        IntStream.range(0, places.length)
            .mapToObj(i -> quantity.format(medians[i]) + " at " + cut.along().equalTo(places[i]))
            .collect(Collectors.joining("; "));
    return Markup.plain(
        title(quantity, cut) + ": " + (values.isEmpty() ? "not computed yet" : values) + ".");
  }
}
