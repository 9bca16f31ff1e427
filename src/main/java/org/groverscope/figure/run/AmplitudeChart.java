package org.groverscope.figure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/** Amplitudes as bars with their mean: a query flips the marked ones, a diffusion reflects all. */
final class AmplitudeChart {
  private static final double HALF_WIDTH = 0.42;
  private static final int MOST_NAMED_QUBITS = 4;
  private static final double TALLEST_LINEAR = 8;

  private AmplitudeChart() {}

  static Chart of(Moment moment, ViewContext context) {
    AmplitudeMotion motion = AmplitudeMotion.of(moment);
    List<AmplitudeMotion.State> states = motion.states();
    Oracle oracle = moment.run().oracle();
    boolean complex =
        moment.run().scenario().diffusion().isDense()
            || !(oracle instanceof Oracle.Ideal || oracle.equals(new Oracle.TwoPhase(0)));
    Axis y = valueAxis(complex ? "Re √N c" : "√N c", motion, moment.run());
    ChartBuilder chart =
        Chart.builder(RunView.AMPLITUDES.title(), stateAxis(motion, moment.run(), context), y);
    // In the laboratory's slow motion the ghosts stay long enough to need a name.
    boolean slow = context.layout().timebase() == Timebase.LAB;
    if (motion.moving() || slow) {
      Pen ghost = Pen.of(Ink.REFERENCE).opacity(0.3);
      bars(
          chart,
          "Before",
          states,
          state -> motion.moving(),
          AmplitudeMotion.State::from,
          slow ? ghost : ghost.unlisted());
    }
    bars(
        chart,
        "Others",
        states,
        state -> !state.solution(),
        AmplitudeMotion.State::now,
        Pen.of(Ink.STATE).opacity(0.5));
    bars(
        chart,
        "Solutions",
        states,
        AmplitudeMotion.State::solution,
        AmplitudeMotion.State::now,
        Pen.of(Ink.SOLUTION));
    if (complex) {
      chart.markers(
          "Im",
          IntStream.range(0, states.size()).asDoubleStream().toArray(),
          states.stream().mapToDouble(state -> state.now().getImaginary()).toArray(),
          Pen.of(Ink.MUTED).weight(0.35));
    }
    double mean = motion.mean().getReal();
    if (context.shows(Detail.MEAN)) {
      chart.line(
          "Mean",
          new double[] {-1, states.size()},
          new double[] {mean, mean},
          Pen.of(Ink.TEXT).dashed().weight(0.6));
    }
    return chart
        .description(
            "Amplitudes, in units of their starting value. The mean is %s. %s"
                .formatted(
                    Notation.fixed(mean, 2),
                    states.stream()
                        .filter(AmplitudeMotion.State::solution)
                        .findFirst()
                        .map(
                            state ->
                                "A solution has " + Notation.fixed(state.now().getReal(), 2) + ".")
                        .orElse("None is a solution.")))
        .build();
  }

  /** Where a solution grows so tall that it would flatten the rest, the axis turns logarithmic. */
  private static Axis valueAxis(String label, AmplitudeMotion motion, Run run) {
    double tallest = run.solutions() == 0 ? 1 : Math.sqrt(1 / run.solutionShare());
    double reach = 1.12 * Math.max(Math.max(1.6, tallest), motion.reach());
    if (tallest <= TALLEST_LINEAR) {
      return Axis.linear(label).range(-reach, reach);
    }
    List<Axis.Tick> ticks = new ArrayList<>(List.of(new Axis.Tick(0, "0")));
    for (double value = 1; value < reach; value *= 10) {
      ticks.add(new Axis.Tick(value, Notation.number(value)));
      ticks.add(new Axis.Tick(-value, Notation.number(-value)));
    }
    return Axis.symmetricLog(label, 1).range(-reach, reach).ticks(ticks);
  }

  private static Axis stateAxis(AmplitudeMotion motion, Run run, ViewContext context) {
    int count = motion.states().size();
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int i = 0; i < count && run.size() <= MOST_NAMED_QUBITS; i++) {
      int place = i;
      motion
          .states()
          .get(i)
          .subset()
          .ifPresent(subset -> ticks.add(new Axis.Tick(place, bits(subset, run.size()))));
    }
    String which =
        motion.sampled()
            ? count + " of the " + Notation.power(2, run.size()) + " states"
            : "All " + count + " states";
    String order =
        run.scenario().hasWeights() && context.shows(Detail.ORDER) ? ", in order of S_z" : "";
    return Axis.linear(which + order + (ticks.isEmpty() ? "" : "; first weight leftmost"))
        .range(-0.7, count - 0.3)
        .ticks(ticks);
  }

  /** The first weight leftmost, with 1 for "in the subset". */
  private static String bits(long subset, int size) {
    return IntStream.range(0, size)
        .mapToObj(bit -> Long.toString(subset >> bit & 1))
        .collect(Collectors.joining());
  }

  private static void bars(
      ChartBuilder chart,
      String name,
      List<AmplitudeMotion.State> states,
      Predicate<AmplitudeMotion.State> chosen,
      Function<AmplitudeMotion.State, Complex> value,
      Pen pen) {
    int[] places =
        IntStream.range(0, states.size()).filter(i -> chosen.test(states.get(i))).toArray();
    chart.bars(
        name,
        Arrays.stream(places).mapToDouble(i -> i - HALF_WIDTH).toArray(),
        Arrays.stream(places).mapToDouble(i -> i + HALF_WIDTH).toArray(),
        Arrays.stream(places).mapToDouble(i -> value.apply(states.get(i)).getReal()).toArray(),
        pen);
  }
}
