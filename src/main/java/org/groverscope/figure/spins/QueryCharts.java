package org.groverscope.figure.spins;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.hardware.SechPulse;
import org.groverscope.hardware.SechPulse.State;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.support.Memo;
import org.groverscope.support.Notation;

/** One query in time, and the phases that queries have brought back. */
final class QueryCharts {
  static final String DRIVE_TITLE = "The pulse in time";
  static final String RETURNED_TITLE = "The phase that comes back";

  /** The formula's curve appears once so many points have been found by trying. */
  static final int POINTS_BEFORE_CURVE = 6;

  private static final double TURN = 2 * Math.PI;
  private static final int BINS_A_SIDE = 20;
  private static final int CURVE_SAMPLES = 160;

  /** Up to this many weights, every state is put in its bin one by one. */
  private static final int MOST_LISTED = 14;

  private record Window(Spectrum spectrum, double reach) {}

  private static final Memo<Window, double[]> BINS = new Memo<>(2);

  private QueryCharts() {}

  static Chart drive(SpinsMoment now, Oracle.Generalized step) {
    QueryPath path = SpinsMoment.pathAt(step, now.queried());
    double length = QueryPath.duration(step.gamma());
    ToDoubleFunction<State> time = state -> length * (state.time() / SechPulse.WINDOW + 0.5);
    State present = path.at(now.progress());
    List<State> past =
        Stream.concat(
                path.states().stream().filter(state -> state.time() < present.time()),
                Stream.of(present))
            .toList();
    double[] all = path.states().stream().mapToDouble(time).toArray();
    double[] soFar = past.stream().mapToDouble(time).toArray();
    return Chart.builder(
            DRIVE_TITLE,
            Axis.linear("Time × J_{max}").range(0, length),
            Axis.linear("").range(-1.1, 1.1))
        .aspect(2.4)
        .band(
            "Drive",
            all,
            new double[all.length],
            path.states().stream().mapToDouble(state -> SechPulse.envelope(state.time())).toArray(),
            Pen.of(Ink.REFERENCE).opacity(1.4))
        .line(
            "Excited",
            soFar,
            past.stream().mapToDouble(State::excitedPopulation).toArray(),
            Pen.of(Ink.ANCILLA).weight(1.2))
        .line(
            "Re of the ground amplitude",
            soFar,
            past.stream().mapToDouble(state -> state.ground().getReal()).toArray(),
            Pen.of(Ink.TEXT).dashed().weight(0.9))
        .playhead(time.applyAsDouble(present), present.excitedPopulation(), Pen.of(Ink.ANCILLA))
        .description(
            "The pulse lasts %s. The ancilla is excited with probability %s, and its ground amplitude has the real part %s."
                .formatted(
                    Notation.number(length),
                    Notation.fixed(present.excitedPopulation(), 3),
                    Notation.fixed(present.ground().getReal(), 3)))
        .build();
  }

  static Chart returned(SpinsMoment now, Oracle.Generalized step) {
    double reach = now.reach();
    ChartBuilder chart =
        Chart.builder(
            RETURNED_TITLE,
            Axis.linear(now.isPartition() ? "S_z" : "Distance s from the target")
                .range(-reach, reach),
            Axis.phase("Φ").range(-0.2, TURN + 0.2));
    List<Double> tried = now.state().tried();
    if (now.timebase() != Timebase.PULSE || (now.ahead() && tried.size() >= POINTS_BEFORE_CURVE)) {
      double widest = Math.atan(2 * reach / step.gamma());
      double[] places =
          IntStream.rangeClosed(-CURVE_SAMPLES, CURVE_SAMPLES)
              .mapToDouble(i -> step.gamma() / 2 * Math.tan(widest * i / CURVE_SAMPLES))
              .toArray();
      double[] phases = DoubleStream.of(places).map(step::phase).toArray();
      // Past r = 1 the phase wraps round at the middle, and a line across the plot would be no
      // phase.
      phases[CURVE_SAMPLES] = step.decay() >= 1 ? Double.NaN : phases[CURVE_SAMPLES];
      chart.line("The oracle's step", places, phases, Pen.of(Ink.ORACLE).weight(0.7).opacity(0.7));
    }
    chart.markers(
        "Tried",
        tried.stream().mapToDouble(s -> s).toArray(),
        tried.stream().mapToDouble(s -> SpinsMoment.pathAt(step, s).returnedPhase()).toArray(),
        Pen.of(Ink.ORACLE).weight(1.15));
    double phase = SpinsMoment.pathAt(step, now.queried()).returnedPhase();
    boolean landed = now.progress() >= 1 && !now.isDiffusing();
    chart.verticalRule(now.queried(), "", Pen.of(Ink.ANCILLA).dotted());
    if (landed) {
      chart.point(
          now.queried(),
          phase,
          "Φ = " + Notation.fixed(phase / Math.PI, 2) + "π",
          Pen.of(Ink.ANCILLA).weight(1.6));
    }
    if (now.timebase() == Timebase.PULSE && tried.size() < 2) {
      chart.note("Click to try\na place", Anchor.TOP_LEFT, Pen.of(Ink.MUTED));
    }
    addHistogram(chart, new Window(now.run().spectrum().orElseThrow(), reach));
    return chart
        .description(
            "The phase step, with %s places tried. %s"
                .formatted(
                    tried.size(),
                    landed
                        ? "At %s the phase comes back as %sπ."
                            .formatted(
                                Notation.number(now.queried()), Notation.fixed(phase / Math.PI, 3))
                        : "A query is under way."))
        .build();
  }

  private static void addHistogram(ChartBuilder chart, Window window) {
    double width = window.reach() / (BINS_A_SIDE + 0.5);
    double[] left =
        IntStream.rangeClosed(-BINS_A_SIDE, BINS_A_SIDE)
            .mapToDouble(i -> (i - 0.5) * width)
            .toArray();
    Spectrum spectrum = window.spectrum();
    boolean listed = spectrum.problem().size() <= MOST_LISTED;
    double[] heights =
        BINS.get(
            window,
            key ->
                listed
                    ? asFelt(spectrum, left[0], width, left.length)
                    : DoubleStream.of(left)
                        .map(
                            from ->
                                Math.max(
                                    0, spectrum.shareFrom(from) - spectrum.shareFrom(from + width)))
                        .toArray());
    double tallest = DoubleStream.of(heights).max().orElse(0);
    double top = tallest > 0 ? 2.6 * tallest : 1;
    chart
        .rightAxis(
            Axis.linear("").range(-0.2 / TURN * top, (1 + 0.2 / TURN) * top).ticks(List.of()))
        .bars(
            listed || !spectrum.hasErrors() ? "The splits" : "The splits, without errors",
            left,
            DoubleStream.of(left).map(from -> from + width).toArray(),
            heights,
            Pen.of(Ink.REFERENCE).opacity(0.3));
  }

  /** The share of states in each bin, as the ancilla feels them: coupling errors included. */
  private static double[] asFelt(Spectrum spectrum, double from, double width, int bins) {
    double[] shares = new double[bins];
    long states = spectrum.problem().states();
    for (long subset = 0; subset < states; subset++) {
      double bin = Math.floor((spectrum.imbalanceOf(subset) - from) / width);
      if (bin >= 0 && bin < bins) {
        shares[(int) bin] += 1.0 / states;
      }
    }
    return shares;
  }
}
