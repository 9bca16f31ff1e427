package org.groverscope.figure.run;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.scenario.scan.ScanPoint;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/** A result of one problem against a setting, or over two, with the present values as a handle. */
public final class ScanChart {
  private static final Pen HANDLE = Pen.of(Ink.CAPTURE).weight(1.7);

  private ScanChart() {}

  /** The scenario with its scanned settings at the values nearest to a place on the chart. */
  public static Scenario turnedTo(Scenario scenario, Scan scan, Chart.Point place) {
    Scenario turned = scenario;
    for (int axis = 0; axis < scan.axes().size(); axis++) {
      Variation variation = scan.axes().get(axis);
      double[] values = places(variation);
      double wanted = axis == 0 ? place.x() : place.y();
      int nearest =
          IntStream.range(0, values.length)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i ->
                          Math.abs(
                              isLog(variation)
                                  ? Math.log(values[i] / wanted)
                                  : values[i] - wanted)))
              .orElse(0);
      turned = variation.at(nearest, turned);
    }
    return turned;
  }

  static Chart of(Run run, ViewContext context) {
    ScanMeasure measure = context.presentation().scan().measure();
    Scan scan =
        context
            .scan()
            .orElseGet(
                () ->
                    Scan.blank(run.scenario(), context.presentation().scan().axes(run.scenario())));
    ChartBuilder chart =
        scan.axes().size() == 1
            ? curve(scan, measure, run, context)
            : map(scan, measure, run, context);
    if (scan.refusal().isPresent()) {
      chart.note("Gaps are past a limit", Anchor.BOTTOM_LEFT, Pen.of(Ink.MUTED));
    }
    String where =
        scan.axes().stream()
            .map(axis -> axis.setting().describe(run.scenario()))
            .collect(Collectors.joining(", "));
    if (!context.ahead()) {
      return chart.description("What lies ahead is hidden.").build();
    }
    return chart
        .description(
            Markup.plain(
                "%s against %s, with %s of %s points computed. It is %s at %s."
                    .formatted(
                        measure.label(),
                        scan.axes().stream()
                            .map(axis -> axis.setting().name())
                            .collect(Collectors.joining(" and ")),
                        scan.points().size(),
                        scan.size(),
                        Notation.number(measure.of(run)),
                        where)))
        .build();
  }

  private static ChartBuilder curve(Scan scan, ScanMeasure measure, Run run, ViewContext context) {
    Variation across = scan.axes().get(0);
    double[] places = places(across);
    // While it fills in, the line joins what there is; once it is whole, a gap is a gap.
    int[] known =
        IntStream.range(0, places.length)
            .filter(i -> context.ahead())
            .filter(i -> scan.refusal().isPresent() || scan.points().containsKey(i))
            .toArray();
    ChartBuilder chart =
        Chart.builder(
                RunView.SCAN.title(),
                axis(across).including(places),
                axis(measure, measure.label()))
            .line(
                measure.label(),
                IntStream.of(known).mapToDouble(i -> places[i]).toArray(),
                IntStream.of(known).mapToDouble(i -> value(scan, i, measure)).toArray(),
                places.length < 30
                    ? Pen.of(Ink.STATE).marker(Marker.CIRCLE).weight(0.9)
                    : Pen.of(Ink.STATE));
    double now = place(across, run);
    chart.verticalRule(now, "", Pen.of(Ink.CAPTURE).dotted());
    if (!context.ahead()) {
      return chart;
    }
    int[] rising = IntStream.of(known).filter(i -> isCutShort(scan, i)).toArray();
    if (rising.length > 0) {
      chart.markers(
          "Run ends before its peak",
          IntStream.of(rising).mapToDouble(i -> places[i]).toArray(),
          IntStream.of(rising).mapToDouble(i -> value(scan, i, measure)).toArray(),
          Pen.of(Ink.MUTED).open().weight(0.6));
    }
    for (Pin pin : context.pins(run)) {
      if (across.setting().appliesTo(pin.run().scenario())) {
        chart.markers(
            pin.label(),
            new double[] {place(across, pin.run())},
            new double[] {measure.of(pin.run())},
            pin.pen().weight(1.2));
      }
    }
    return chart.point(now, measure.of(run), Notation.number(measure.of(run), 2), HANDLE);
  }

  private static ChartBuilder map(Scan scan, ScanMeasure measure, Run run, ViewContext context) {
    Variation across = scan.axes().get(0);
    Variation up = scan.axes().get(1);
    double[][] values = new double[up.values().size()][across.values().size()];
    for (int index = 0; index < scan.size(); index++) {
      values[scan.placeOn(1, index)][scan.placeOn(0, index)] =
          context.ahead() ? value(scan, index, measure) : Double.NaN;
    }
    boolean rising = IntStream.range(0, scan.size()).anyMatch(index -> isCutShort(scan, index));
    return Chart.builder(RunView.SCAN.title(), axis(across), axis(up))
        .heatMap(
            edges(across),
            edges(up),
            values,
            axis(measure, measure.label() + (rising ? " within the run" : "")))
        .playhead(place(across, run), place(up, run), Pen.of(Ink.BACKGROUND).weight(2.2))
        .playhead(place(across, run), place(up, run), HANDLE);
  }

  private static boolean isCutShort(Scan scan, int index) {
    return Optional.ofNullable(scan.points().get(index)).filter(ScanPoint::cutShort).isPresent();
  }

  private static double value(Scan scan, int index, ScanMeasure measure) {
    double value =
        Optional.ofNullable(scan.points().get(index)).map(measure::of).orElse(Double.NaN);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Where a run lies on an axis. An ideal oracle, or no decay, stands at the axis's end. */
  private static double place(Variation axis, Run run) {
    double value =
        axis.setting()
            .dial()
            .map(dial -> dial.read().applyAsDouble(run.scenario()))
            .orElseGet(() -> (double) axis.values().indexOf(axis.setting().text(run.scenario())));
    DoubleSummaryStatistics ends = DoubleStream.of(places(axis)).summaryStatistics();
    return Double.isInfinite(value)
        ? ends.getMax()
        : value == 0 && isLog(axis) ? ends.getMin() : value;
  }

  /** The values as numbers; those of a setting that is no number stand at 0, 1, 2… */
  private static double[] places(Variation axis) {
    return IntStream.range(0, axis.values().size())
        .mapToDouble(i -> isNumeric(axis) ? Numbers.parse(axis.values().get(i), "value") : i)
        .toArray();
  }

  private static boolean isNumeric(Variation axis) {
    return axis.setting().dial().isPresent()
        && axis.values().stream()
            .allMatch(
                value ->
                    !value.isEmpty() && !Character.isLetter(value.charAt(0)) && !value.equals("∞"));
  }

  private static boolean isLog(Variation axis) {
    Parameter.Scale scale = scale(axis);
    return scale == Parameter.Scale.LOG2 || scale == Parameter.Scale.LOG10;
  }

  private static Parameter.Scale scale(Variation axis) {
    return isNumeric(axis)
        ? axis.setting().dial().orElseThrow().parameter().scale()
        : Parameter.Scale.LINEAR;
  }

  private static double[] edges(Variation axis) {
    double[] at =
        DoubleStream.of(places(axis)).map(value -> isLog(axis) ? Math.log(value) : value).toArray();
    int last = at.length - 1;
    return IntStream.rangeClosed(0, at.length)
        .mapToDouble(
            i ->
                last == 0
                    ? at[0] + i - 0.5
                    : i == 0
                        ? 1.5 * at[0] - at[1] / 2
                        : i > last ? 1.5 * at[last] - at[last - 1] / 2 : (at[i - 1] + at[i]) / 2)
        .map(value -> isLog(axis) ? Math.exp(value) : value)
        .toArray();
  }

  private static Axis axis(Variation axis) {
    String label = axis.setting().label();
    if (!isNumeric(axis)) {
      return Axis.linear(label)
          .ticks(
              IntStream.range(0, axis.values().size())
                  .mapToObj(i -> new Axis.Tick(i, Markup.literal(axis.values().get(i))))
                  .toList());
    }
    return switch (scale(axis)) {
      case INTEGER -> Axis.integer(label);
      case LINEAR -> Axis.linear(label);
      case LOG2 -> Axis.log2(label);
      case LOG10 -> Axis.log10(label);
    };
  }

  private static Axis axis(ScanMeasure measure, String label) {
    return switch (measure) {
      case PEAK -> Axis.linear(label).range(0, 1.04);
      case BEST_STEP -> Axis.integer(label).from(0);
      case SPEEDUP -> Axis.log10(label);
    };
  }
}
