package org.groverscope.figure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/** Amplitudes as bars with their mean: a query flips the marked ones, a diffusion reflects all. */
public final class AmplitudeChart {
  private static final double HALF_WIDTH = 0.42;
  private static final int MOST_NAMED_QUBITS = 5;
  private static final double TALLEST_LINEAR = 8;

  private AmplitudeChart() {}

  /** The state whose bar stands at a place on the horizontal axis. */
  public static Optional<String> stateAt(Instance.TwoPhase model, double x) {
    List<String> shown = AmplitudeMotion.shownStates(model);
    int place = (int) Math.round(x);
    return place >= 0 && place < shown.size() ? Optional.of(shown.get(place)) : Optional.empty();
  }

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
        moment.run().scenario().hasWeights() ? "Solutions" : "Marked",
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
    if (!moment.run().scenario().hasWeights() && !context.shots().isEmpty()) {
      chart.note(tally(context.shots()), Text.Anchor.BOTTOM_LEFT, Pen.of(Ink.TEXT));
    }
    return chart
        .numbers(table(motion, moment.run(), context))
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

  /** The textbook problem has no scale to put an outcome on. */
  private static String tally(List<Outcome> shots) {
    long hits =
        shots.stream()
            .filter(shot -> shot instanceof Outcome.Found found && found.solution())
            .count();
    return shots.size() == 1
        ? "Measured: " + (hits == 1 ? "a marked state" : "an unmarked state")
        : "%s of %s shots found a marked state".formatted(hits, shots.size());
  }

  /** Each bit string stands in a ket, or a spreadsheet would read 011 as eleven. */
  private static Table table(AmplitudeMotion motion, Run run, ViewContext context) {
    List<Table.Row> rows = new ArrayList<>();
    for (AmplitudeMotion.State state : motion.states()) {
      Complex value = state.now();
      rows.add(
          Table.Row.of(
              "|" + state.bits() + "⟩",
              state.solution() ? 1 : 0,
              value.getReal(),
              value.getImaginary(),
              Math.scalb(value.abs() * value.abs(), -run.size())));
    }
    if (context.shows(Detail.MEAN)) {
      rows.add(
          Table.Row.of(
              "Mean",
              Double.NaN,
              motion.mean().getReal(),
              motion.mean().getImaginary(),
              Double.NaN));
    }
    return new Table(List.of("solution", "Re √N c", "Im √N c", "probability"), rows);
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
    boolean weights = run.scenario().hasWeights();
    boolean named =
        run.scenario().instance() instanceof Instance.TwoPhase model && !model.marked().isEmpty();
    for (int i = 0; i < count; i++) {
      AmplitudeMotion.State state = motion.states().get(i);
      if (run.size() <= MOST_NAMED_QUBITS || (named && state.solution())) {
        ticks.add(new Axis.Tick(i, state.bits()));
      }
    }
    String which =
        motion.sampled()
            ? count + " of the " + Notation.power(2, run.size()) + " states"
            : "All " + count + " states";
    String order = weights && context.shows(Detail.ORDER) ? ", in order of S_z" : "";
    return Axis.linear(
            which + order + (ticks.isEmpty() || !weights ? "" : "; first weight leftmost"))
        .range(-0.7, count - 0.3)
        .ticks(ticks);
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
