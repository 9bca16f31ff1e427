package org.groverscope.figure.spins;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.groverscope.support.Notation;

/** The mean of the fan along x against time, with the π pulses and their echoes. */
final class SignalChart {
  static final String TITLE = "The signal";

  private static final double SAMPLES_PER_DECAY_TIME = 24;
  private static final int MOST_SAMPLES = 6000;

  private SignalChart() {}

  static Chart of(SpinsMoment now) {
    CentralSpin spins = now.spins();
    EchoSequence sequence = now.sequence();
    double[] times = times(now, DoubleStream.of(now.time()));
    double[] past = DoubleStream.of(times).filter(time -> time <= now.time()).toArray();
    ChartBuilder chart =
        Chart.builder(
                TITLE,
                Axis.linear("Time × J_{max}").range(0, now.duration()),
                Axis.linear("C(t)").range(lowest(now, times), 1.12))
            .aspect(3);
    if (Double.isFinite(spins.rho())) {
      chart.line(
          "Left by decay",
          times,
          DoubleStream.of(times).map(spins::surviving).toArray(),
          Pen.of(Ink.LOSS).dotted());
    }
    if (!sequence.flips().isEmpty()) {
      chart.line(
          "Without pulses",
          times,
          signal(spins, new EchoSequence(List.of(), sequence.driveError()), times),
          Pen.of(Ink.REFERENCE).dashed().weight(0.6));
    }
    if (sequence.driveError() != 0) {
      chart.line(
          "The mean's length",
          past,
          DoubleStream.of(past).map(time -> spins.coherence(sequence, time).abs()).toArray(),
          Pen.of(Ink.ANCILLA).weight(0.7));
    }
    chart.line(
        "The mean along x", past, signal(spins, sequence, past), Pen.of(Ink.TEXT).weight(1.15));
    sequence.flips().forEach(flip -> chart.verticalRule(flip, "π", Pen.of(Ink.ECHO).weight(1.2)));
    for (double echo : sequence.echoes()) {
      if (echo <= now.time()) {
        chart.point(
            echo,
            spins.coherence(sequence, echo).getReal(),
            "echo",
            Pen.of(Ink.ECHO).marker(Marker.STAR).weight(1.3));
      }
    }
    if (now.ahead()
        && sequence.flips().isEmpty()
        && sequence.driveError() == 0
        && Double.isInfinite(spins.rho())) {
      chart.note(
          "C(t) = Σ P(S_z) cos(S_z t): the histogram's Fourier transform",
          Anchor.TOP_RIGHT,
          Pen.of(Ink.MUTED));
    }
    double value = spins.coherence(sequence, now.time()).getReal();
    return chart
        .point(now.time(), value, "", Pen.of(Ink.TEXT).weight(0.9))
        .description(
            "The signal is %s at time %s."
                .formatted(Notation.fixed(value, 3), Notation.number(now.time())))
        .build();
  }

  /** The whole signal, however far the clock has come. */
  static Table table(SpinsMoment now) {
    return new Table(
        List.of("t", "C(t)"),
        DoubleStream.of(times(now, DoubleStream.empty()))
            .mapToObj(
                time ->
                    Table.Row.of(
                        "coherence", time, now.spins().coherence(now.sequence(), time).getReal()))
            .toList());
  }

  private static double lowest(SpinsMoment now, double[] times) {
    return Stream.of(now.sequence(), new EchoSequence(List.of(), now.sequence().driveError()))
            .flatMapToDouble(sequence -> DoubleStream.of(signal(now.spins(), sequence, times)))
            .anyMatch(value -> value < -0.25)
        ? -1.08
        : -0.3;
  }

  private static double[] signal(CentralSpin spins, EchoSequence sequence, double[] times) {
    return DoubleStream.of(times).map(time -> spins.coherence(sequence, time).getReal()).toArray();
  }

  /** Even steps, with each pulse and each echo exactly. */
  private static double[] times(SpinsMoment now, DoubleStream extra) {
    double end = now.duration();
    int count =
        (int)
            Math.min(
                MOST_SAMPLES,
                Math.ceil(
                    end
                        * (now.spins().spread() + Math.abs(now.sequence().driveError()))
                        * SAMPLES_PER_DECAY_TIME));
    DoubleStream events =
        Stream.concat(now.sequence().flips().stream(), now.sequence().echoes().stream())
            .mapToDouble(time -> time);
    return Stream.of(
            IntStream.rangeClosed(0, count).mapToDouble(i -> end * i / count), events, extra)
        .flatMapToDouble(part -> part)
        .sorted()
        .distinct()
        .toArray();
  }
}
