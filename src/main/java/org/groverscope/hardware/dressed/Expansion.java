package org.groverscope.hardware.dressed;

/**
 * mean + Σ single_i·d_i + Σ_{j&lt;i} pair_ij·d_i·d_j, with d_i = x_i − p_i. The terms are
 * uncorrelated, so dropping some leaves the least-squares fit by the rest.
 */
public final class Expansion {
  final double[] chances;
  final double mean;
  final double[] singles;
  final double[][] pairs;

  Expansion(double[] chances, double mean, double[] singles, double[][] pairs) {
    this.chances = chances.clone();
    this.mean = mean;
    this.singles = singles;
    this.pairs = pairs;
  }

  /** The part that is linear in the bits, which rotations of single spins can undo. */
  public double linearAt(long subset) {
    double sum = mean;
    for (int i = 0; i < singles.length; i++) {
      sum += singles[i] * ((subset >> i & 1) - chances[i]);
    }
    return sum;
  }
}
