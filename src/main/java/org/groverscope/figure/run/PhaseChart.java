package org.groverscope.figure.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Combs;
import org.groverscope.quantum.Histogram;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/** The phase Φ(S_z) of the present query, with the capture range and, under decay, |χ|². */
final class PhaseChart {
  private static final double TURN = 2 * Math.PI;
  private static final int EVEN_SAMPLES = 60;
  private static final int STEP_SAMPLES = 48;

  /** A comb with more teeth in view than this is a blur. */
  private static final int MOST_TEETH = 40;

  private PhaseChart() {}

  static Chart of(Moment moment, ViewContext context) {
    if (moment.run().oracle() instanceof Oracle.TwoPhase model) {
      return twoPhase(model, moment.isAdjoint());
    }
    Histogram bins = moment.frame().histogram(context.zoom()).orElseThrow();
    return of(moment, context, bins, new Parameter.Range(bins.low(), bins.high()));
  }

  /** On the histogram's axis, sampled over a stretch of it. */
  private static Chart of(
      Moment moment, ViewContext context, Histogram bins, Parameter.Range stretch) {
    Run run = moment.run();
    ChartBuilder chart =
        ImbalanceAxis.chart(
                RunView.PHASE, run, bins, context.zoom(), Axis.phase("Φ").range(-0.15, TURN + 0.15))
            .detailedBy(closer -> of(moment, context, bins, closer));
    Histogram range =
        new Histogram(
            stretch.min(), stretch.max(), bins.linearWithin(), List.of(), bins.solutions());
    return run.step()
        .map(step -> generalized(chart, step, moment, range, context))
        .orElseGet(() -> ideal(chart, range));
  }

  private static Chart generalized(
      ChartBuilder chart,
      Oracle.Generalized step,
      Moment moment,
      Histogram range,
      ViewContext context) {
    Run run = moment.run();
    double spacing = toothSpacing(moment);
    if ((range.high() - range.low()) / spacing > MOST_TEETH) {
      String words =
          "A comb with teeth %s apart.\nZoom in to see them.".formatted(Notation.binary(spacing));
      return chart.note(words, Anchor.CENTER, Pen.of(Ink.MUTED)).description(words).build();
    }
    double[] s = samples(range, step.gamma(), spacing);
    double[] seen =
        Arrays.stream(s)
            .map(value -> Double.isInfinite(spacing) ? value : Combs.wrap(value / spacing))
            .toArray();
    boolean adjoint = moment.isAdjoint();
    ImbalanceAxis.shadeCapture(chart, moment);
    if (Double.isInfinite(spacing)) {
      // Beside the band at Φ = π, where neither query's curve can pass.
      chart.note(
          step.gamma() / 2,
          Math.PI,
          context.ofRun("capture\nrange", run),
          Anchor.LEFT,
          Pen.of(Ink.CAPTURE));
    }
    List<Pin> pins = Double.isInfinite(spacing) ? context.pins(run) : List.of();
    for (Pin pin : pins) {
      pin.run()
          .step()
          .ifPresent(
              other -> {
                double[] own = samples(range, other.gamma(), spacing);
                chart.line(pin.label(), own, phases(other, own, adjoint), pin.pen().unmarked());
              });
    }
    chart.legendOrder(context.legendOrder(run));
    String named = pins.isEmpty() ? "" : ", " + context.nameOf(run);
    chart.line(
        "U" + (adjoint ? "" : named), s, phases(step, seen, false), queryPen(false, !adjoint));
    if (run.scenario().echo()) {
      chart.line(
          "U^†" + (adjoint ? named : ""), s, phases(step, seen, true), queryPen(true, adjoint));
    }
    if (!step.isLossless()) {
      chart
          .rightAxis(Axis.linear("|χ|^2").range(-0.15 / TURN, 1 + 0.15 / TURN))
          .line(
              "|χ|^2",
              s,
              Arrays.stream(seen).map(step::survival).toArray(),
              Pen.of(Ink.LOSS).dotted());
      for (Pin pin : pins) {
        pin.run()
            .step()
            .filter(other -> !other.isLossless())
            .ifPresent(
                other -> {
                  double[] own = samples(range, other.gamma(), spacing);
                  chart.line(
                      pin.label() + ", |χ|^2",
                      own,
                      Arrays.stream(own).map(other::survival).toArray(),
                      pin.pen().unmarked().dotted().weight(0.6).unlisted());
                });
      }
    }
    return chart
        .description(
            "The phase of %s, a step of width %s. A solution survives a query with probability %s."
                .formatted(
                    adjoint ? "U†" : "U",
                    Notation.binary(step.gamma()),
                    Notation.probability(step.survival(0))))
        .build();
  }

