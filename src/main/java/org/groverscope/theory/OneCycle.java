package org.groverscope.theory;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The gain G = |c₁/c₀|² of the first Grover cycle on a partition problem, Eq. (E5). Here μ =
 * 2S_z/γ, σ is the standard deviation of μ at the start, and r is the decay per query.
 */
public final class OneCycle {
  /** The gain of a narrow, lossless step. */
  public static final double LARGEST_GAIN = 9;

  private OneCycle() {}

  /** The best that a cavity can do: the spread σ to aim for, and the solutions' gain there. */
  public record Optimum(double spread, double gain) {
    /** The step width γ that gives this spread. */
    public double stepWidth(double sumSquaredWeights) {
      return Math.sqrt(sumSquaredWeights) / spread;
    }
  }

  /** σ = √(Σw_i²)/γ. Random weights have Σw_i² = n/3 on average. */
  public static double spread(double sumSquaredWeights, double gamma) {
    return Math.sqrt(sumSquaredWeights) / gamma;
  }

  /**
   * G(μ) = 4χ̄(χ̄ − 1) + [(1 − r)² + μ² + 8χ̄(1 + r)]/[(1 + r)² + μ²], exactly, given the mean
   * phasor χ̄. At r = 0 it is the Lorentzian (1 − 2χ̄)² + 8χ̄/(1 + μ²), Eq. (E7). With decay, the
   * paper's Eq. (G10) agrees only at μ = 0.
   */
  public static double gain(double mu, double meanPhasor, double r) {
    double denominator = (1 + r) * (1 + r) + mu * mu;
    return 4 * meanPhasor * (meanPhasor - 1) + 1 + (8 * meanPhasor * (1 + r) - 4 * r) / denominator;
  }

  /** ⟨χ̄⟩ = 1 − (√(2π)/σ)·erfcx((1 + r)/(√2·σ)), for a Gaussian spread of μ: Eq. (G12). */
  public static double meanPhasor(double spread, double r) {
    return 1 - Math.sqrt(2 * Math.PI) / spread * Erfcx.value((1 + r) / (Math.sqrt(2) * spread));
  }

  /**
   * The solutions' gain G(0) for a Gaussian spread: a lower bound that is tight at large n, Eq.
   * (G13).
   */
  public static double solutionGain(double spread, double r) {
    return gain(0, meanPhasor(spread, r), r);
  }

  /** The solutions' gain in a driven cavity of cooperativity η, where r = 4σ²/η by Eq. (H19). */
  public static double cavityGain(double spread, double cooperativity) {
    return solutionGain(spread, 4 * spread * spread / cooperativity);
  }

  /**
   * The peak of {@link #cavityGain} among steps that can amplify: σ > 1 and r < 1. (Outside them
   * the gain returns to 1, as the oracle stops telling states apart.) It does not depend on n.
   * Below η ≈ 43 the peak is under 1, and below η ≈ 10 there is none, so that this is the edge.
   */
  public static Optimum bestCavityGain(double cooperativity) {
    double widest = 0;
    double narrowest = Math.max(widest + 1e-6, 0.5 * Math.log(cooperativity / 4));
    double logSpread =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(x -> cavityGain(Math.exp(x), cooperativity)),
                GoalType.MAXIMIZE,
                new SearchInterval(widest, narrowest))
            .getPoint();
    double spread = Math.exp(logSpread);
    return new Optimum(spread, cavityGain(spread, cooperativity));
  }
}
