package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Tuning;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.figure.paper.PaperFigure.Fact;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * One size n = k against the interaction-to-decay ratio, with γ tuned at each ρ.
 *
 * @param ideal the same instances under the ideal oracle
 */
record DecayScan(int size, List<Performance> tuned, Performance ideal) {
  static final List<Integer> SIZES = List.of(4, 6, 8, 10);
  static final double LEAST_RHO = 1e1;
  static final double MOST_RHO = 1e7;
  static final String FEWER =
      Words.fewer(Quality::instances) + ", and one ρ a decade instead of two";

  /** The plane in which the scan of the largest size follows the ridge. */
  static final FigureLink MAP =
      new FigureLink.Regimes(
          "Q over (γ, ρ)",
          MapPlan.DEFAULT.withPlane(Plane.WIDTH_AND_DECAY).withSize(Collections.max(SIZES)));

  static List<DecayScan> all(Quality quality, Job job) {
    double[] ratios = Samples.geometric(LEAST_RHO, MOST_RHO, quality.pick(7, 13));
    Protocol ideal = Protocol.standard(StepWidth.Named.IDEAL);
    Stages stages = Stages.doubling(job, SIZES.size());
    List<DecayScan> scans = new ArrayList<>();
    for (int size : SIZES) {
      Ensemble ensemble =
          Ensemble.draw(Population.of(size, size, quality.instances()), job.quiet());
      List<Performance> tuned =
          Parallel.map(
              ratios.length,
              stages.next(),
              i -> Tuning.bestGamma(ensemble, ideal.withRho(ratios[i]), job.quiet()));
      scans.add(new DecayScan(size, tuned, ensemble.evaluate(ideal, job.quiet())));
    }
    return scans;
  }

  static List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("Sizes", "n = k = " + Words.list(SIZES)),
        new Fact("Step width", "the γ of greatest median Q at each ρ"),
        Words.ensemble(quality.instances()));
  }

  /** A chart against ρ, with a legend for the sizes. */
  static ChartBuilder chart(String title, Axis y) {
    return Chart.builder(title, Axis.log10("ρ"), y).legendHeading("n = k =");
  }

  double[] ratios() {
    return each(point -> point.protocol().rho());
  }

  double[] each(ToDoubleFunction<Performance> value) {
    return Samples.of(tuned, value);
  }

  /** How a value runs along the scan, in plain words. */
  String describe(String what, ToDoubleFunction<Performance> value) {
    double[] values = each(value);
    return "For n = k = %s, %s goes from %s at ρ = %s to %s at ρ = %s."
        .formatted(
            size,
            what,
            Notation.number(values[0]),
            Notation.number(LEAST_RHO),
            Notation.number(values[values.length - 1]),
            Notation.number(MOST_RHO));
  }

  String name() {
    return String.valueOf(size);
  }

  /** This size's colour. */
  Pen pen() {
    return Pen.ramp(SIZES.indexOf(size), SIZES.size());
  }

  /** This size's colour and marker. */
  Pen marked() {
    return Pen.family(SIZES.indexOf(size), SIZES.size());
  }
}
