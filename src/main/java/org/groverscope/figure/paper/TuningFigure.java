package org.groverscope.figure.paper;

import java.util.List;
import java.util.Optional;
import org.groverscope.ensemble.Performance;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.DecayScaling;

/** Figure 12: the step width and the number of queries that serve best under decay. */
final class TuningFigure implements PaperFigure {
  @Override
  public int number() {
    return 12;
  }

  @Override
  public String title() {
    return "The best step under decay";
  }

  @Override
  public String caption() {
    return "The settings behind figure 5(b). (a) The step width of greatest median speedup, over"
        + " the critical width γ_c. (b) The number of queries that goes with it; dashed lines are"
        + " T_{opt} of the ideal oracle. Under strong decay one cycle with a wide step is best. As"
        + " ρ grows the step narrows, and the search runs for as long as the ideal one.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return DecayScan.parameters(quality);
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(DecayScan.FEWER + ".");
  }

  @Override
  public List<FigureLink> links() {
    StepWidth gamma = new StepWidth.Fixed(DecayScaling.bestStepWidth(10, 1e5));
    return List.of(
        new FigureLink.Explore(
            "One instance at ρ = " + Notation.power(10, 5),
            Scenario.of(new Instance.Drawn(10, 10)).with(s -> s.rho(1e5).gamma(gamma))),
        DecayScan.MAP);
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 25);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    ChartBuilder widths =
        DecayScan.chart("Step width", Axis.log10("γ_{opt} / γ_c"))
            .horizontalRule(1, "", Pen.of(Ink.REFERENCE).dotted());
    ChartBuilder steps = DecayScan.chart("Queries", Axis.integer("T_{opt}").from(0));
    double[] ends = {DecayScan.LEAST_RHO, DecayScan.MOST_RHO};
    List<DecayScan> scans = ensembles.decayScans(job);
    for (DecayScan scan : scans) {
      double critical = StepWidth.Named.CRITICAL.of(scan.size(), scan.size());
      Pen pen = scan.marked().weight(0.85);
      widths.line(scan.name(), scan.ratios(), scan.each(point -> point.gamma() / critical), pen);
      steps
          .line(
              "ideal, " + scan.name(),
              ends,
              Samples.map(ends, rho -> scan.ideal().queries()),
              scan.pen().dashed().weight(0.6).unlisted())
          .line(scan.name(), scan.ratios(), scan.each(Performance::queries), pen);
    }
    DecayScan largest = scans.get(scans.size() - 1);
    widths.description(largest.describe("the best γ", Performance::gamma));
    steps.description(largest.describe("the best T", Performance::queries));
    Panels panels =
        Panels.builder(heading())
            .row(1, Panel.of(widths.build()).titled(), Panel.of(steps.build()).titled())
            .build();
    return blank().with(panels).stackedAt(22);
  }
}
