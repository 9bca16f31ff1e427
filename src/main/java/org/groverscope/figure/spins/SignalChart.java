package org.groverscope.figure.spins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.support.Memo;
import org.groverscope.support.Notation;

/** The mean of the fan along x against time, with the π pulses and their echoes. */
final class SignalChart {
  static final String TITLE = "The signal";

  private static final double SAMPLES_PER_DECAY_TIME = 24;
  private static final int MOST_SAMPLES = 3000;

  /** Pulses closer than this share of the axis are named once, in the legend. */
  private static final double ROOM_FOR_A_LABEL = 0.05;

  private static final Memo<List<?>, Curves> CURVES = new Memo<>(4);

  /** The whole signal, which stays the same while the clock moves. */
  private static final class Curves {
    final double[] times;
    final double[] signal;
    final double[] length;

    /** The signal without its pulses or, if it has none, without its random flips. */
    final double[] free;

    Curves(SpinsMoment now) {
      times = times(now);
      List<Complex> means = now.spins().coherences(now.sequence(), times);
      signal = means.stream().mapToDouble(Complex::getReal).toArray();
      length = means.stream().mapToDouble(Complex::abs).toArray();
      EchoSequence plain =
          now.sequence().flips().isEmpty()
              ? now.sequence().withSpinFlips(0)
              : now.sequence().withFlips(List.of());
      free = now.spins().coherences(plain, times).stream().mapToDouble(Complex::getReal).toArray();
    }
  }

  private SignalChart() {}

  static Chart of(SpinsMoment now) {
    CentralSpin spins = now.spins();
    EchoSequence sequence = now.sequence();
    Curves curves = curves(now);
    double time = now.time();
    Complex mean = spins.coherence(sequence, time);
    boolean dips =
        Stream.of(curves.signal, curves.free)
            .flatMapToDouble(DoubleStream::of)
            .anyMatch(value -> value < -0.25);
    double lowest = dips ? -1.08 : -0.3;
    ChartBuilder chart =
        Chart.builder(
                TITLE,
                Axis.linear("Time × J_{max}").range(0, now.duration()),
                Axis.linear("C(t)").range(lowest, 1 + 0.3 * (1 - lowest)))
            .aspect(1.6);
    addPulses(chart, now, lowest);
    if (Double.isFinite(spins.rho())) {
      chart.line(
          EnvelopeChart.decayName(now),
          curves.times,
          DoubleStream.of(curves.times).map(spins::surviving).toArray(),
          Pen.of(Ink.LOSS).dotted());
    }
    if (!sequence.flips().isEmpty() || now.flipsAtRandom()) {
      chart.line(
          sequence.flips().isEmpty() ? "Without random flips" : "Without pulses",
          curves.times,
          curves.free,
          Pen.of(Ink.REFERENCE).dashed().weight(0.6));
    }
    int past = (int) DoubleStream.of(curves.times).filter(each -> each < time).count();
    double[] until = upTo(curves.times, past, time);
    if (now.ahead() && time < now.duration()) {
      chart.line(
          "Still to come",
          Arrays.copyOfRange(curves.times, past, curves.times.length),
          Arrays.copyOfRange(curves.signal, past, curves.times.length),
          Pen.of(Ink.MUTED).weight(0.6).unlisted());
    }
    if (sequence.driveError() != 0) {
      chart.line(
          "The mean's length",
          until,
          upTo(curves.length, past, mean.abs()),
          Pen.of(Ink.ANCILLA).weight(0.7));
    }
    chart.line(
        "The mean along x",
        until,
        upTo(curves.signal, past, mean.getReal()),
        Pen.of(Ink.TEXT).weight(1.15));
    addMarks(chart, now);
    if (time < now.duration() && !now.mainEchoes().contains(time)) {
      chart.playhead(time, mean.getReal(), Pen.of(Ink.TEXT).weight(0.9));
    }
    return chart
        .description(
            "The signal is %s at time %s."
                .formatted(Notation.fixed(mean.getReal(), 3), Notation.number(time)))
        .build();
  }

