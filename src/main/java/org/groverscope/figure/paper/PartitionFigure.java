package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.ensemble.Curves;
import org.groverscope.ensemble.Distribution;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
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

/** Figure 3: the search with a step of one least significant bit. */
final class PartitionFigure implements PaperFigure {
  private static final int SIZE = 8;
  private static final List<Integer> BIT_DEPTHS = List.of(4, 8, 12);
  private static final List<Integer> SOLUTION_COUNTS = List.of(2, 4, 6);
  private static final int STEPS = 24;
  private static final Protocol LSB = Protocol.standard(StepWidth.Named.LSB);

  private static final MapPlan LSB_MAP = MapPlan.DEFAULT.withWidth(MapPlan.Width.LSB);

  private static final List<Pen> DEPTH_PENS =
      List.of(
          Pen.of(Ink.STATE).marker(Marker.SQUARE),
          Pen.of(Ink.ORACLE).marker(Marker.CIRCLE),
          Pen.of(Ink.SOLUTION).marker(Marker.DIAMOND));

  private static final List<Pen> COUNT_PENS =
      List.of(
          Pen.of(Ink.ORACLE).marker(Marker.TRIANGLE),
          Pen.of(Ink.SOLUTION).marker(Marker.CIRCLE),
          Pen.of(Ink.CAPTURE).marker(Marker.STAR));

  @Override
  public int number() {
    return 3;
  }

  @Override
  public String title() {
    return "Number partitioning";
  }

