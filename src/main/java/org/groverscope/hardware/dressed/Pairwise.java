package org.groverscope.hardware.dressed;

import java.util.Arrays;

/** Σ single_i·x_i + Σ_{j&lt;i} pair_ij·x_i·x_j. */
final class Pairwise implements SpinFunction {
  private final double[] singles;
  private final double[][] pairs;
  private final boolean hasPairs;

  Pairwise(double[] singles, double[][] pairs) {
    this.singles = singles;
    this.pairs = pairs;
    hasPairs = Arrays.stream(pairs).flatMapToDouble(Arrays::stream).anyMatch(pair -> pair != 0);
  }

  @Override
  public double at(long subset) {
    double sum = 0;
    for (long rest = subset; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      double[] row = pairs[i];
      sum += singles[i];
      for (long below = hasPairs ? subset ^ rest : 0; below != 0; below &= below - 1) {
        sum += row[Long.numberOfTrailingZeros(below)];
      }
    }
    return sum;
  }

  @Override
  public Expansion about(double[] chances) {
    double mean = 0;
    double[] slopes = singles.clone();
    for (int i = 0; i < singles.length; i++) {
      mean += singles[i] * chances[i];
      for (int j = 0; j < i; j++) {
        mean += pairs[i][j] * chances[i] * chances[j];
        slopes[i] += pairs[i][j] * chances[j];
        slopes[j] += pairs[i][j] * chances[i];
      }
    }
    return new Expansion(chances, mean, slopes, pairs);
  }

  Pairwise minus(Pairwise other) {
    int n = singles.length;
    double[] own = new double[n];
    double[][] shared = new double[n][n];
    for (int i = 0; i < n; i++) {
      own[i] = singles[i] - other.singles[i];
      for (int j = 0; j < i; j++) {
        shared[i][j] = pairs[i][j] - other.pairs[i][j];
      }
    }
    return new Pairwise(own, shared);
  }

  /** The terms of a state that one atom has a part in. */
  double partOf(int atom, long subset) {
    if ((subset >> atom & 1) == 0) {
      return 0;
    }
    double sum = singles[atom];
    for (long rest = subset; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      sum += pairs[Math.max(atom, other)][Math.min(atom, other)];
    }
    return sum;
  }
}
