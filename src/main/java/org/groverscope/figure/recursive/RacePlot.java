package org.groverscope.figure.recursive;

import static org.groverscope.support.Notation.number;
import static org.groverscope.support.Notation.probability;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.recursive.Cost;

/**
 * Success against what it has cost, for the recursive algorithm and the standard one.
 *
 * @param cycle the recursive run's present cycle
 * @param standard empty until it has been run
 */
public record RacePlot(Run recursive, int cycle, Optional<Run> standard) {
  /** A layer is named only where it has this share of the axis. */
  private static final double LABEL_SHARE = 0.22;

  public Chart against(Cost cost) {
    String title = cost == Cost.QUERIES ? "Success by queries" : "Success by time";
    ChartBuilder chart =
        Chart.builder(
            title,
            Axis.log10(cost == Cost.QUERIES ? "Oracle queries" : "Time, queries/γ (1/J_{max})"),
            Axis.linear("Success P").range(0, ceiling()));
    if (!Double.isFinite(cost.of(recursive, 1))) {
      String reason = "An infinitely sharp step takes for ever.";
      return chart.note(reason, Text.Anchor.CENTER, Pen.of(Ink.MUTED)).description(reason).build();
    }
    shadeLayers(chart, cost);
    standard.ifPresent(run -> addRun(chart, "standard", run, cost, Pen.of(Ink.REFERENCE).dashed()));
    addRun(chart, "recursive", recursive, cost, Pen.of(Ink.STATE).marker(Marker.CIRCLE));
    if (cycle > 0) {
      chart.point(
          cost.of(recursive, cycle),
          recursive.trajectory().success(cycle),
          "now",
          Pen.of(Ink.CAPTURE).marker(Marker.DIAMOND));
    }
    return chart
        .description(
            best("recursive", recursive, cost)
                + standard.map(run -> " " + best("standard", run, cost)).orElse(""))
        .build();
  }

  /** The recursive run's cycle that is nearest to a place on a plot's logarithmic axis. */
  public int cycleNear(Cost cost, double value) {
    return IntStream.rangeClosed(1, recursive.trajectory().cycles())
        .boxed()
        .min(
            Comparator.comparingDouble(
                each -> Math.abs(Math.log(cost.of(recursive, each) / value))))
        .orElse(0);
  }

  /** The axis runs to 1, unless that would flatten both curves. */
  private double ceiling() {
    double peak = Math.max(recursive.peakSuccess(), standard.map(Run::peakSuccess).orElse(0.0));
    return peak > 0.3 || peak == 0 ? 1.04 : 1.25 * peak;
  }

  /** Layers take turns in two tints, each from the end of the one before. */
  private void shadeLayers(ChartBuilder chart, Cost cost) {
    Schedule schedule = recursive.schedule();
    DoubleSummaryStatistics ends =
        Stream.concat(Stream.of(recursive), standard.stream())
            .flatMapToDouble(
                run -> DoubleStream.of(cost.of(run, 1), cost.of(run, run.trajectory().cycles())))
            .summaryStatistics();
    double span = Math.log(ends.getMax() / ends.getMin());
    for (int layer = 1; layer <= schedule.layers().size(); layer++) {
      double from = cost.of(recursive, Math.max(1, schedule.cyclesBefore(layer)));
      double to = cost.of(recursive, Math.max(1, schedule.cyclesBefore(layer + 1)));
      if (to > from) {
        boolean roomy = Math.log(to / from) > LABEL_SHARE * span;
        chart.verticalSpan(
            from,
            to,
            roomy ? "ℓ = " + layer : "",
            Pen.of(Ink.STATE).opacity(layer % 2 == 0 ? 0.55 : 0.2));
      }
    }
  }

  private static void addRun(ChartBuilder chart, String name, Run run, Cost cost, Pen pen) {
    int cycles = run.trajectory().cycles();
    chart.line(
        name,
        IntStream.rangeClosed(1, cycles).mapToDouble(each -> cost.of(run, each)).toArray(),
        IntStream.rangeClosed(1, cycles).mapToDouble(run.trajectory()::success).toArray(),
        pen);
  }

  private static String best(String name, Run run, Cost cost) {
    String paid = number(cost.of(run, run.bestStep()));
    return "The %s algorithm reaches %s after %s."
        .formatted(
            name,
            probability(run.bestSuccess()),
            cost == Cost.QUERIES ? paid + " queries" : "a time of " + paid + "/Jmax");
  }
}
