package org.groverscope.figure.paper;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.moment.GeometricMean;
import org.apache.commons.math3.util.MathArrays;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Member;
import org.groverscope.ensemble.Parallel;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Tuning;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.PhaseTransition;

/** The step width as a capture range: the panels (a) of figure 4. */
final class CapturePanels {
  static final int SIZE = 6;
  static final List<Double> TARGETS = List.of(0.4, 0.6, 0.8);

  /** S_z is a multiple of this: half a bit, since totals may be odd. */
  private static final double PITCH = Math.scalb(1.0, -SIZE - 1);

  /** The levels on show to each side of zero. */
  private static final int REACH = 40;

  private static final double NARROWEST = -8;
  private static final double WIDEST = -1;

  /** Instances are summed this many at a time, to keep few of them in memory. */
  private static final int BATCH = 500;

  private CapturePanels() {}

  static int distributionInstances(Quality quality) {
    return quality.pick(2000, 50_000);
  }

  static int resolutionInstances(Quality quality) {
    return quality.pick(50, 1000);
  }

  /** P(S_z)/P(0) after T_opt(γ) steps, over instances with or without a solution. */
  static Chart distribution(Quality quality, Job job) {
    double[] exponents = Samples.even(NARROWEST, WIDEST, quality.pick(15, 29));
    double[] widths = Samples.map(exponents, x -> Math.pow(2, x));
    double[][] rows = distributions(widths, quality, job);
    double[] halfWidths = new double[widths.length];
    for (int i = 0; i < rows.length; i++) {
      double atZero = rows[i][REACH];
      rows[i] = Samples.map(rows[i], probability -> probability / atZero);
      halfWidths[i] = halfWidth(rows[i]);
    }
    double[] across = Samples.edges(Samples.even(-REACH * PITCH, REACH * PITCH, 2 * REACH + 1));
    double[] up = Samples.map(Samples.edges(exponents), x -> Math.pow(2, x));
    Pen contour = Grid.fixed(Color.WHITE).weight(0.8);
    return Chart.builder(
            "Capture range",
            Axis.linear("S_z").range(across[0], across[across.length - 1]),
            Axis.log2("γ").range(up[0], up[up.length - 1]))
        .heatMap(across, up, rows, Axis.linear("P(S_z) / P(0)").range(0, 1))
        .line("half height, left", Samples.map(halfWidths, s -> -s), widths, contour)
        .line("half height, right", halfWidths, widths, contour)
        .withoutLegend()
        .description(
            "The amplified range of Sz widens with γ: its half width is %s at γ = %s."
                .formatted(
                    Notation.number(halfWidths[widths.length / 2], 2),
                    Notation.number(widths[widths.length / 2], 2)))
        .build();
  }

  /** The resolution −log₂γ that reaches each target, averaged over cells of equal min(k_c, k). */
  static Chart resolution(Quality quality, Job job) {
    Protocol protocol = Protocol.standard(StepWidth.Named.CRITICAL);
    Grid<List<OptionalDouble>> grid =
        Grid.over(
            resolutionInstances(quality),
            job,
            ensemble -> Tuning.gammasReaching(ensemble, protocol, TARGETS, job.quiet()));
    double[] ends = {2, Grid.MOST - 1};
    ChartBuilder chart =
        Chart.builder("Step width needed", Axis.integer("min(k_c, k)"), Axis.log2("γ"))
            .legendHeading("P_{opt} =");
    for (int i = 0; i < TARGETS.size(); i++) {
      SortedMap<Double, GeometricMean> byBits = new TreeMap<>();
      for (Grid.Cell<List<OptionalDouble>> cell : grid.cells()) {
        double bits = Math.min(PhaseTransition.criticalBitDepth(cell.size()), cell.bitDepth());
        cell.result()
            .get(i)
            .ifPresent(
                gamma -> byBits.computeIfAbsent(bits, key -> new GeometricMean()).increment(gamma));
      }
      chart.markers(
          Notation.number(TARGETS.get(i)),
          Samples.of(List.copyOf(byBits.keySet()), bits -> bits),
          Samples.of(List.copyOf(byBits.values()), GeometricMean::getResult),
          Pen.family(TARGETS.size() - 1 - i, TARGETS.size()).weight(0.7));
    }
    return chart
        .line("γ_c", ends, Samples.map(ends, x -> Math.pow(2, -x)), Pen.of(Ink.REFERENCE))
        .description(
            "For each of three success probabilities, the step width that reaches it stays close to γc.")
        .build();
  }

  /** The sum of P(S_z) over the instances, indexed [γ][level]. */
  private static double[][] distributions(double[] widths, Quality quality, Job job) {
    // T_opt minimises a median cost, which is finite only among instances that have a solution.
    Ensemble soluble = Ensemble.draw(Population.of(SIZE, SIZE, 1000), job.quiet());
    Protocol protocol = Protocol.standard(StepWidth.Named.LSB);
    double[] steps =
        Samples.map(
            widths, gamma -> soluble.evaluate(protocol.withGamma(gamma), job.quiet()).queries());
    Population all = Population.of(SIZE, SIZE, distributionInstances(quality)).withGoal(Goal.BEST);
    List<Member> members = Ensemble.draw(all, job.quiet()).members();
    List<double[][]> batches =
        Parallel.map(
            members.size() / BATCH,
            job,
            batch -> sum(members.subList(batch * BATCH, (batch + 1) * BATCH), widths, steps, job));
    double[][] total = new double[widths.length][2 * REACH + 1];
    for (double[][] batch : batches) {
      Arrays.setAll(total, row -> MathArrays.ebeAdd(total[row], batch[row]));
    }
    return total;
  }

  private static double[][] sum(List<Member> members, double[] widths, double[] steps, Job job) {
    double[][] rows = new double[widths.length][2 * REACH + 1];
    for (Member member : members) {
      job.checkCancelled();
      Spectrum spectrum = member.spectrum(0, job.quiet());
      for (int i = 0; i < widths.length; i++) {
        double[] row = rows[i];
        int cycles = (int) steps[i];
        Oracle oracle = new Oracle.Generalized(widths[i], Double.POSITIVE_INFINITY);
        Search.standard(
                spectrum, oracle, Diffusion.IDEAL, Schedule.standard(cycles, true), job.quiet())
            .forEachLevel(
                2 * cycles,
                job.quiet(),
                (imbalance, start, probability, solution) -> {
                  int level = (int) Math.round(imbalance / PITCH);
                  if (Math.abs(level) <= REACH) {
                    row[REACH + level] += probability;
                  }
                });
      }
    }
    return rows;
  }

  /** Where a row first falls through ½, going out from zero; NaN if it never does. */
  private static double halfWidth(double[] row) {
    for (int level = 1; level <= REACH; level++) {
      double inner = row[REACH + level - 1];
      double outer = row[REACH + level];
      if (outer < 0.5) {
        return PITCH * (level - 1 + (inner - 0.5) / (inner - outer));
      }
    }
    return Double.NaN;
  }
}
