package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Tuning;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.DecayScaling;

/** Figure 8: the diffusion made from the generalized oracle, against the perfect one. */
final class DiffusionFigure implements PaperFigure {
  @Override
  public int number() {
    return 8;
  }

  @Override
  public String title() {
    return "An imperfect diffusion";
  }

  @Override
  public String caption() {
    return "The inversion about the mean can be built from the same gate as the oracle, with all"
        + " weights equal and a target of zero. (a) The median speedup against ρ with the"
        + " perfect diffusion (solid) and with this generalized one (dashed, open markers), which"
        + " has a step width γ_d and decay of its own. (b) The share of the speedup that this costs."
        + " The step need only tell whole numbers apart, so the cost is small unless decay is strong.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    List<Fact> facts = new ArrayList<>(DecayScan.parameters(quality));
    facts.add(new Fact("Diffusion", "γ_d tuned on the first " + Words.instances(pilot(quality))));
    return facts;
  }

  @Override
  public Optional<String> reduction() {
    return Optional.of(
        "%s; γ_d is tuned on %s of them instead of %s."
            .formatted(DecayScan.FEWER, pilot(Quality.QUICK), pilot(Quality.FULL)));
  }

  @Override
  public List<FigureLink> links() {
    StepWidth gamma = new StepWidth.Fixed(DecayScaling.bestStepWidth(8, 1e4));
    Diffusion diffusion = DiffusionKind.GENERALIZED.with(Optional.empty());
    return List.of(
        new FigureLink.Explore(
            "Generalized diffusion, n = k = 8",
            Scenario.of(new Instance.Drawn(8, 8))
                .with(s -> s.rho(1e4).gamma(gamma).diffusion(diffusion))));
  }

  @Override
  public Plate blank() {
    return Plate.blank(Plate.WIDE, 26);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    Stages stages = new Stages(job, 6, 1, 2, 8, 40);
    ChartBuilder chart = DecayScan.chart("Speedup with either diffusion", Axis.log10("median Q"));
    ChartBuilder lost =
        DecayScan.chart("Its cost", Axis.linear("speedup lost (%)").from(0)).withoutLegend();
    double worst = 0;
    for (DecayScan scan : ensembles.decayScans(stages.next())) {
      double[] perfect = scan.each(point -> point.speedup().median());
      double[] generalized = generalized(scan, ensembles.quality(), stages.next());
      chart
          .line(scan.name(), scan.ratios(), perfect, scan.pen().weight(0.8))
          .line(
              scan.name() + ", generalized",
              scan.ratios(),
              generalized,
              scan.marked().open().dashed().weight(0.8).unlisted());
      double[] percent =
          Samples.map(MathArrays.ebeDivide(generalized, perfect), kept -> 100 * (1 - kept));
      lost.line(scan.name(), scan.ratios(), percent, scan.marked().open().dashed().weight(0.8));
      worst = Math.max(worst, StatUtils.max(percent));
    }
    double[] none = {};
    Pen key = Pen.of(Ink.MUTED).weight(0.8);
    chart
        .line("perfect", none, none, key)
        .line("generalized", none, none, key.dashed().marker(Marker.CIRCLE).open())
        .description("The speedup grows with ρ for each size, with either diffusion.");
    lost.description(
        "The generalized diffusion takes at most %s%% of it.".formatted(Notation.fixed(worst, 0)));
    return blank()
        .with(
            Panels.builder(heading())
                .row(
                    1, Panel.of(chart.build()).titled().width(1.4), Panel.of(lost.build()).titled())
                .build())
        .stackedAt(22);
  }

  private static int pilot(Quality quality) {
    return quality.pick(11, 101);
  }

  /** The median speedups at the oracle's step widths of the scan. */
  private static double[] generalized(DecayScan scan, Quality quality, Job job) {
    Ensemble ensemble = Ensemble.draw(scan.ideal().population(), job.quiet());
    Ensemble few = ensemble.first(pilot(quality));
    List<Performance> points =
        Parallel.map(
            scan.tuned().size(),
            job,
            i -> {
              Protocol perfect = scan.tuned().get(i).protocol();
              Protocol tuned = Tuning.bestDiffusionGamma(few, perfect, job.quiet()).protocol();
              return ensemble.evaluate(tuned, job.quiet());
            });
    return Samples.of(points, point -> point.speedup().median());
  }
}
