package org.groverscope.problem;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/**
 * A partition or subset-sum problem, in integers.
 *
 * <p>A subset is a bit mask whose bit i stands for weight i. Its <em>excess</em> is the integer
 * 2(W* − W), and its imbalance is s = (W* − W)/2^k, the paper's S_z: Eq. (2), or for a subset sum
 * Eq. (A2).
 *
 * @param bitDepth k, with every weight at most 2^k
 * @param target W*; empty for a partition, whose target is half the total
 */
public record Problem(List<Long> weights, int bitDepth, OptionalLong target, Goal goal) {
  /** The most weights of any size. */
  public static final int MAX_ANY_SIZE = 40;

  /** The most weights, when they are small. */
  public static final int MAX_SIZE = 60;

  /** Past {@link #MAX_ANY_SIZE}, the weights may total this much. */
  public static final long SMALL_TOTAL = 1L << 22;

  public static final int MAX_BIT_DEPTH = 62;

  /** Totals and targets stay under this, so that an excess fits in a long. */
  public static final long TOTAL_LIMIT = 1L << MAX_BIT_DEPTH;

  /**
   * Checks the problem.
   *
   * @throws InvalidInputException if a weight is not positive, or a number is past its limit
   */
  public Problem {
    weights = List.copyOf(weights);
    checkWeights(weights);
    if (bitDepth < leastBitDepth(weights) || bitDepth > MAX_BIT_DEPTH) {
      throw new InvalidInputException(
          "The bit depth k cannot be %s for these weights: give a value from %s to %s."
              .formatted(bitDepth, leastBitDepth(weights), MAX_BIT_DEPTH));
    }
    if (target.orElse(0) < 0 || target.orElse(0) >= TOTAL_LIMIT) {
      throw new InvalidInputException(
          "The target cannot be %s: give a value from 0 to below 2⁶²."
              .formatted(target.getAsLong()));
    }
  }

  /** The exact partition problem on the least bit depth that holds the weights. */
  public static Problem partition(List<Long> weights) {
    return new Problem(weights, leastBitDepth(weights), OptionalLong.empty(), Goal.EXACT);
  }

  /** The least k ≥ 1 with every weight at most 2^k. */
  public static int leastBitDepth(List<Long> weights) {
    long largest = 2;
    for (long weight : weights) {
      largest = Math.max(largest, weight);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(largest - 1);
  }

  /**
   * Refuses a count of weights that is past the limit for their total.
   *
   * @throws InvalidInputException if it is
   */
  public static void checkSize(int size, double total) {
    if (size > MAX_SIZE || (size > MAX_ANY_SIZE && total > SMALL_TOTAL)) {
      throw new InvalidInputException(
          ("%s weights are too many: the limit is %s, or %s when they total at most %s"
                  + " (bit depth k ≤ 16).")
              .formatted(size, MAX_ANY_SIZE, MAX_SIZE, Notation.count(SMALL_TOTAL)));
    }
  }

  public int size() {
    return weights.size();
  }

  /** N = 2^n. */
  public long states() {
    return 1L << size();
  }

  public boolean isPartition() {
    return target.isEmpty();
  }

  public long total() {
    return weightOf(states() - 1);
  }

  public long weightOf(long subset) {
    long sum = 0;
    for (long rest = subset; rest != 0; rest &= rest - 1) {
      sum += weights.get(Long.numberOfTrailingZeros(rest));
    }
    return sum;
  }

  /** A subset as a bit string: the first weight leftmost, and 1 for a weight that is in it. */
  public String bits(long subset) {
    return IntStream.range(0, size())
        .mapToObj(i -> String.valueOf(subset >> i & 1))
        .collect(Collectors.joining());
  }

  /** 2W*, which is whole even where the total is odd. */
  public long twiceTarget() {
    return target.isPresent() ? 2 * target.getAsLong() : total();
  }

  public long excessOf(long subset) {
    return twiceTarget() - 2 * weightOf(subset);
  }

  /** What an excess is on the scale: the difference of the two sides, or the miss of the target. */
  public long difference(long excess) {
    return isPartition() ? excess : excess / 2;
  }

  /** The imbalance s that an excess stands for. */
  public double imbalance(double excess) {
    return Math.scalb(excess, -bitDepth - 1);
  }

  /** The weights' greatest common divisor: all subset sums are multiples of it. */
  public long divisor() {
    long divisor = 0;
    for (int i = 0; i < size() && divisor != 1; i++) {
      divisor = ArithmeticUtils.gcd(divisor, weights.get(i));
    }
    return divisor;
  }

  /** No more levels than this exist, mirror images counted. Coupling errors split them all. */
  public long levelBound(boolean withErrors) {
    return withErrors ? states() : Math.min(states(), total() / divisor() + 1);
  }

  /** The couplings w_i = a_i/2^k. */
  public List<Double> couplings() {
    return weights.stream().map(weight -> Math.scalb((double) weight, -bitDepth)).toList();
  }

  /** Σw_i²; the start state's S_z has a quarter of this for its variance. */
  public double sumSquaredCouplings() {
    return couplings().stream().mapToDouble(w -> w * w).sum();
  }

  public long[] weightArray() {
    long[] array = new long[size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = weights.get(i);
    }
    return array;
  }

  private static void checkWeights(List<Long> weights) {
    if (weights.isEmpty()) {
      throw new InvalidInputException("There are no weights: give some, such as 19, 17, 13, 9, 6.");
    }
    long total = 0;
    for (long weight : weights) {
      if (weight < 1) {
        throw new InvalidInputException(
            "The weight " + weight + " is not positive: every weight must be above zero.");
      }
      if (weight >= TOTAL_LIMIT - total) {
        throw new InvalidInputException(
            "The weights total 2⁶² or more: the limit is about 4.6×10¹⁸. Use fewer digits.");
      }
      total += weight;
    }
    checkSize(weights.size(), (double) total);
  }
}
