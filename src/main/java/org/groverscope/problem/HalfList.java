package org.groverscope.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The subset sums of half the weights as the oracle sees them, in ascending order. With coupling
 * errors they are in fixed point, and each has a small residue that keeps the remaining digits.
 */
final class HalfList {
  final long[] sums;
  final double[] shares;

  /** These three are empty with exact couplings, where subsets of equal sum are one entry. */
  final double[] residues;

  final long[] trueSums;
  final long[] subsets;

  private HalfList(
      long[] sums, double[] shares, double[] residues, long[] trueSums, long[] subsets) {
    this.sums = sums;
    this.shares = shares;
    this.residues = residues;
    this.trueSums = trueSums;
    this.subsets = subsets;
  }

  /** Of the weights from index {@code from} to before {@code to}. */
  static HalfList exact(long[] weights, int from, int to) {
    SubsetSums listed = SubsetSums.of(weights, from, to);
    long[] sums = new long[listed.size()];
    double[] shares = new double[listed.size()];
    double unit = Math.scalb(1.0, from - to);
    for (int i = 0; i < sums.length; i++) {
      sums[i] = listed.sum(i);
      shares[i] = listed.count(i) * unit;
    }
    return new HalfList(sums, shares, new double[0], sums, new long[0]);
  }

  /**
   * Of weights that the oracle sees as {@code seen} plus {@code residues}; all residues gain a
   * shift.
   */
  static HalfList perturbed(
      long[] weights, long[] seen, double[] residues, double shift, int from, int to) {
    // Tables by the mask, and the masks in the order of their sums.
    int size = 1 << (to - from);
    long[] sums = new long[size];
    long[] trueSums = new long[size];
    double[] rests = new double[size];
    rests[0] = shift;
    int[] order = {0};
    for (int index = from; index < to; index++) {
      int bit = order.length;
      for (int mask = 0; mask < bit; mask++) {
        sums[bit + mask] = sums[mask] + seen[index];
        trueSums[bit + mask] = trueSums[mask] + weights[index];
        rests[bit + mask] = rests[mask] + residues[index];
      }
      order = merged(order, sums);
    }
    int[] masks = order;
    double[] shares = new double[size];
    Arrays.fill(shares, 1.0 / size);
    return new HalfList(
        IntStream.of(masks).mapToLong(mask -> sums[mask]).toArray(),
        shares,
        IntStream.of(masks).mapToDouble(mask -> rests[mask]).toArray(),
        IntStream.of(masks).mapToLong(mask -> trueSums[mask]).toArray(),
        IntStream.of(masks).mapToLong(mask -> (long) mask << from).toArray());
  }

  int size() {
    return sums.length;
  }

  double residue(int index) {
    return residues.length == 0 ? 0 : residues[index];
  }

  /** The first index in a stretch whose sum is at least the value. */
  int firstAtLeast(long value, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sums[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Makes the least sum zero, and returns what it was. Errors can make a weight negative. */
  long rebase() {
    long least = sums[0];
    Arrays.setAll(sums, index -> sums[index] - least);
    return least;
  }

  /** The masks without the next bit and with it, in one order. */
  private static int[] merged(int[] order, long[] sums) {
    int bit = order.length;
    int[] merged = new int[2 * bit];
    int without = 0;
    int with = 0;
    for (int i = 0; i < merged.length; i++) {
      boolean plain =
          with == bit || (without < bit && sums[order[without]] <= sums[bit + order[with]]);
      merged[i] = plain ? order[without++] : bit + order[with++];
    }
    return merged;
  }
}
