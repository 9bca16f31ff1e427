package org.groverscope.figure.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.groverscope.ensemble.Distribution;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Population;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.OneCycle;

/** Figure 10: the Lorentzian gain of one cycle, above the distribution that it acts on. */
final class AmplificationFigure implements PaperFigure {
  private static final int SIZE = 12;
  private static final List<Double> WIDTHS = List.of(0x1p-4, 0x1p-2, 0x1p-1, 1.0);
  private static final double REACH = 3;
  private static final int BINS = 31;
  private static final Scenario INSTANCE = Scenario.of(new Instance.Drawn(SIZE, SIZE));

  /** Of some thousands of levels, one is marked each time that the curve has run this far. */
  private static final double MARKER_SPACING = 0.035;

  private record Gain(double imbalance, double factor) {}

  @Override
  public int number() {
    return 10;
  }

  @Override
  public String title() {
    return "The gain of one cycle";
  }

  @Override
  public String caption() {
    return "(a) The factor G by which one cycle multiplies a state's probability, against its S_z,"
        + " for one instance and four step widths. Markers are some of the simulated levels. Lines"
        + " are Lorentzians of width γ, G = (1 − 2c)² + 8c/(1 + 4S_z²/γ²), fitted to all levels"
        + " with the mean phasor c as the one free parameter. The peak stays near 9 while γ is well"
        + " inside the distribution below. (b) The probability density of S_z at the start: its"
        + " mean over random instances, with one standard deviation shaded, and a Gaussian of"
        + " width √(n/12) = 1.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Size", "n = k = " + SIZE),
        new Fact("(a)", "one instance, T = 1, no decay"),
        new Fact("(b)", Words.instances(instances(quality)) + ", with no postselection"));
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of("In (b), " + Words.instead(AmplificationFigure::instances) + " instances.");
  }

  @Override
  public List<FigureLink> links() {
    return List.of(new FigureLink.Explore("This instance at γ = 0.25", oneCycle(0x1p-2)));
  }

  @Override
  public Plate blank() {
    return Plate.blank(36, 35);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Panels panels =
        Panels.builder(heading())
            .row(1.45, Panel.of(gains(job.quiet())).titled())
            .row(1, Panel.of(start(ensembles.quality(), job)).titled())
            .build();
    return blank().with(panels);
  }

  private static int instances(Quality quality) {
    return quality.pick(1000, 10_000);
  }

  private static Scenario oneCycle(double gamma) {
    return INSTANCE.with(s -> s.gamma(new StepWidth.Fixed(gamma)).steps(OptionalInt.of(1)));
  }

  private static Chart gains(Job job) {
    ChartBuilder chart = chart("Gain", Axis.linear("G").range(0, 9.5)).legendHeading("γ =");
    Simulator simulator = new Simulator();
    double[] places = Samples.even(-REACH, REACH, 1201);
    List<String> peaks = new ArrayList<>();
    for (int i = 0; i < WIDTHS.size(); i++) {
      double gamma = WIDTHS.get(i);
      List<Gain> gains =
          simulator.run(oneCycle(gamma), job).search().levelAmplitudes(2, job).entrySet().stream()
              .map(level -> new Gain(level.getKey(), Math.pow(level.getValue().abs(), 2)))
              .toList();
      double phasor = fit(gains, gamma);
      List<Gain> marked = thinned(gains);
      Pen pen = Pen.family(i, WIDTHS.size()).weight(0.7);
      String name = Notation.number(gamma);
      chart
          .line(
              name + ", fit",
              places,
              Samples.map(places, s -> OneCycle.gain(2 * s / gamma, phasor, 0)),
              pen.unmarked().unlisted())
          .markers(
              name, Samples.of(marked, Gain::imbalance), Samples.of(marked, Gain::factor), pen);
      peaks.add(Notation.number(OneCycle.gain(0, phasor, 0)) + " for γ = " + name);
    }
    return chart.description("The gain at Sz = 0 is " + String.join(", ", peaks) + ".").build();
  }

  /** The mean phasor χ̄ of least squares. */
  private static double fit(List<Gain> gains, double gamma) {
    UnivariateFunction misfit =
        phasor ->
            gains.stream()
                .mapToDouble(
                    gain -> gain.factor() - OneCycle.gain(2 * gain.imbalance() / gamma, phasor, 0))
                .map(residual -> residual * residual)
                .sum();
    // The offset (1 − 2χ̄)² is the same at χ̄ and 1 − χ̄, so the misfit has two dips.
    return Stream.of(new SearchInterval(-1, 0.5), new SearchInterval(0.5, 1))
        .map(
            interval ->
                new BrentOptimizer(1e-10, 1e-12)
                    .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(misfit),
                        GoalType.MINIMIZE,
                        interval))
        .min(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
        .orElseThrow()
        .getPoint();
  }

  /** Levels at even distances along the curve, outwards from zero on both sides. */
  private static List<Gain> thinned(List<Gain> gains) {
    Deque<Gain> kept = new ArrayDeque<>();
    for (Gain gain : gains) {
      if (gain.imbalance() == 0) {
        kept.add(gain);
      } else if (gain.imbalance() > 0 && distance(kept.getLast(), gain) > MARKER_SPACING) {
        kept.addFirst(new Gain(-gain.imbalance(), gain.factor()));
        kept.addLast(gain);
      }
    }
    return List.copyOf(kept);
  }

  /** In widths of the plot, which is about three times as wide as it is high. */
  private static double distance(Gain from, Gain to) {
    return Math.hypot(
        (to.imbalance() - from.imbalance()) / (2 * REACH),
        (to.factor() - from.factor()) / (3 * OneCycle.LARGEST_GAIN));
  }

  private static Chart start(Quality quality, Job job) {
    double[] centres = Samples.even(-REACH, REACH, BINS);
    double[] edges = Samples.edges(centres);
    Population population = Population.of(SIZE, SIZE, instances(quality)).withGoal(Goal.BEST);
    List<double[]> tails =
        Ensemble.draw(population, job.part(0, 0.3))
            .map(
                member -> Samples.map(edges, member.spectrum(0, job.quiet())::shareFrom),
                job.part(0.3, 1));
    List<Distribution> densities =
        IntStream.range(0, BINS)
            .mapToObj(
                bin ->
                    Distribution.of(
                        tails.size(),
                        i -> (tails.get(i)[bin] - tails.get(i)[bin + 1]) / (edges[1] - edges[0])))
            .toList();
    double[] places = Samples.even(-REACH, REACH, 121);
    NormalDistribution gaussian = new NormalDistribution(0, Math.sqrt(SIZE / 12.0));
    Pen pen = Pen.of(Ink.STATE).weight(0.8);
    return chart("At the start", Axis.linear("density").from(0))
        .band(
            "simulated",
            centres,
            Samples.of(densities, density -> density.mean() - density.standardDeviation()),
            Samples.of(densities, density -> density.mean() + density.standardDeviation()),
            pen)
        .markers("simulated", centres, Samples.of(densities, Distribution::mean), pen)
        .line(
            "Gaussian",
            places,
            Samples.map(places, gaussian::density),
            Pen.of(Ink.ORACLE).weight(0.7))
        .description(
            "The start distribution is close to a Gaussian of width 1; its density at zero is %s."
                .formatted(Notation.number(densities.get(BINS / 2).mean())))
        .build();
  }

  private static ChartBuilder chart(String title, Axis y) {
    return Chart.builder(title, Axis.linear("S_z").range(-REACH, REACH), y).margins(4, 0);
  }
}
