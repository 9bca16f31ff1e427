package org.groverscope.figure.spins;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.support.Notation;

/**
 * The height of a train's last echo against the time of that echo, for several numbers of pulses.
 */
final class EnvelopeChart {
  static final String TITLE = "The echo's height";
  static final Pen MARK = Pen.of(Ink.TEXT).open().weight(0.9);

  private static final List<Integer> COUNTS = List.of(1, 2, 4, 8);
  private static final int SAMPLES = 400;

  private EnvelopeChart() {}

  static Chart of(SpinsMoment now) {
    CentralSpin spins = now.spins();
    EchoSequence sequence = now.sequence();
    double rate = sequence.spinFlips();
    int own = sequence.train().map(PulseTrain::count).orElse(0);
    double t2 = spins.t2(1, rate);
    double end = end(now, t2);
    // The samples crowd towards the start, where the free signal falls fast.
    double[] times =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> end * Math.pow((double) i / SAMPLES, 1.5))
            .toArray();
    IntFunction<double[]> heights =
        count -> DoubleStream.of(times).map(time -> spins.echoHeight(count, rate, time)).toArray();
    ChartBuilder chart =
        Chart.builder(
                TITLE,
                Axis.linear("Time of the last echo × J_{max}").range(0, end),
                Axis.linear("Height").range(0, 1.08))
            .legendHeading("π pulses:")
            .line("none", times, heights.apply(0), Pen.of(Ink.REFERENCE).dashed().weight(0.7));
    if (!now.ahead()) {
      return chart
          .note("The echoes are hidden", Anchor.CENTER, Pen.of(Ink.MUTED))
          .description("What lies ahead is hidden.")
          .build();
    }
    // Without random flips, every train gives the same height.
    List<Integer> counts =
        rate == 0
            ? List.of(1)
            : Stream.concat(COUNTS.stream(), Stream.of(Math.max(1, own)))
                .distinct()
                .sorted()
                .toList();
    for (int count : counts) {
      chart.line(
          rate == 0 ? "1 or more" : Integer.toString(count),
          times,
          heights.apply(count),
          Pen.ramp(counts.indexOf(count), counts.size()).weight(count == own ? 1.4 : 0.8));
    }
    if (Double.isFinite(spins.rho())) {
      chart.line(
          decayName(now),
          times,
          DoubleStream.of(times).map(spins::surviving).toArray(),
          Pen.of(Ink.LOSS).dotted());
    }
    if (now.named()) {
      addLifetimes(chart, now, t2);
    }
    sequence
        .lastEcho()
        .filter(echo -> own > 0)
        .ifPresent(
            echo -> {
              double height = spins.coherence(sequence, echo).abs();
              chart.point(
                  echo,
                  height,
                  "echo " + Notation.fixed(height, 2),
                  Pen.of(Ink.ECHO).marker(Marker.STAR).weight(1.3));
            });
    return chart
        .description(
            "The echo's height against its time. T2* is %s, and one π pulse keeps the echo above 1/e %s."
                .formatted(
                    Notation.number(spins.t2Star()),
                    Double.isFinite(t2) ? "until T2 = " + Notation.number(t2) : "for ever"))
        .build();
  }

  /** The name of exp(−t/2T1), where the ancilla's lifetime T1 is ρ. */
  static String decayName(SpinsMoment now) {
    return now.named()
        ? "Decay's limit, T_1 = " + Notation.number(now.spins().rho())
        : "Left by decay";
  }

  /** Among several curves there is room for names alone, so the values stand in a corner. */
  private static void addLifetimes(ChartBuilder chart, SpinsMoment now, double t2) {
    double rate = now.sequence().spinFlips();
    double t2Star = now.spins().t2Star();
    String fast =
        (now.isNarrowed() ? "T_2* without flips = " : "T_2* = ") + Notation.number(t2Star);
    String slow = (rate == 0 ? "T_2 = 2T_1 = " : "T_2 = ") + Notation.number(t2);
    Pen faint = Pen.of(Ink.MUTED).dotted().weight(0.7);
    chart.horizontalRule(1 / Math.E, "1/e", faint);
    if (now.isNarrowed()) {
      chart.verticalRule(t2Star, "T_2*", faint);
    } else {
      chart.point(t2Star, now.spins().echoHeight(0, rate, t2Star), rate == 0 ? fast : "T_2*", MARK);
    }
    if (Double.isFinite(t2)) {
      chart.point(t2, 1 / Math.E, rate == 0 ? slow : "T_2", MARK);
    }
    if (rate > 0) {
      chart.note(fast + "\n" + slow, Anchor.TOP_RIGHT, MARK);
      if (2 * now.spins().rho() <= end(now, t2)) {
        chart.point(2 * now.spins().rho(), 1 / Math.E, "2T_1", Pen.of(Ink.LOSS).open().weight(0.9));
      }
    }
  }

  /** Far enough to see the longest of the usual trains fall to 1/e, and 2T1 too if that is near. */
  private static double end(SpinsMoment now, double t2) {
    double longest =
        Math.max(t2, now.spins().t2(COUNTS.get(COUNTS.size() - 1), now.sequence().spinFlips()));
    double limit = 2 * now.spins().rho();
    return Double.isFinite(longest)
        ? Math.max(now.duration(), 1.25 * (limit < 3 * longest ? limit : longest))
        : now.duration();
  }
}
