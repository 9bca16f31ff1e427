package org.groverscope.problem;

import java.util.Arrays;
import org.groverscope.support.Job;

/** The distinct subset sums of some weights in ascending order, each with its multiplicity. */
public final class SubsetSums {
  private final long[] sums;
  private final long[] counts;
  private final int size;

  private SubsetSums(long[] sums, long[] counts, int size) {
    this.sums = sums;
    this.counts = counts;
    this.size = size;
  }

  /** All sums of the weights from index {@code from} to before {@code to}. */
  public static SubsetSums of(long[] weights, int from, int to) {
    return upTo(Arrays.copyOfRange(weights, from, to), Long.MAX_VALUE, Job.UNWATCHED);
  }

  /** The sums that do not pass the limit. Each weight merges the list with its shifted self. */
  public static SubsetSums upTo(long[] weights, long limit, Job job) {
    SubsetSums sums = new SubsetSums(new long[] {0}, new long[] {1}, 1);
    for (long weight : weights) {
      job.checkCancelled();
      sums = sums.adding(weight, limit);
    }
    return sums;
  }

  public int size() {
    return size;
  }

  public long sum(int index) {
    return sums[index];
  }

  /** How many subsets have the sum at this index. */
  public long count(int index) {
    return counts[index];
  }

  /** How many sums are at most the value. */
  int rankOf(long value) {
    int found = Arrays.binarySearch(sums, 0, size, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private SubsetSums adding(long weight, long limit) {
    int shifted = rankOf(limit - weight);
    int room = (int) Math.min(size + shifted, sums[size - 1] + weight + 1);
    long[] mergedSums = new long[room];
    long[] mergedCounts = new long[room];
    int without = 0;
    int with = 0;
    int filled = 0;
    while (without < size && with < shifted) {
      long a = sums[without];
      long b = sums[with] + weight;
      // Masks in place of branches: which list comes next cannot be predicted.
      long takeA = ~((b - a) >> 63);
      long takeB = ~((a - b) >> 63);
      mergedSums[filled] = (a & takeA) | (b & takeB);
      mergedCounts[filled++] = (counts[without] & takeA) + (counts[with] & takeB);
      without -= (int) takeA;
      with -= (int) takeB;
    }
    for (; without < size; without++) {
      mergedSums[filled] = sums[without];
      mergedCounts[filled++] = counts[without];
    }
    for (; with < shifted; with++) {
      mergedSums[filled] = sums[with] + weight;
      mergedCounts[filled++] = counts[with];
    }
    return new SubsetSums(mergedSums, mergedCounts, filled);
  }
}
