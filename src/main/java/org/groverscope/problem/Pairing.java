package org.groverscope.problem;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.groverscope.support.InvalidInputException;

/**
 * All states as the pairs of two half-lists. A partition keeps its last weight on one side; the
 * mirror images are the other half of the states.
 */
final class Pairing {
  /** Fixed-point sums stay under 2^this, so that twice a sum fits in a long with room to spare. */
  private static final int SUM_BITS = 60;

  final Problem problem;
  final HalfList first;
  final HalfList second;

  /** Twice the sum at which s = 0. */
  final long twiceTarget;

  /** The change of s with a sum. */
  final double unit;

  /** The bits after the point. */
  private final int fraction;

  /** A stretch of sums, both ends included. */
  record Stretch(long least, long most) {}

  private Pairing(
      Problem problem, HalfList first, HalfList second, long twiceTarget, int fraction) {
    this.problem = problem;
    this.first = first;
    this.second = second;
    this.twiceTarget = twiceTarget;
    this.fraction = fraction;
    unit = Math.scalb(problem.imbalance(2), -fraction);
  }

  static Pairing exact(Problem problem) {
    long[] weights = problem.weightArray();
    int free = free(problem);
    return new Pairing(
        problem,
        HalfList.exact(weights, 0, free / 2),
        HalfList.exact(weights, free / 2, free),
        problem.twiceTarget(),
        0);
  }

  /**
   * Of the weights a_i + δ_i.
   *
   * @throws InvalidInputException if they leave no room in a long
   */
  static Pairing perturbed(Problem problem, List<Double> offsets) {
    double reach =
        Math.max((double) problem.total(), problem.twiceTarget() / 2.0)
            + offsets.stream().mapToDouble(Math::abs).sum();
    int bits = Math.getExponent(reach) + 1;
    if (bits > SUM_BITS + 1) {
      throw new InvalidInputException(
          "With coupling error on so many weights, they must total less than 2⁶¹. Use fewer digits.");
    }
    int fraction = Math.max(0, SUM_BITS - bits);
    long[] weights = problem.weightArray();
    long[] seen = new long[weights.length];
    double[] residues = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      double offset = Math.scalb(offsets.get(i), fraction);
      seen[i] = (weights[i] << fraction) + (long) Math.rint(offset);
      residues[i] = offset - Math.rint(offset);
    }
    boolean partition = problem.isPartition();
    double shift = partition ? -Arrays.stream(residues).sum() / 2 : 0;
    int free = free(problem);
    HalfList first = HalfList.perturbed(weights, seen, residues, shift, 0, free / 2);
    HalfList second = HalfList.perturbed(weights, seen, residues, 0, free / 2, free);
    long twiceTarget = partition ? Arrays.stream(seen).sum() : problem.twiceTarget() << fraction;
    return new Pairing(
        problem, first, second, twiceTarget - 2 * (first.rebase() + second.rebase()), fraction);
  }

  boolean hasErrors() {
    return first.residues.length > 0;
  }

  double imbalance(long sum, double residue) {
    return ((double) (twiceTarget - 2 * sum) - 2 * residue) * (unit / 2);
  }

  /** Where the oracle may see the states of this true |excess|; nowhere for a negative one. */
  List<Stretch> stretchesOf(long excess) {
    LongSummaryStatistics one = drifts(first);
    LongSummaryStatistics other = drifts(second);
    long twiceTrue = problem.twiceTarget();
    return LongStream.of(excess, -excess)
        .distinct()
        .filter(
            signed ->
                excess >= 0 && signed <= twiceTrue && twiceTrue - 2 * problem.total() <= signed)
        .map(signed -> ((twiceTrue - signed) / 2) << fraction)
        .mapToObj(
            sum ->
                new Stretch(
                    sum + one.getMin() + other.getMin(), sum + one.getMax() + other.getMax()))
        .toList();
  }

  /** For each entry of the first list, how many of the second keep the sum under a bound. */
  int[] partnersBelow(long bound) {
    int[] partners = new int[first.size()];
    int fitting = 0;
    for (int i = first.size() - 1; i >= 0; i--) {
      while (fitting < second.size() && first.sums[i] + second.sums[fitting] < bound) {
        fitting++;
      }
      partners[i] = fitting;
    }
    return partners;
  }

  private LongSummaryStatistics drifts(HalfList list) {
    return IntStream.range(0, hasErrors() ? list.size() : 1)
        .mapToLong(i -> list.sums[i] - (list.trueSums[i] << fraction))
        .summaryStatistics();
  }

  private static int free(Problem problem) {
    return problem.isPartition() ? problem.size() - 1 : problem.size();
  }
}
