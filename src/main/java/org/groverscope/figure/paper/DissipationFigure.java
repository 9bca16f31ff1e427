package org.groverscope.figure.paper;

import java.util.List;
import java.util.Optional;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Tuning;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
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
import org.groverscope.theory.DecayScaling;

/** Figure 5: what ancilla decay leaves of the speedup. */
final class DissipationFigure implements PaperFigure {
  private static final double RHO = 1e3;

  @Override
  public int number() {
    return 5;
  }

  @Override
  public String title() {
    return "Dissipation";
  }

  @Override
  public String caption() {
    return "(a) The median speedup at an interaction-to-decay ratio ρ = 10^3, with γ tuned for each"
        + " (n, k). (b) The median speedup and its quartiles against ρ. It grows as ρ^{1/3} (the"
        + " analytic estimate, for n = 10) and then levels off towards that of the ideal oracle (dashed). (c) The"
        + " solutions' gain Q_1 in one cycle. Curves are the large-N theory, for a cavity of"
        + " cooperativity η = 10, 30, 100, …, 10^5 and without loss (dashed). Points are the"
        + " simulated mean without loss, with its standard deviation. (c, inset) The best gain and"
        + " its step width against η, from simulation (points) and theory (lines).";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("(a)", "ρ = 10^3, " + Words.instances(mapInstances(quality)) + " for each (n, k)"),
        new Fact("(b)", "n = k = " + Words.list(DecayScan.SIZES)),
        new Fact("(c)", "n = k = " + OneCyclePanels.SIZE + ", T = 1"),
        new Fact("(b) and (c)", Words.instances(quality.instances()) + " for each point"));
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(
        "%s; in (a), %s instances."
            .formatted(DecayScan.FEWER, Words.instead(DissipationFigure::mapInstances)));
  }

  @Override
  public List<FigureLink> links() {
    return List.of(
        new FigureLink.Explore(
            "One instance at ρ = " + Notation.power(10, 3),
            Scenario.of(new Instance.Drawn(10, 10))
                .with(
                    s ->
                        s.rho(RHO)
                            .gamma(new StepWidth.Fixed(DecayScaling.bestStepWidth(10, RHO))))),
        new FigureLink.Regimes(
            "The map of (a)", MapPlan.DEFAULT.withWidth(MapPlan.Width.BEST).withRho(RHO)),
        DecayScan.MAP);
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 42);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Quality quality = ensembles.quality();
    Stages stages = new Stages(job, 16, 3, 1);
    Protocol lossy = Protocol.standard(StepWidth.Named.CRITICAL).withRho(RHO);
    Grid<Double> grid =
        Grid.over(
            mapInstances(quality),
            stages.next(),
            ensemble -> Tuning.bestGamma(ensemble, lossy, job.quiet()).speedup().median());
    Chart map = Grid.withBoundary(grid.map("ρ = 10^3", Axis.linear("median Q"), q -> q)).build();
    Chart scaling = scaling(ensembles.decayScans(stages.next()));
    OneCyclePanels oneCycle = OneCyclePanels.draw(quality.instances(), stages.next());
    Panels panels =
        Panels.builder(heading())
            .row(1, Panel.of(map).titled(), Panel.of(scaling).titled().width(1.3))
            .row(
                1,
                Panel.of(oneCycle.gain(job)).titled().width(1.3),
                Panel.of(oneCycle.optimum(job)).lettered("c, inset").titled())
            .build();
    return blank().with(panels).stackedAt(19);
  }

  private static int mapInstances(Quality quality) {
    return quality.pick(50, 1000);
  }

  private static Chart scaling(List<DecayScan> scans) {
    ChartBuilder chart = DecayScan.chart("Speedup against decay", Axis.log10("Q"));
    double[] ends = {DecayScan.LEAST_RHO, DecayScan.MOST_RHO};
    for (DecayScan scan : scans) {
      chart
          .band(
              scan.name(),
              scan.ratios(),
              scan.each(point -> point.speedup().lowerQuartile()),
              scan.each(point -> point.speedup().upperQuartile()),
              scan.pen())
          .line(
              scan.name(),
              scan.ratios(),
              scan.each(point -> point.speedup().median()),
              scan.marked().weight(0.85))
          .line(
              "ideal, " + scan.name(),
              ends,
              Samples.map(ends, rho -> scan.ideal().speedup().median()),
              scan.pen().dashed().weight(0.6).unlisted());
    }
    DecayScan largest = scans.get(scans.size() - 1);
    double[] ratios = {1e2, 1e6};
    return chart
        .line(
            "∝ ρ^{1/3}",
            ratios,
            Samples.map(ratios, rho -> DecayScaling.bestSpeedup(largest.size(), rho)),
            Pen.of(Ink.TEXT).weight(0.7))
        .description(largest.describe("the median Q", point -> point.speedup().median()))
        .build();
  }
}