  /** The query that is under way is solid; the other is a faint dash. */
  private static Pen queryPen(boolean adjoint, boolean present) {
    Pen pen = Pen.of(adjoint ? Ink.ECHO : Ink.ORACLE);
    return present ? pen.weight(1.15) : pen.dashed().weight(0.6).opacity(0.6);
  }

  private static Chart ideal(ChartBuilder chart, Histogram range) {
    double[] places = range.solutions().stream().mapToDouble(Histogram.Bar::left).toArray();
    return chart
        .line(
            "Other states",
            new double[] {range.low(), range.high()},
            new double[2],
            Pen.of(Ink.ORACLE))
        .stems(
            "Solutions",
            places,
            Arrays.stream(places).map(place -> Math.PI).toArray(),
            Pen.of(Ink.ORACLE))
        .description("The ideal oracle gives the solutions a phase of π, and other states none.")
        .build();
  }

  private static Chart twoPhase(Oracle.TwoPhase model, boolean adjoint) {
    double sign = adjoint ? -1 : 1;
    Pen pen = queryPen(adjoint, true);
    String error = (adjoint ? "−ε = " : "ε = ") + Notation.number(sign * model.epsilon());
    return ImbalanceAxis.twoPhaseChart(
            RunView.PHASE, Axis.phase("Φ").including(-1.1 * Math.PI, 1.1 * Math.PI))
        .horizontalRule(0, "", Pen.of(Ink.REFERENCE))
        .stems(
            adjoint ? "U^†" : "U",
            ImbalanceAxis.TWO_PLACES,
            new double[] {sign * Math.PI, sign * model.epsilon()},
            pen)
        .note(
            1.04,
            sign * model.epsilon(),
            error,
            adjoint ? Anchor.TOP_LEFT : Anchor.BOTTOM_LEFT,
            pen)
        .note(adjoint ? "U^†" : "U", Anchor.TOP_RIGHT, pen)
        .description("The marked states gain a phase of π, and the rest " + error + ".")
        .build();
  }

  /**
   * With gaps where the phase wraps round, since a line across the plot would be no phase at all.
   */
  private static double[] phases(Oracle.Generalized step, double[] seen, boolean adjoint) {
    double[] phases =
        Arrays.stream(seen)
            .map(value -> adjoint ? TURN - step.phase(value) : step.phase(value))
            .toArray();
    for (int i = 1; i < phases.length; i++) {
      if (Math.abs(phases[i] - phases[i - 1]) > Math.PI) {
        phases[i] = Double.NaN;
      }
    }
    return phases;
  }

  private static double toothSpacing(Moment moment) {
    Run run = moment.run();
    return run.scenario().hasLayers()
        ? Combs.toothSpacing(
            run.scenario().bitDepth().orElseThrow(),
            run.scenario().recursion().bitsPerLayer(),
            run.schedule().layerOf(moment.cycle()))
        : Double.POSITIVE_INFINITY;
  }

  /** Even in the phase across each step, and even along the axis, linear or not, elsewhere. */
  private static double[] samples(Histogram range, double gamma, double spacing) {
    DoubleStream.Builder places = DoubleStream.builder();
    double reach = Math.max(-range.low(), range.high());
    for (int i = 0; i <= EVEN_SAMPLES; i++) {
      double share = (double) i / EVEN_SAMPLES;
      double outwards = range.linearWithin() * Math.pow(reach / range.linearWithin(), share);
      places.add((1 - share) * range.low() + share * range.high()).add(outwards).add(-outwards);
    }
    double unit = Double.isInfinite(spacing) ? 1 : spacing;
    long last = (long) Math.ceil(range.high() / spacing);
    for (long tooth = (long) Math.floor(range.low() / spacing); tooth <= last; tooth++) {
      for (int i = 1; i < STEP_SAMPLES; i++) {
        places.add(
            unit
                * ((double) tooth
                    + gamma / 2 * Math.tan(Math.PI * ((double) i / STEP_SAMPLES - 0.5))));
      }
    }
    return places
        .build()
        .filter(s -> s >= range.low() && s <= range.high())
        .sorted()
        .distinct()
        .toArray();
  }
}
