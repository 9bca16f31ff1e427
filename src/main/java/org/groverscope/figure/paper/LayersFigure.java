package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Combs;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 6: the recursive algorithm's circuit, and the amplitudes in each layer of a real run. */
final class LayersFigure implements PaperFigure {
  private static final int SIZE = 12;
  private static final int BIT_DEPTH = 6;
  private static final int BITS_PER_LAYER = 2;
  private static final double GAMMA = 0x1p-4;
  private static final List<Integer> CYCLES = List.of(1, 1, 2);

  /** The stretch of S_z on show to each side: one tooth of the second comb, and a little more. */
  private static final double REACH = 0.29;

  private static final Scenario SCENARIO =
      Scenario.of(new Instance.Drawn(SIZE, BIT_DEPTH))
          .with(
              s ->
                  s.algorithm(Algorithm.RECURSIVE)
                      .recursion(
                          new Recursion(
                              BITS_PER_LAYER, Optional.of(new StepWidth.Fixed(GAMMA)), CYCLES)));

  @Override
  public int number() {
    return 6;
  }

  @Override
  public String title() {
    return "The recursive algorithm";
  }

  @Override
  public String caption() {
    return "Each layer ℓ looks at m more bits of the imbalance, with an oracle of the same"
        + " resolution. First comes the circuit. The reflection V_ℓ undoes all earlier layers, reflects"
        + " about |0⟩ and runs them again. Each layer's first plot has the amplitudes of a simulated run against S_z,"
        + " just after its first query. The modular oracle U_ℓ flips the states under the"
        + " teeth of its comb (shaded), and V_ℓ then inverts the survivors of the layer before"
        + " about their mean (dashed). Its second has what the T_ℓ cycles leave. The last layer"
        + " uses the ordinary oracle, whose one tooth is at S_z = 0.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Problem", "one instance, n = " + SIZE + ", k = " + BIT_DEPTH),
        new Fact("Bits per layer", "m = " + BITS_PER_LAYER),
        new Fact("Step width", "γ = " + Notation.binary(GAMMA)),
        new Fact("Cycles", Words.list(CYCLES)));
  }

  @Override
  public List<FigureLink> links() {
    return List.of(new FigureLink.Explore("This run", SCENARIO));
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 39);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Run run = new Simulator().run(SCENARIO, job);
    Combs combs = new Combs(run.spectrum().orElseThrow(), BITS_PER_LAYER, job);
    List<Panel> marked = new ArrayList<>();
    List<Panel> amplified = new ArrayList<>();
    for (int layer = 1; layer <= CYCLES.size(); layer++) {
      Layer view = new Layer(run, combs, layer);
      marked.add(Panel.of(view.marked(job)).unlettered().titled());
      amplified.add(Panel.of(view.amplified(job)).unlettered().titled());
    }
    Panels panels =
        Panels.builder(heading())
            .row(0.8, Panel.of(new RecursionCircuit(CYCLES.size(), false)).unlettered())
            .row(1, marked)
            .row(1, amplified)
            .build();
    Panels.Builder narrow =
        Panels.builder(heading())
            .row(1.25, Panel.of(new RecursionCircuit(CYCLES.size(), true)).unlettered());
    for (int i = 0; i < CYCLES.size(); i++) {
      narrow.row(1, marked.get(i), amplified.get(i));
    }
    return blank().with(panels).orNarrow(new Plate(narrow.build(), Plate.COLUMN, 55));
  }

  private record Layer(Run run, Combs combs, int layer) {
    Chart marked(Job job) {
      int position = 2 * run.schedule().cyclesBefore(layer) + 1;
      SortedMap<Double, Complex> flipped = amplitudes(position, job);
      // A reflection takes each amplitude as far to one side of the mean as it was to the other.
      double mean = (atZero(flipped) + atZero(amplitudes(position + 1, job))) / 2;
      double height = Math.abs(atZero(flipped));
      double[] places = Samples.even(-REACH, REACH, 929);
      double[] comb = Samples.map(places, s -> height * tooth(s));
      String title = "Layer %s: after the first U_%s".formatted(layer, layer);
      ChartBuilder chart =
          chart(title, Axis.linear("√N Re c_x").range(-1.3 * height, 1.3 * height))
              .band(
                  "comb",
                  places,
                  Samples.map(comb, y -> -y),
                  comb,
                  Pen.of(Ink.CAPTURE).opacity(1.6));
      return bars(chart, flipped)
          .horizontalRule(mean, "", Pen.of(Ink.PINNED).dashed().weight(1.4))
          .description(
              "Layer %s flips the states under its comb; the mean is then %s."
                  .formatted(layer, Notation.number(mean)))
          .build();
    }

    Chart amplified(Job job) {
      int cycles = CYCLES.get(layer - 1);
      int end = run.schedule().cyclesBefore(layer) + cycles;
      String success = Notation.probability(run.trajectory().success(end));
      String title = "After T_%s = %s: P = %s".formatted(layer, cycles, success);
      return bars(chart(title, Axis.linear("√N Re c_x")), amplitudes(2 * end, job))
          .description("Layer %s leaves a success probability of %s.".formatted(layer, success))
          .build();
    }

    /** The ancilla's Lorentzian response, |1 − χ|²/4. */
    private double tooth(double imbalance) {
      double response = run.oracle().deficit(combs.seenBy(layer, imbalance), false).abs() / 2;
      return response * response;
    }

    private SortedMap<Double, Complex> amplitudes(int position, Job job) {
      return run.search().levelAmplitudes(position, job).subMap(-REACH, REACH);
    }

    private ChartBuilder bars(ChartBuilder chart, SortedMap<Double, Complex> amplitudes) {
      double half = 0.3 * combs.spectrum().pitch();
      for (boolean candidate : new boolean[] {false, true}) {
        List<Map.Entry<Double, Complex>> levels =
            amplitudes.entrySet().stream()
                .filter(level -> (combs.seenBy(layer, level.getKey()) == 0) == candidate)
                .toList();
        chart.bars(
            candidate ? "under a tooth" : "other states",
            Samples.of(levels, level -> level.getKey() - half),
            Samples.of(levels, level -> level.getKey() + half),
            Samples.of(levels, level -> level.getValue().getReal()),
            candidate ? Pen.of(Ink.SOLUTION) : Pen.of(Ink.STATE).opacity(0.5));
      }
      return chart;
    }

    private static double atZero(SortedMap<Double, Complex> amplitudes) {
      return amplitudes.getOrDefault(0.0, Complex.ZERO).getReal();
    }

    private static ChartBuilder chart(String title, Axis y) {
      return Chart.builder(title, Axis.linear("S_z").range(-REACH, REACH), y)
          .margins(3.6, 0)
          .withoutLegend();
    }
  }
}
