package org.groverscope.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Horowitz and Sahni's method: every subset sum is a sum of the first half plus a sum of the
 * second, so one walk along two sorted lists answers a question about all 2^n subsets.
 */
public final class MeetInTheMiddle {
  private final long[] weights;
  private final int from;
  private final int middle;
  private final int to;
  private final SubsetSums first;
  private final SubsetSums second;

  public MeetInTheMiddle(long[] weights) {
    this(weights.clone(), 0, weights.length);
  }

  private MeetInTheMiddle(long[] weights, int from, int to) {
    this.weights = weights;
    this.from = from;
    this.middle = (from + to) / 2;
    this.to = to;
    first = SubsetSums.of(weights, from, middle);
    second = SubsetSums.of(weights, middle, to);
  }

  /**
   * The subsets that come closest to a target.
   *
   * @param excess their |2(W* − W)|
   * @param light how many weigh W* or less
   * @param heavy how many weigh more
   */
  public record Closest(long excess, long light, long heavy) {
    public long count() {
      return light + heavy;
    }

    /** How many subsets hit the target. */
    public long exact() {
      return excess == 0 ? light : 0;
    }

    /** N_A. */
    public long solutions(Goal goal) {
      return goal == Goal.EXACT ? exact() : count();
    }
  }

  /** The length of the two lists: the method's cost in time, and in memory. */
  public long listedSums() {
    return (long) first.size() + second.size();
  }

  public Closest closestTo(long twiceTarget) {
    long least = Long.MAX_VALUE;
    long light = 0;
    long heavy = 0;
    int i = 0;
    int j = second.size() - 1;
    while (i < first.size() && j >= 0) {
      long excess = twiceTarget - 2 * (first.sum(i) + second.sum(j));
      if (Math.abs(excess) <= least) {
        if (Math.abs(excess) < least) {
          least = Math.abs(excess);
          light = 0;
          heavy = 0;
        }
        long subsets = first.count(i) * second.count(j);
        light += excess >= 0 ? subsets : 0;
        heavy += excess < 0 ? subsets : 0;
      }
      i += excess >= 0 ? 1 : 0;
      j -= excess < 0 ? 1 : 0;
    }
    return new Closest(least, light, heavy);
  }

  /** How many subsets weigh at most this much. */
  public long countUpTo(long weight) {
    long count = 0;
    long fitting = 0;
    int j = 0;
    for (int i = first.size() - 1; i >= 0; i--) {
      while (j < second.size() && first.sum(i) + second.sum(j) <= weight) {
        fitting += second.count(j++);
      }
      count += first.count(i) * fitting;
    }
    return count;
  }

  /** A subset drawn evenly from those that weigh from {@code least} to {@code most}. */
  public long draw(long least, long most, SplittableRandom random) {
    if (to - from == 1) {
      boolean in = weights[from] <= most && (least > 0 || random.nextBoolean());
      return in ? 1L << from : 0;
    }
    long[] before = new long[second.size() + 1];
    for (int j = 0; j < second.size(); j++) {
      before[j + 1] = before[j] + second.count(j);
    }
    long pick = random.nextLong(countUpTo(most) - countUpTo(least - 1));
    for (int i = 0; ; i++) {
      int j = second.rankOf(least - 1 - first.sum(i));
      long partners = before[second.rankOf(most - first.sum(i))] - before[j];
      if (pick < partners * first.count(i)) {
        long partner = before[j] + pick % partners;
        while (before[j + 1] <= partner) {
          j++;
        }
        return new MeetInTheMiddle(weights, from, middle).draw(first.sum(i), first.sum(i), random)
            | new MeetInTheMiddle(weights, middle, to).draw(second.sum(j), second.sum(j), random);
      }
      pick -= partners * first.count(i);
    }
  }

  /** The subsets of one weight, up to so many of them; always the same ones. */
  List<Long> subsetsOf(long weight, int most) {
    if (to - from == 1) {
      return LongStream.of(0, 1)
          .filter(in -> in * weights[from] == weight)
          .limit(most)
          .mapToObj(in -> in << from)
          .toList();
    }
    List<Long> found = new ArrayList<>();
    int j = second.size() - 1;
    for (int i = 0; i < first.size() && found.size() < most; i++) {
      while (j > 0 && first.sum(i) + second.sum(j) > weight) {
        j--;
      }
      if (first.sum(i) + second.sum(j) == weight) {
        List<Long> highs = new MeetInTheMiddle(weights, middle, to).subsetsOf(second.sum(j), most);
        for (long low : new MeetInTheMiddle(weights, from, middle).subsetsOf(first.sum(i), most)) {
          highs.stream().limit(most - found.size()).forEach(high -> found.add(low | high));
        }
      }
    }
    return found;
  }

  /** One subset that comes closest to the target; always the same one. */
  public long closestSubset(long twiceTarget) {
    Closest closest = closestTo(twiceTarget);
    long excess = closest.light() > 0 ? closest.excess() : -closest.excess();
    long weight = (twiceTarget - excess) / 2;
    return draw(weight, weight, new SplittableRandom(0));
  }
}
