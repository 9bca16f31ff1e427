package org.groverscope.theory;

/** The cost of the recursive algorithm with m bits in each layer: Appendix F of the paper. */
public final class RecursiveScaling {
  private RecursiveScaling() {}

  /** α = ½ + log₂(π/2)/m: at n = k the queries grow as 2^(αn), and the speedup as 2^((1 − α)n). */
  public static double exponent(int m) {
    return 0.5 + Math.log(Math.PI / 2) / Math.log(2) / m;
  }

  /** (π/4)·2^(m/2): the cycles that a layer needs. */
  public static double cyclesPerLayer(int m) {
    return Math.PI / 4 * Math.pow(2, m / 2.0);
  }

  /** The sum of T_ℓ·τ_ℓ over k/m layers of T cycles each: ((1 + 2T)^(k/m) − 1)/2, Eq. (F12). */
  public static double queries(int k, int m) {
    return (Math.pow(1 + 2 * cyclesPerLayer(m), (double) k / m) - 1) / 2;
  }
}
