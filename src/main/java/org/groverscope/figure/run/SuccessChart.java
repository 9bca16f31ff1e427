package org.groverscope.figure.run;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/** P_T against the queries made, with the ideal search beside it and a cursor at the present. */
public final class SuccessChart {
  private static final int SMOOTH_SAMPLES = 240;

  private static final Pen RUN = Pen.of(Ink.STATE).weight(0.9).marker(Marker.CIRCLE);

  private SuccessChart() {}

  /** The cycle whose end lies nearest to a place on the horizontal axis. */
  public static int cycleAt(Run run, double queries) {
    double[] all = queries(run);
    int found = Arrays.binarySearch(all, queries);
    int above = Math.min(all.length - 1, found >= 0 ? found : -found - 1);
    return above > 0 && queries - all[above - 1] < all[above] - queries ? above - 1 : above;
  }

  static Chart of(Moment moment, ViewContext context) {
    Run run = moment.run();
    double end =
        Stream.concat(Stream.of(run), context.pins(run).stream().map(Pin::run))
            .mapToDouble(each -> each.schedule().queries(each.schedule().cycles()))
            .reduce(1, Math::max);
    Axis x = Axis.integer(run.scenario().hasLayers() ? "Queries" : "Step T").range(0, end);
    ChartBuilder chart =
        Chart.builder(RunView.SUCCESS.title(), x, Axis.linear("P_T").range(0, 1.04))
            .legendOrder(context.legendOrder(run));
    if (context.ahead()) {
      addCurves(chart, moment, context, end);
    } else {
      int known = (int) moment.position() / 2 + 1;
      context.pins(run).forEach(pin -> curve(chart, pin.label(), pin.run(), known, pin.pen()));
      curve(chart, context.nameOf(run), run, known, RUN);
    }
    double success = DrawnState.of(moment).success();
    String now =
        "The chance of success is %s at step %s."
            .formatted(Notation.probability(success), moment.cycle());
    String peak =
        " It peaks at %s at step %s."
            .formatted(
                Notation.probability(run.trajectory().success(run.firstPeak())), run.firstPeak());
    return chart
        .playhead(cursor(moment), success, Pen.of(Ink.SOLUTION).weight(1.15))
        .description(context.ahead() ? now + peak : now)
        .build();
  }

  private static void addCurves(
      ChartBuilder chart, Moment moment, ViewContext context, double end) {
    Run run = moment.run();
    UnaryOperator<String> own =
        label ->
            context.comparing() ? label + " (" + echoName(run) + ")" : context.ofRun(label, run);
    double[] smooth =
        IntStream.rangeClosed(0, SMOOTH_SAMPLES)
            .mapToDouble(i -> end * i / SMOOTH_SAMPLES)
            .toArray();
    double[] steps =
        end <= SMOOTH_SAMPLES
            ? IntStream.rangeClosed(0, (int) end).asDoubleStream().toArray()
            : run.scenario().hasLayers()
                ? Arrays.stream(smooth).map(Math::rint).toArray()
                : queries(run);
    if (context.shows(Detail.IDEAL)) {
      chart.line(
          "Ideal",
          steps,
          Arrays.stream(steps).map(t -> Grover.success(run.solutionShare(), t)).toArray(),
          Pen.of(Ink.REFERENCE).dashed().weight(0.75));
    }
    if (!run.oracle().isLossless()) {
      double[] norm =
          IntStream.rangeClosed(0, run.trajectory().cycles())
              .mapToDouble(t -> run.trajectory().at(2 * t).norm())
              .toArray();
      chart.line(own.apply("Survives"), queries(run), norm, Pen.of(Ink.LOSS).dotted());
    }
    context.pins(run).forEach(pin -> curve(chart, pin.label(), pin.run(), pin.pen()));
    moment
        .counterpart()
        .filter(other -> context.comparing())
        .ifPresent(
            other ->
                curve(
                    chart,
                    echoName(other),
                    other,
                    Pen.of(other.scenario().echo() ? Ink.ECHO : Ink.ORACLE)
                        .weight(0.8)
                        .marker(Marker.TRIANGLE)));
    curve(chart, context.comparing() ? echoName(run) : context.nameOf(run), run, RUN);
    if (context.shows(Detail.BEST)
        && run.solutions() > 0
        && run.trajectory().isComplete()
        && Payoff.advisedStep(run) > 0) {
      chart.verticalRule(
          run.schedule().queries(run.bestStep()),
          own.apply("best T: fewest queries"),
          Pen.of(Ink.MUTED).dotted());
      int peak = run.firstPeak();
      if (peak != run.bestStep() && !run.isCutShort()) {
        chart.point(
            run.schedule().queries(peak),
            run.trajectory().success(peak),
            own.apply(peak == run.trajectory().peak() ? "peak" : "first peak"),
            Pen.of(Ink.TEXT).marker(Marker.STAR).weight(0.8));
      }
    }
  }

  /** The oracle only turns phases, so the cursor moves on during the diffusion. */
  private static double cursor(Moment moment) {
    int cycle = moment.cycle();
    if (cycle == 0) {
      return 0;
    }
    Schedule schedule = moment.run().schedule();
    double share = Math.max(0, moment.position() - (2 * cycle - 1));
    return (1 - share) * schedule.queries(cycle - 1) + share * schedule.queries(cycle);
  }

  private static String echoName(Run run) {
    return run.scenario().echo() ? "Echo" : "No echo";
  }

  private static void curve(ChartBuilder chart, String name, Run run, Pen pen) {
    curve(chart, name, run, Integer.MAX_VALUE, pen);
  }

  private static void curve(ChartBuilder chart, String name, Run run, int mostPoints, Pen pen) {
    int count = Math.min(mostPoints, run.trajectory().cycles() + 1);
    chart.line(
        name,
        Arrays.copyOf(queries(run), count),
        Arrays.copyOf(run.trajectory().successCurve(), count),
        pen);
  }

  private static double[] queries(Run run) {
    return IntStream.rangeClosed(0, run.trajectory().cycles())
        .mapToDouble(run.schedule()::queries)
        .toArray();
  }
}
