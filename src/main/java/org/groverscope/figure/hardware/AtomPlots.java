package org.groverscope.figure.hardware;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.Unit;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Comparison;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;

/** The dressed atoms beside the paper's model of them. */
final class AtomPlots {
  private static final String PAPER = "paper's model";
  private static final String CORRECTED = "atoms";
  private static final String UNCORRECTED = "atoms, uncorrected";
  private static final Pen STATES = Pen.of(Ink.STATE).weight(0.7);
  private static final Pen PLAIN_STATES = Pen.of(Ink.LOSS).open().marker(Marker.SQUARE).weight(0.6);
  private static final Pen SOLUTIONS = Pen.of(Ink.SOLUTION).marker(Marker.DIAMOND).weight(1.35);
  private static final Pen MODEL = Pen.of(Ink.REFERENCE).dashed();

  private final Forecast forecast;
  private final Comparison comparison;
  private final String method;
  private final double target;
  private final double jMax;
  private final double drive;
  private final double[] ends;

  AtomPlots(Assessment assessment) {
    forecast = assessment.forecast();
    comparison = assessment.comparison().orElseThrow();
    method = forecast.atoms().orElseThrow().method().words();
    target = assessment.experiment().target();
    jMax = forecast.point().jMaxHz();
    drive = assessment.programme().drive().hertz();
    DoubleSummaryStatistics weights =
        comparison.shifts().stream().mapToDouble(Comparison.Shift::weight).summaryStatistics();
    ends = new double[] {Math.min(target, weights.getMin()), Math.max(target, weights.getMax())};
  }

  /** How far each basis state moves the ancilla's line, under the corrected programme. */
  Figure shift() {
    Unit unit = Dimension.FREQUENCY.unitFor(jMax * ends[1]);
    ChartBuilder chart =
        Chart.builder(
                "The true shift against W",
                weightAxis(),
                Axis.linear("Shift/2π (" + unit.symbol() + ")"))
            .line(
                "J_{max}W", ends, Arrays.stream(ends).map(w -> unit.of(jMax * w)).toArray(), MODEL)
            .horizontalRule(unit.of(drive), "drive", Pen.of(Ink.ORACLE).dotted());
    ToDoubleFunction<Comparison.Shift> shift = each -> unit.of(each.corrected().hertz());
    states(chart, CORRECTED, each -> !each.solution(), shift, STATES);
    states(chart, "solutions", Comparison.Shift::solution, shift, SOLUTIONS);
    return chart
        .note(method, Anchor.BOTTOM_RIGHT, Pen.of(Ink.MUTED))
        .description(
            "The ancilla's shift in each basis state, from %s. At the target it is %s, where the paper has %s."
                .formatted(method, new Frequency(drive), new Frequency(jMax * target)))
        .build();
  }

  /** The same less the line that each programme expects, on which the step's width can be seen. */
  Figure departure() {
    double half = jMax * forecast.point().gamma() / 2;
    Unit unit = Dimension.FREQUENCY.unitFor(half);
    ToDoubleFunction<Comparison.Shift> corrected =
        each -> each.corrected().hertz() - drive - jMax * (each.weight() - target);
    ToDoubleFunction<Comparison.Shift> plain =
        each -> each.uncorrected().hertz() - jMax * each.weight();
    ChartBuilder chart =
        Chart.builder(
                "The shift less a straight line",
                weightAxis(),
                Axis.linear("Departure/2π (" + unit.symbol() + ")"))
            .band(
                "step",
                ends,
                new double[] {unit.of(-half), unit.of(-half)},
                new double[] {unit.of(half), unit.of(half)},
                Pen.of(Ink.CAPTURE))
            .verticalRule(target, "W*", Pen.of(Ink.MUTED).dotted());
    states(
        chart,
        "uncorrected",
        each -> true,
        each -> unit.of(plain.applyAsDouble(each)),
        PLAIN_STATES);
    states(
        chart,
        CORRECTED,
        each -> !each.solution(),
        each -> unit.of(corrected.applyAsDouble(each)),
        STATES);
    states(
        chart,
        "solutions",
        Comparison.Shift::solution,
        each -> unit.of(corrected.applyAsDouble(each)),
        SOLUTIONS);
    return chart
        .description(
            "The step is %s to either side. Solutions depart by up to %s, and by %s without the correction."
                .formatted(new Frequency(half), worst(corrected), worst(plain)))
        .build();
  }

  /** Both forecasts, and what the paper's own settings would give. */
  Figure success() {
    int best = forecast.full().bestStep();
    double[] steps = IntStream.range(0, comparison.paper().size()).asDoubleStream().toArray();
    return Chart.builder(
            "Success on paper and on atoms",
            Axis.integer("Queries T"),
            Axis.linear("Success P").from(0))
        .verticalRule(best, "best T", Pen.of(Ink.MUTED).dotted())
        .line(PAPER, steps, values(comparison.paper()), MODEL.marker(Marker.CIRCLE).open())
        .line(
            CORRECTED,
            steps,
            values(comparison.corrected()),
            Pen.of(Ink.STATE).marker(Marker.CIRCLE))
        .line(
            UNCORRECTED,
            steps,
            values(comparison.uncorrected()),
            Pen.of(Ink.LOSS).dotted().marker(Marker.SQUARE).open())
        .description(
            "At T = %s the paper forecasts P = %s. The atoms give %s, and %s without the correction."
                .formatted(
                    best,
                    Notation.chance(comparison.paper().get(best)),
                    Verdict.digits(
                        forecast.full(), comparison.corrected().get(best), Notation::chance),
                    Notation.chance(comparison.uncorrected().get(best))))
        .build();
  }

  private void states(
      ChartBuilder chart,
      String name,
      Predicate<Comparison.Shift> wanted,
      ToDoubleFunction<Comparison.Shift> y,
      Pen pen) {
    List<Comparison.Shift> chosen = comparison.shifts().stream().filter(wanted).toList();
    chart.markers(
        name,
        chosen.stream().mapToDouble(Comparison.Shift::weight).toArray(),
        chosen.stream().mapToDouble(y).toArray(),
        pen);
  }

  private String worst(ToDoubleFunction<Comparison.Shift> departure) {
    return Dimension.FREQUENCY.format(
        comparison.shifts().stream()
            .filter(Comparison.Shift::solution)
            .mapToDouble(departure)
            .map(Math::abs)
            .max()
            .orElse(0),
        2);
  }

  private static Axis weightAxis() {
    return Axis.linear("Weight W of the subset");
  }

  private static double[] values(List<Double> boxed) {
    return boxed.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
