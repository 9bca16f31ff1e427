package org.groverscope.scenario.lab;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/**
 * Basis states that stand for all 2^n in a search with ideal diffusion, where states meet only
 * through their mean. A small problem has them all. A large one keeps a state with a chance that
 * goes as 1/|S_z|, so that every octave of the step's width is sampled alike, and counts it for
 * those that were dropped.
 */
final class StateSample {
  /** Up to this many weights, every state is listed. */
  static final int MAX_COMPLETE = 14;

  private static final int KEPT = 1 << MAX_COMPLETE;

  /** Up to this many weights every state is a candidate, and past it as many are drawn. */
  private static final int CANDIDATE_BITS = 20;

  private static final int MOST_SOLUTIONS = 1024;

  /** Drawing a solution walks the half-lists; this many steps of that take a moment. */
  private static final long DRAWING_STEPS = 1L << 24;

  private static final int LEAST_DRAWS = 16;
  private static final Memo<Problem, StateSample> KNOWN = new Memo<>(4);

  /** The solutions come first. */
  final long[] subsets;

  final double[] shares;
  final int solutions;

  private StateSample(long[] found, double solutionShare, long[] others, double[] otherShares) {
    solutions = found.length;
    subsets = LongStream.concat(Arrays.stream(found), Arrays.stream(others)).toArray();
    double scale = (1 - solutionShare) / Arrays.stream(otherShares).sum();
    shares = new double[subsets.length];
    Arrays.setAll(
        shares,
        i ->
            i < found.length
                ? solutionShare / found.length
                : scale * otherShares[i - found.length]);
  }

  static StateSample of(Spectrum spectrum, Job job) {
    return KNOWN.get(spectrum.problem(), problem -> draw(spectrum, job));
  }

  int size() {
    return subsets.length;
  }

  private static StateSample draw(Spectrum spectrum, Job job) {
    Problem problem = spectrum.problem();
    SplittableRandom random = new SplittableRandom(0);
    boolean listed = problem.size() <= CANDIDATE_BITS;
    long[] candidates =
        (listed
                ? LongStream.range(0, problem.states())
                : random.longs(1 << CANDIDATE_BITS, 0, problem.states()))
            .toArray();
    long[] weights = problem.weightArray();
    long twiceTarget = problem.twiceTarget();
    // The nearest states are all kept, or else kept alike, so the chance stops growing here.
    double floor = (double) problem.divisor() + (double) problem.total() / KEPT;
    LongStream.Builder found = LongStream.builder();
    double[] nearness = new double[candidates.length];
    for (int i = 0; i < candidates.length; i++) {
      job.checkCancelled();
      long excess = twiceTarget;
      for (long rest = candidates[i]; rest != 0; rest &= rest - 1) {
        excess -= 2 * weights[Long.numberOfTrailingZeros(rest)];
      }
      if (spectrum.isSolution(excess)) {
        found.add(candidates[i]);
      } else {
        nearness[i] = 1 / (floor + (double) (Math.abs(excess) - spectrum.closest().excess()));
      }
    }
    double scale =
        problem.size() <= MAX_COMPLETE
            ? Double.POSITIVE_INFINITY
            : KEPT / Arrays.stream(nearness).sum();
    LongStream.Builder others = LongStream.builder();
    DoubleStream.Builder counts = DoubleStream.builder();
    for (int i = 0; i < candidates.length; i++) {
      double chance = nearness[i] == 0 ? 0 : Math.min(1, scale * nearness[i]);
      if (random.nextDouble() < chance) {
        others.add(candidates[i]);
        counts.add(1 / chance);
      }
    }
    long[] met = found.build().toArray();
    long[] solutions =
        problem.size() <= MAX_COMPLETE || (listed && met.length <= MOST_SOLUTIONS)
            ? met
            : met.length > MOST_SOLUTIONS
                ? random.ints(MOST_SOLUTIONS, 0, met.length).mapToLong(i -> met[i]).toArray()
                : drawSolutions(spectrum, random, job);
    return new StateSample(
        solutions, spectrum.solutionShare(), others.build().toArray(), counts.build().toArray());
  }

  private static long[] drawSolutions(Spectrum spectrum, SplittableRandom random, Job job) {
    Problem problem = spectrum.problem();
    MeetInTheMiddle halves = new MeetInTheMiddle(problem.weightArray());
    MeetInTheMiddle.Closest closest = spectrum.closest();
    long lightest = (problem.twiceTarget() - closest.excess()) / 2;
    long draws =
        Math.max(LEAST_DRAWS, Math.min(MOST_SOLUTIONS, DRAWING_STEPS / halves.listedSums()));
    return LongStream.range(0, spectrum.solutionCount() == 0 ? 0 : draws)
        .map(
            draw -> {
              job.checkCancelled();
              long weight =
                  random.nextLong(closest.count()) < closest.light()
                      ? lightest
                      : lightest + closest.excess();
              long subset = halves.draw(weight, weight, random);
              return problem.isPartition() && draw % 2 == 1
                  ? subset ^ (problem.states() - 1)
                  : subset;
            })
        .toArray();
  }
}