  /** The whole signal, however far the clock has come. */
  static Table table(SpinsMoment now) {
    Curves curves = curves(now);
    return new Table(
        List.of("t", "C(t)"),
        IntStream.range(0, curves.times.length)
            .mapToObj(i -> Table.Row.of("coherence", curves.times[i], curves.signal[i]))
            .toList());
  }

  /** Each line ends at C = 1, so that the labels stand in a row above every curve. */
  private static void addPulses(ChartBuilder chart, SpinsMoment now, double lowest) {
    List<Double> pulses = now.sequence().flips();
    if (pulses.isEmpty()) {
      return;
    }
    boolean labelled =
        IntStream.range(1, pulses.size())
            .allMatch(i -> pulses.get(i) - pulses.get(i - 1) > ROOM_FOR_A_LABEL * now.duration());
    Pen pen = Pen.of(Ink.ECHO);
    chart.line(
        "π pulses",
        pulses.stream().flatMapToDouble(time -> DoubleStream.of(time, time, time)).toArray(),
        pulses.stream().flatMapToDouble(time -> DoubleStream.of(lowest, 1, Double.NaN)).toArray(),
        labelled ? pen.weight(0.7).unlisted() : pen.weight(0.4).opacity(0.6));
    if (labelled) {
      pulses.forEach(time -> chart.note(time, 1, "π", Anchor.BOTTOM, pen));
    }
  }

  /** The main echoes that have come, and T2* once it has passed. */
  private static void addMarks(ChartBuilder chart, SpinsMoment now) {
    CentralSpin spins = now.spins();
    EchoSequence sequence = now.sequence();
    double clock = now.time();
    double[] echoes =
        now.mainEchoes().stream().mapToDouble(time -> time).filter(time -> time <= clock).toArray();
    List<Complex> means = spins.coherences(sequence, echoes);
    for (int i = 0; i < echoes.length; i++) {
      chart.point(
          echoes[i],
          means.get(i).getReal(),
          i + 1 == echoes.length ? "echo" : "",
          Pen.of(Ink.ECHO).marker(Marker.STAR).weight(1.3));
    }
    double t2Star = spins.t2Star();
    if (now.named() && clock >= t2Star && sequence.flipsBy(t2Star) == 0 && !now.isNarrowed()) {
      chart.point(
          t2Star,
          spins.coherence(sequence, t2Star).abs(),
          "T_2* = " + Notation.number(t2Star),
          EnvelopeChart.MARK);
    }
    if (now.ahead()
        && sequence.withPulseOn(EchoSequence.PulseOn.SPINS).equals(EchoSequence.FREE)
        && Double.isInfinite(spins.rho())) {
      chart.note(
          "C(t) = Σ P(S_z) cos(S_z t): the histogram's Fourier transform",
          Anchor.TOP_RIGHT,
          Pen.of(Ink.MUTED));
    }
  }

  private static Curves curves(SpinsMoment now) {
    return CURVES.get(List.of(now.spins(), now.sequence()), key -> new Curves(now));
  }

  private static double[] upTo(double[] values, int count, double last) {
    double[] part = Arrays.copyOf(values, count + 1);
    part[count] = last;
    return part;
  }

  /** Even steps, with each pulse and each echo exactly. */
  private static double[] times(SpinsMoment now) {
    double end = now.duration();
    double fastest = now.spins().spread() + Math.abs(now.sequence().driveError());
    int count = (int) Math.min(MOST_SAMPLES, Math.ceil(end * fastest * SAMPLES_PER_DECAY_TIME));
    DoubleStream events =
        Stream.concat(now.sequence().flips().stream(), now.sequence().echoes().stream())
            .mapToDouble(time -> time);
    return DoubleStream.concat(
            IntStream.rangeClosed(0, count).mapToDouble(i -> end * i / count), events)
        .sorted()
        .distinct()
        .toArray();
  }
}
