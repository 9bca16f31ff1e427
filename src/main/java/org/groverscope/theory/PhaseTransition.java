package org.groverscope.theory;

/** Where random number partitioning turns from many perfect partitions to none. */
public final class PhaseTransition {
  private PhaseTransition() {}

  /** k_c = n − ½·log₂(nπ/6): Eq. (13) of the paper. */
  public static double criticalBitDepth(int n) {
    return n - 0.5 * Math.log(n * Math.PI / 6) / Math.log(2);
  }

  /**
   * ⟨N_A⟩ = 2^(k_c − k), over random instances whose total is even. An odd total has no solution.
   */
  public static double meanSolutions(int n, double k) {
    return Math.pow(2, criticalBitDepth(n) - k);
  }
}
