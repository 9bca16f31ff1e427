package org.groverscope.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The formulas over all that γ and ρ may be, which takes in every slider and every platform. */
class FiniteTest {
  @Property(tries = 500, seed = "1")
  void everyFormulaStaysFinite(
      @ForAll @IntRange(min = 1, max = 60) int n,
      @ForAll @IntRange(min = -62, max = 20) int log2Gamma,
      @ForAll @IntRange(min = -6, max = 12) int log10Rho) {
    double gamma = Math.scalb(1.0, log2Gamma);
    double rho = Math.pow(10, log10Rho);
    double r = 1 / (rho * gamma);
    double spread = OneCycle.spread(n / 3.0, gamma);
    double mean = OneCycle.meanPhasor(spread, r);
    assertThat(mean).isBetween(-1.0, 1.0);
    for (double gain :
        List.of(
            OneCycle.gain(spread, mean, r),
            OneCycle.solutionGain(spread, r),
            OneCycle.solutionGain(spread, 0),
            OneCycle.cavityGain(spread, rho))) {
      assertThat(gain).isBetween(-1e-12, OneCycle.LARGEST_GAIN + 1e-12);
    }
    for (double value :
        List.of(
            DecayScaling.bestStepWidth(n, rho),
            DecayScaling.bestSpeedup(n, rho),
            DecayScaling.peakStep(n, gamma),
            PhaseTransition.criticalBitDepth(n),
            PhaseTransition.meanSolutions(n, Math.abs(log2Gamma)))) {
      assertThat(value).isFinite().isPositive();
    }
  }
}