  @Override
  public String caption() {
    return "The step is one least significant bit wide, γ = 2^{−k}. (a) The mean success"
        + " probability swings with the number of queries T; the bands are one standard deviation"
        + " over the instances. (b.i) T_{opt}, the T that finds a solution in the fewest queries,"
        + " repeats included. (b.ii) T_{opt} along n = k, for all instances and for those with"
        + " N_A = 2, 4 or 6 solutions, against (π/4)√(N/N_A) (dashed) and a line ∝ N (dotted)."
        + " Diamonds are the median speedup Q, with its quartiles. (c) The median success"
        + " probability at T_{opt} is of order one throughout, and highest in the hard phase, above"
        + " the critical bit depth k_c.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Step width", "γ = 2^{−k}, with echo"),
        new Fact("(a)", "n = " + SIZE + ", " + Words.instances(curveInstances(quality))),
        Grid.RANGE,
        Words.ensemble(quality.instances()));
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(
        "%s; in (a), %s."
            .formatted(
                Words.fewer(Quality::instances), Words.instead(PartitionFigure::curveInstances)));
  }

  @Override
  public List<FigureLink> links() {
    return List.of(
        new FigureLink.Explore(
            "One instance, n = k = " + SIZE,
            Scenario.of(new Instance.Drawn(SIZE, SIZE))
                .with(s -> s.gamma(StepWidth.Named.LSB).steps(OptionalInt.of(STEPS)))),
        new FigureLink.Regimes("The map of (b.i)", new MapChoice(LSB_MAP, Quantity.STEPS)),
        new FigureLink.Regimes("The map of (c)", new MapChoice(LSB_MAP, Quantity.SUCCESS)));
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 42);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Quality quality = ensembles.quality();
    Stages stages = new Stages(job, 1, 10, 5);
    Chart success = success(quality, stages.next());
    Grid<Performance> grid =
        Grid.over(quality.instances(), stages.next(), cell -> cell.evaluate(LSB, job.quiet()));
    Chart scaling = scaling(grid.diagonal(), stages.next());
    Chart steps =
        grid.map("Best number of queries", Axis.log2("T_{opt}"), Performance::queries).build();
    Chart best =
        Grid.withBoundary(
                grid.map(
                    "Success at the best T",
                    Axis.linear("P_{opt}"),
                    cell -> cell.success().median()))
            .build();
    Panels panels =
        Panels.builder(heading())
            .row(
                1,
                Panel.of(success).lettered("a").titled().width(1.45),
                Panel.of(steps).lettered("b.i").titled())
            .row(
                1,
                Panel.of(scaling).lettered("b.ii").titled().width(1.45),
                Panel.of(best).lettered("c").titled())
            .build();
    return blank().with(panels).stackedAt(19);
  }

  private static int curveInstances(Quality quality) {
    return quality.pick(500, 5000);
  }

  private static Chart success(Quality quality, Job job) {
    double[] steps = Samples.whole(0, STEPS);
    ChartBuilder chart =
        Chart.builder(
                "Success at n = " + SIZE, Axis.integer("T"), Axis.linear("P_T").range(0, 1.05))
            .margins(4, 0);
    List<String> peaks = new ArrayList<>();
    for (int i = 0; i < BIT_DEPTHS.size(); i++) {
      Population population = Population.of(SIZE, BIT_DEPTHS.get(i), curveInstances(quality));
      Curves curves = Ensemble.draw(population, job.quiet()).curves(LSB, STEPS, job.quiet());
      String name = "k = " + BIT_DEPTHS.get(i);
      double[] mean = curves.each(Distribution::mean);
      chart
          .band(
              name,
              steps,
              curves.each(p -> p.mean() - p.standardDeviation()),
              curves.each(p -> p.mean() + p.standardDeviation()),
              DEPTH_PENS.get(i))
          .line(name, steps, mean, DEPTH_PENS.get(i).weight(0.85));
      peaks.add(Notation.fixed(StatUtils.max(mean), 2) + " for " + name);
    }
    return chart
        .description("The mean success probability peaks at " + String.join(", ", peaks) + ".")
        .build();
  }

  private static Chart scaling(List<Performance> all, Job job) {
    double[] states = Samples.of(all, cell -> Math.scalb(1.0, cell.population().size()));
    double[] speedups = Samples.of(all, cell -> cell.speedup().median());
    double[] lower = Samples.of(all, cell -> cell.speedup().lowerQuartile());
    double[] upper = Samples.of(all, cell -> cell.speedup().upperQuartile());
    ChartBuilder chart =
        Chart.builder(
                "Scaling along n = k", Axis.log2("N"), Axis.log10("T_{opt} and Q").range(0.7, 2000))
            .margins(4, 0);
    Stages stages = Stages.doubling(job, SOLUTION_COUNTS.size());
    for (int i = 0; i < SOLUTION_COUNTS.size(); i++) {
      int count = SOLUTION_COUNTS.get(i);
      List<Performance> selected =
          Parallel.map(
              all.size(),
              stages.next(),
              cell ->
                  Ensemble.draw(all.get(cell).population().withSolutions(count), job.quiet())
                      .evaluate(LSB, job.quiet()));
      Pen pen = COUNT_PENS.get(i);
      chart
          .line(
              "(π/4)√(N/" + count + ")",
              states,
              Samples.map(states, n -> Math.PI / 4 * Math.sqrt(n / count)),
              pen.unmarked().dashed().weight(0.6).unlisted())
          .markers("N_A = " + count, states, Samples.of(selected, Performance::queries), pen);
    }
    Pen speedup = Pen.of(Ink.STATE).marker(Marker.DIAMOND);
    int last = all.size() - 1;
    return chart
        .markers(
            "all",
            states,
            Samples.of(all, Performance::queries),
            Pen.of(Ink.TEXT).marker(Marker.SQUARE).weight(0.7))
        .errorBars("Q", states, lower, upper, speedup)
        .markers("Q", states, speedups, speedup)
        .line(
            "∝ N", states, Samples.map(states, n -> n / states[0]), Pen.of(Ink.REFERENCE).dotted())
        .description(
            "At N = %s the best T is %s and the median speedup is %s; both grow as √N."
                .formatted(
                    Notation.number(states[last]),
                    Notation.number(all.get(last).queries()),
                    Notation.number(speedups[last])))
        .build();
  }
}
