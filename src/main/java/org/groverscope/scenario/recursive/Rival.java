package org.groverscope.scenario.recursive;

import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Parameters;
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
  /** Step widths are tried half an octave apart. */
  private static final double STRIDE = Math.sqrt(2);

  /** The speedup has kinks, so the search for its peak goes on for this many strides past one. */
  private static final int PATIENCE = 4;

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
    Run best = simulator.run(standard, job.quiet());
    if (Double.isInfinite(standard.rho())) {
      return best;
    }
    // Below γ = 1/ρ the step has collapsed, and past the slider's end it marks every state.
    double first = Math.max(best.step().orElseThrow().gamma() * STRIDE, 1 / standard.rho());
    int worse = 0;
    for (double gamma = first;
        gamma <= Parameters.GAMMA.slider().max() && worse < PATIENCE;
        gamma *= STRIDE) {
      Run run = simulator.run(standard.withStepWidth(new StepWidth.Fixed(gamma)), job.quiet());
      if (run.speedup() > best.speedup()) {
        best = run;
        worse = 0;
      } else if (best.speedup() > 1) {
        worse++;
      }
    }
    return best;
  }
}
