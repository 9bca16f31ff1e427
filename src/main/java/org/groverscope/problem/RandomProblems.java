package org.groverscope.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.groverscope.support.Job;

/**
 * Random problems with weights uniform on 1..2^k.
 *
 * <p>Under the goal {@code EXACT} only problems with a solution are drawn, each as often as any
 * other. Two methods take turns. Plain rejection suits the easy phase. In the hard phase a solution
 * is planted, which favours a problem in proportion to its count of solutions; keeping it with the
 * inverse of that count removes the bias exactly.
 */
public record RandomProblems(int size, int bitDepth, OptionalLong target, Goal goal) {
  /** The greatest k, so that 60 weights total less than 2^62. */
  public static final int MAX_BIT_DEPTH = 56;

  private static final int PLANTINGS_A_ROUND = 256;
  private static final long WORK_LIMIT = 1 << 23;
  private static final int LEAST_ROUNDS = 12;

  public RandomProblems {
    Problem.checkSize(size, Math.scalb((double) size, bitDepth));
  }

  /** Draws a problem; empty where those with a solution are too rare to find, or do not exist. */
  public Optional<Problem> draw(SplittableRandom random, Job job) {
    long work = 0;
    for (int round = 0; round < LEAST_ROUNDS || work < WORK_LIMIT; round++) {
      job.checkCancelled();
      long[] weights = uniform(random);
      if (goal == Goal.BEST || solutionsOf(weights) > 0) {
        return Optional.of(problem(weights));
      }
      for (int planting = 0; planting < PLANTINGS_A_ROUND; planting++) {
        weights = uniform(random);
        if (plant(weights, random.nextLong() >>> (Long.SIZE - size))) {
          // A partition's solutions come in mirror pairs, so its least count is two.
          if (random.nextDouble() * solutionsOf(weights) < (target.isPresent() ? 1 : 2)) {
            return Optional.of(problem(weights));
          }
          break;
        }
      }
      work += (long) PLANTINGS_A_ROUND * size + (4L << Math.min(size / 2, bitDepth + 5));
    }
    return Optional.empty();
  }

  private long[] uniform(SplittableRandom random) {
    long[] weights = new long[size];
    for (int i = 0; i < size; i++) {
      weights[i] = 1 + (random.nextLong() >>> (Long.SIZE - bitDepth));
    }
    return weights;
  }

  /** Sets the subset's first weight so that the subset is a solution, if that is in range. */
  private boolean plant(long[] weights, long drawn) {
    long subset = target.isPresent() ? drawn : drawn | 1;
    if (subset == 0) {
      return false;
    }
    int pivot = Long.numberOfTrailingZeros(subset);
    long inside = 0;
    long outside = 0;
    for (int i = 0; i < size; i++) {
      if (i != pivot) {
        inside += (subset >> i & 1) * weights[i];
        outside += (~subset >> i & 1) * weights[i];
      }
    }
    weights[pivot] = target.orElse(outside) - inside;
    return weights[pivot] >= 1 && weights[pivot] <= 1L << bitDepth;
  }

  private long solutionsOf(long[] weights) {
    long twiceTarget = target.isPresent() ? 2 * target.getAsLong() : Arrays.stream(weights).sum();
    return twiceTarget % 2 != 0 ? 0 : new MeetInTheMiddle(weights).closestTo(twiceTarget).exact();
  }

  private Problem problem(long[] weights) {
    return new Problem(Arrays.stream(weights).boxed().toList(), bitDepth, target, goal);
  }
}
