package org.groverscope.figure.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.figure.hardware.ApparatusFigure;
import org.groverscope.figure.run.BalanceFigure;
import org.groverscope.hardware.PlatformType;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/** Figure 1: one cycle of the search, the problem, the phase step and the couplings. */
final class SetupFigure implements PaperFigure {
  private static final Instance.Typed WEIGHTS = Instance.Typed.of(19, 17, 13, 9, 6);

  private static final Scenario SCENARIO =
      Scenario.of(WEIGHTS).with(s -> s.gamma(StepWidth.Named.IDEAL));

  /** The phase is drawn this many step widths to each side. */
  private static final double REACH = 4;

  @Override
  public int number() {
    return 1;
  }

  @Override
  public String title() {
    return "The idea";
  }

  @Override
  public String caption() {
    return "(a) One cycle of Grover's search, shown by the amplitude of each basis state. The"
        + " oracle U turns the solutions (green) upside down. The diffusion V reflects every"
        + " amplitude about the mean (dashed), which leaves the solutions taller. (b) Number"
        + " partitioning: share out the weights so that a scale balances, S_z = 0. (c) The"
        + " generalized oracle gives each state a phase Φ_γ(S_z), a step of width γ that passes"
        + " through π at balance. (d) The weights are the couplings of the spins to one ancilla:"
        + " (d.i) a central spin, such as a Rydberg atom, or (d.ii) the light in a cavity. Each line is as"
        + " thick as its coupling.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Weights", Words.list(WEIGHTS.weights())),
        new Fact("(a)", "the ideal oracle; states in order of S_z"),
        new Fact("(c)", "Φ_γ = 2 arctan(2S_z/γ) + π"));
  }

  @Override
  public List<FigureLink> links() {
    return List.of(new FigureLink.Explore("These weights", SCENARIO));
  }

  @Override
  public Plate blank() {
    return Plate.blank(68, 33);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Run run = new Simulator().run(SCENARIO, job);
    Spectrum spectrum = run.spectrum().orElseThrow();
    List<Double> couplings = spectrum.problem().couplings();
    Figure scale = new BalanceFigure(spectrum.problem(), spectrum.closestSubset());
    Figure spin = new ApparatusFigure(PlatformType.RYDBERG, couplings, false);
    Figure boson = new ApparatusFigure(PlatformType.OPTICAL, couplings, false);
    Panels panels =
        Panels.builder(heading())
            .row(
                1,
                Panel.of(amplitudes(run.frame(0, job), "The start, |ψ_0⟩")).titled(),
                Panel.of(amplitudes(run.frame(1, job), "After the oracle U")).unlettered().titled(),
                Panel.of(amplitudes(run.frame(2, job), "After the diffusion V"))
                    .unlettered()
                    .titled())
            .row(
                1.05,
                Panel.of(scale).titled("A perfect partition").width(1.2),
                Panel.of(phase()).titled().width(1.1),
                Panel.of(spin).lettered("d.i").titled("Central spin"),
                Panel.of(boson).lettered("d.ii").titled("Central boson").width(1.25))
            .build();
    return blank().with(panels);
  }

  private static Chart amplitudes(Frame frame, String title) {
    List<Frame.Amplitude> states = frame.amplitudes();
    ChartBuilder chart =
        Chart.builder(
                title,
                Axis.integer("basis state x").range(0, states.size() + 1).ticks(List.of()),
                Axis.linear("√N c_x").range(-1.3, 3))
            .withoutLegend();
    double success = 0;
    for (boolean solution : new boolean[] {false, true}) {
      double[] places =
          IntStream.rangeClosed(1, states.size())
              .filter(x -> states.get(x - 1).solution() == solution)
              .asDoubleStream()
              .toArray();
      double[] heights = Samples.map(places, x -> states.get((int) x - 1).value().getReal());
      chart.bars(
          solution ? "solutions" : "others",
          Samples.map(places, x -> x - 0.36),
          Samples.map(places, x -> x + 0.36),
          heights,
          solution ? Pen.of(Ink.SOLUTION) : Pen.of(Ink.REFERENCE).opacity(0.6));
      success = StatUtils.sumSq(heights) / states.size();
    }
    if (frame.position() > 0) {
      chart.horizontalRule(frame.mean().getReal(), "", Pen.of(Ink.STATE).dashed().weight(1.4));
    }
    String chance = Notation.probability(success);
    return chart
        .note("P = " + chance, Anchor.TOP_RIGHT, Pen.of(Ink.SOLUTION))
        .description(Markup.plain(title) + ": the chance of a solution is " + chance + ".")
        .build();
  }

  private static Chart phase() {
    double[] places = Samples.even(-REACH, REACH, 161);
    Oracle.Generalized oracle = new Oracle.Generalized(1, Double.POSITIVE_INFINITY);
    return Chart.builder(
            "The phase step", Axis.linear("S_z / γ"), Axis.phase("Φ_γ").range(0, 2 * Math.PI))
        .verticalSpan(-0.5, 0.5, "γ", Pen.of(Ink.CAPTURE))
        .line("phase", places, Samples.map(places, oracle::phase), Pen.of(Ink.ORACLE))
        .point(0, oracle.phase(0), "", Pen.of(Ink.SOLUTION).weight(0.8))
        .description("The phase rises from 0 to 2π in a step of width γ, and is π at Sz = 0.")
        .build();
  }
}
