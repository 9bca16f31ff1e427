package org.groverscope.scenario.recursive;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.PeakSearch;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;

/**
 * The standard search that a recursive one is held against, on the same problem and with the same
 * ρ. As in the paper, its step is γ_c without decay, and with decay the one of the best speedup.
 */
public final class Rival {
  /** A step this many octaves wider than all the weights together marks every state alike. */
  private static final int SPARE_OCTAVES = 2;

  private Rival() {}

  /** The standard algorithm's scenario. It is the same for every m, γ and choice of cycles. */
  public static Scenario scenario(Run recursive) {
    double rho = recursive.step().map(Oracle.Generalized::rho).orElse(Double.POSITIVE_INFINITY);
    return recursive
        .scenario()
        .with(
            s ->
                s.algorithm(Algorithm.STANDARD)
                    .recursion(Recursion.DEFAULT)
                    .platform(Optional.empty())
                    .gamma(StepWidth.Named.CRITICAL)
                    .rho(rho)
                    .steps(OptionalInt.empty()));
  }

  /** Runs such a scenario, at the step width that suits its decay. */
  public static Run run(Scenario standard, Simulator simulator, Job job) {
    if (Double.isInfinite(standard.rho())) {
      return simulator.run(standard, job.quiet());
    }
    int size = standard.instance().size();
    double critical = StepWidth.Named.CRITICAL.of(size, standard.bitDepth().orElseThrow());
    DoubleFunction<Run> at =
        gamma -> simulator.run(standard.withStepWidth(new StepWidth.Fixed(gamma)), job.quiet());
    PeakSearch widths =
        PeakSearch.ofStepWidths(
            Math.getExponent(critical), Math.getExponent(size) + SPARE_OCTAVES, standard.rho());
    return at.apply(widths.peak(gamma -> at.apply(gamma).speedup()));
  }
}
