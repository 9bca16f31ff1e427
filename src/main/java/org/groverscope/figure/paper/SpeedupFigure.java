package org.groverscope.figure.paper;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 4: the capture range, and the speedup across the phase transition. */
final class SpeedupFigure implements PaperFigure {
  private static final List<Double> QUANTILES = List.of(0.01, 0.25, 0.5, 0.75, 0.99);
  private static final int PROBLEM_BITS = 72;
  private static final List<Integer> SIZES_OF_CUT = List.of(3, 4, 6, 8, 9, 12, 18, 24);
  private static final Protocol CRITICAL = Protocol.standard(StepWidth.Named.CRITICAL);

  @Override
  public int number() {
    return 4;
  }

  @Override
  public String title() {
    return "Capture range and speedup";
  }

  @Override
  public String caption() {
    return "(a.i) The distribution of S_z after T_{opt} queries, over that at S_z = 0, with no"
        + " postselection. It falls to one half at the white lines: γ sets the range that is"
        + " amplified. (a.ii) The γ that reaches a given median P_{opt} follows γ_c, of"
        + " min(k_c, k) bits. (b.i) The median speedup Q at γ_c, with k_c (solid), k = n (dotted)"
        + " and nk = 72 (dashed). (b.ii) Its quantiles q along n = k, with lines ∝ √N. (b.iii) The"
        + " same quantiles along nk = 72, where Q peaks at the phase boundary; lines guide the eye. (b.iv)"
        + " The median Q for the best split of real-valued weights. It collapses once the"
        + " resolution k_{eff} = −log_2 γ passes k_c.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact(
            "(a.i)",
            "n = k = %s, %s"
                .formatted(
                    CapturePanels.SIZE,
                    Words.instances(CapturePanels.distributionInstances(quality)))),
        new Fact(
            "(a.ii)",
            Words.instances(CapturePanels.resolutionInstances(quality)) + " for each (n, k)"),
        new Fact("(b)", Words.instances(quality.instances()) + " for each point"),
        Grid.RANGE,
        new Fact("(b.iv)", "weights of " + Population.REAL_BIT_DEPTH + " bits"));
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(
        "%s; in (a.i), %s, and half as many widths; in (a.ii), %s."
            .formatted(
                Words.fewer(Quality::instances),
                Words.instead(CapturePanels::distributionInstances),
                Words.instead(CapturePanels::resolutionInstances)));
  }

  @Override
  public List<FigureLink> links() {
    return List.of(
        new FigureLink.Explore(
            "A wide step, n = k = " + CapturePanels.SIZE,
            Scenario.of(new Instance.Drawn(CapturePanels.SIZE, CapturePanels.SIZE))
                .with(s -> s.gamma(new StepWidth.Fixed(0x1p-3)))),
        new FigureLink.Regimes("The map of (b.i)", MapPlan.DEFAULT),
        new FigureLink.Regimes(
            "The map of (b.iv)", MapPlan.DEFAULT.withPlane(Plane.SIZE_AND_RESOLUTION)));
  }

  @Override
  public Plate blank() {
    return Plate.blank(70, 40);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Quality quality = ensembles.quality();
    Stages stages = new Stages(job, 3, 12, 3, 1, 1);
    Chart capture = CapturePanels.distribution(quality, stages.next());
    Chart resolution = CapturePanels.resolution(quality, stages.next());
    Grid<Performance> grid = ensembles.criticalGrid(stages.next());
    Panels panels =
        Panels.builder(heading())
            .row(
                1,
                Panel.of(capture).lettered("a.i").titled(),
                Panel.of(decisionMap(grid)).lettered("b.i").titled(),
                Panel.of(diagonal(grid.diagonal())).lettered("b.ii").titled())
            .row(
                1,
                Panel.of(resolution).lettered("a.ii").titled(),
                Panel.of(fixedSize(quality, stages.next())).lettered("b.iii").titled(),
                Panel.of(optimisationMap(quality, stages.next())).lettered("b.iv").titled())
            .build();
    return blank().with(panels).stackedAt(13.7);
  }

  private static Chart decisionMap(Grid<Performance> grid) {
    double[] sizes = Samples.even(Grid.LEAST - 0.5, Grid.MOST + 0.5, 57);
    Pen white = Grid.fixed(Color.WHITE);
    return Grid.withBoundary(
            grid.map("Perfect partition", Axis.log10("median Q"), cell -> cell.speedup().median()))
        .line("k = n", sizes, sizes, white.dotted())
        .line(
            "nk = " + PROBLEM_BITS,
            sizes,
            Samples.map(sizes, n -> PROBLEM_BITS / n),
            white.dashed())
        .build();
  }

  private static Chart diagonal(List<Performance> cut) {
    double[] states = Samples.of(cut, cell -> Math.scalb(1.0, cell.population().size()));
    ChartBuilder chart =
        Chart.builder("Along n = k", Axis.log2("N"), Axis.log10("Q")).legendHeading("q =");
    for (double q : QUANTILES) {
      double[] speedups = Samples.of(cut, cell -> cell.speedup().quantile(q));
      // The law is asymptotic, so it is laid through the larger half of the sizes.
      int half = states.length / 2;
      DoubleUnaryOperator law =
          Samples.through(
              Arrays.copyOfRange(states, half, states.length),
              Arrays.copyOfRange(speedups, half, states.length),
              Math::sqrt);
      String name = Notation.number(q);
      chart
          .line(
              "∝ √N, q = " + name,
              states,
              Samples.map(states, law),
              pen(q).unmarked().weight(0.5).unlisted())
          .markers(name, states, speedups, pen(q));
    }
    Performance last = cut.get(cut.size() - 1);
    return chart
        .description(
            "Along n = k every quantile of Q grows as √N; the median reaches %s at n = %s."
                .formatted(Notation.number(last.speedup().median()), last.population().size()))
        .build();
  }

  private static Chart fixedSize(Quality quality, Job job) {
    List<Performance> cut =
        Parallel.map(
            SIZES_OF_CUT.size(),
            job,
            i -> {
              int size = SIZES_OF_CUT.get(i);
              Population population = Population.of(size, PROBLEM_BITS / size, quality.instances());
              return Ensemble.draw(population, job.quiet()).evaluate(CRITICAL, job.quiet());
            });
    double[] sizes = Samples.of(SIZES_OF_CUT, size -> size);
    ChartBuilder chart =
        Chart.builder("Along nk = " + PROBLEM_BITS, Axis.integer("n"), Axis.log10("Q"));
    for (double q : QUANTILES) {
      chart.line(
          Notation.number(q), sizes, Samples.of(cut, cell -> cell.speedup().quantile(q)), pen(q));
    }
    Performance peak =
        Collections.max(cut, Comparator.comparingDouble(cell -> cell.speedup().median()));
    return chart
        .withoutLegend()
        .description(
            "Along nk = %s the median Q peaks at %s, for n = %s."
                .formatted(
                    PROBLEM_BITS,
                    Notation.number(peak.speedup().median()),
                    peak.population().size()))
        .build();
  }

  private static Chart optimisationMap(Quality quality, Job job) {
    double[] places = Samples.whole(Grid.LEAST, Grid.MOST);
    List<double[]> bySize =
        Parallel.map(
            places.length,
            job,
            i -> {
              Population population = Population.realValued((int) places[i], quality.instances());
              Ensemble ensemble = Ensemble.draw(population, job.quiet());
              return Samples.map(
                  places,
                  bits ->
                      ensemble
                          .evaluate(CRITICAL.withGamma(Math.pow(2, -bits)), job.quiet())
                          .speedup()
                          .median());
            });
    double[][] values = new double[places.length][];
    Arrays.setAll(values, row -> Samples.of(bySize, column -> column[row]));
    Axis colours = Axis.log10("median Q");
    return Grid.withBoundary(Grid.map("Best partition", "k_{eff}", values, colours)).build();
  }

  private static Pen pen(double quantile) {
    int index = QUANTILES.indexOf(quantile);
    return Pen.family(QUANTILES.size() - 1 - index, QUANTILES.size()).weight(0.7);
  }
}
