package org.groverscope.theory;

/**
 * The paper's estimate of the best step width and speedup at an interaction-to-decay ratio ρ:
 * Appendix G.
 */
public final class DecayScaling {
  /** A best run loses all but e^−C of its probability; fitted in the paper. */
  private static final double C = 1.0 / 3;

  /** A query loses D/(ργ); fitted in the paper. */
  private static final double D = 1.2;

  private DecayScaling() {}

  /** N_eff = γN√(6/πn): how many states lie in the capture range. */
  public static double capturedStates(int n, double gamma) {
    return gamma * PhaseTransition.meanSolutions(n, 0);
  }

  /**
   * T*_opt = (π/4)√(N/N_eff): the step at which the lossless success probability peaks; Eqs. (G1)
   * and (G2).
   */
  public static double peakStep(int n, double gamma) {
    return Math.PI / 4 * Math.sqrt(Math.scalb(1.0, n) / capturedStates(n, gamma));
  }

  /** γ_opt = (πD/4Cρ)^⅔·(πn/6)^⅙: Eq. (G3). */
  public static double bestStepWidth(int n, double rho) {
    return Math.pow(Math.PI * D / (4 * C * rho), 2.0 / 3) * sizeFactor(n);
  }

  /**
   * Q_opt = (4/π)^(4/3)·(πn/6)^⅙·e^−C·(Cρ/D)^⅓, Eq. (G5), from ρ ≈ 100 up to {@link #saturation}.
   */
  public static double bestSpeedup(int n, double rho) {
    return Math.pow(4 / Math.PI, 4.0 / 3) * sizeFactor(n) * Math.exp(-C) * Math.cbrt(C * rho / D);
  }

  /** N^(3/2)/√n: the ρ near which the speedup at n = k reaches the ideal search's. */
  public static double saturation(int n) {
    return Math.pow(2, 1.5 * n) / Math.sqrt(n);
  }

  private static double sizeFactor(int n) {
    return Math.pow(Math.PI * n / 6, 1.0 / 6);
  }
}
