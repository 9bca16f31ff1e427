package org.groverscope.ensemble;

import java.util.OptionalLong;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Parameters;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/**
 * Which random problems an ensemble holds. Under the goal {@code EXACT} they are those with a
 * solution; under {@code BEST} every problem has one, so nothing is postselected.
 *
 * @param solutions where present, only instances with this N_A are kept
 * @param target W* of a subset sum, the same for every instance; empty for partitions
 */
public record Population(
    int size,
    int bitDepth,
    int instances,
    long seed,
    Goal goal,
    OptionalLong solutions,
    OptionalLong target) {
  /** The most weights: T_opt is sought among (π/4)√N steps of every instance. */
  public static final int MAX_SIZE = 32;

  /** The paper's real-valued weights. */
  public static final int REAL_BIT_DEPTH = 52;

  public static final Parameter INSTANCES =
      new Parameter(
          "number of instances",
          "",
          "",
          Parameter.Scale.INTEGER,
          new Parameter.Range(20, 1000),
          new Parameter.Range(1, 100_000),
          "How many random problems each median is taken over. Four times as many halve the noise.");

  /** The instances of one seed have consecutive seeds of their own, this far from the next's. */
  static final int SEED_STRIDE = 10_000_000;

  public Population {
    Parameters.SIZE.check(size);
    Parameters.BIT_DEPTH.check(bitDepth);
    INSTANCES.check(instances);
    checkSize(size);
    long most = (long) size << bitDepth;
    if (target.orElse(0) < 0 || target.orElse(0) > most) {
      throw new InvalidInputException(
          "No %s weights of %s bits can total %s: give a target from 0 to %s."
              .formatted(size, bitDepth, target.getAsLong(), most));
    }
    if (target.isEmpty() && solutions.orElse(0) % 2 != 0) {
      throw new InvalidInputException(
          "No partition has %s solutions, since they come in mirror pairs: give an even number."
              .formatted(solutions.getAsLong()));
    }
  }

  /** Of partitions. */
  public Population(
      int size, int bitDepth, int instances, long seed, Goal goal, OptionalLong solutions) {
    this(size, bitDepth, instances, seed, goal, solutions, OptionalLong.empty());
  }

  /**
   * Refuses too many weights.
   *
   * @throws InvalidInputException past {@link #MAX_SIZE}
   */
  public static void checkSize(int size) {
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          "An ensemble cannot have n = %s: the limit is %s weights.".formatted(size, MAX_SIZE));
    }
  }

  /** Instances of n weights of k bits that have a perfect partition, from seed 1. */
  public static Population of(int size, int bitDepth, int instances) {
    return new Population(size, bitDepth, instances, 1, Goal.EXACT, OptionalLong.empty());
  }

  /** The optimisation problem: real-valued weights, and the least |S_z| for a solution. */
  public static Population realValued(int size, int instances) {
    return of(size, REAL_BIT_DEPTH, instances).withGoal(Goal.BEST);
  }

  public Population withSeed(long value) {
    return new Population(size, bitDepth, instances, value, goal, solutions, target);
  }

  public Population withGoal(Goal value) {
    return new Population(size, bitDepth, instances, seed, value, solutions, target);
  }

  public Population withSolutions(long count) {
    return new Population(size, bitDepth, instances, seed, goal, OptionalLong.of(count), target);
  }

  public Population withInstances(int count) {
    return new Population(size, bitDepth, count, seed, goal, solutions, target);
  }

  /** Subset sums with this W*: Appendix A of the paper. */
  public Population withTarget(long weight) {
    return new Population(
        size, bitDepth, instances, seed, goal, solutions, OptionalLong.of(weight));
  }

  /**
   * Subset sums whose W* is the whole number nearest to a share of the mean total, n(2^k + 1)/2.
   */
  public Population withTargetShare(double share) {
    return withTarget(Math.round(share * size * (Math.scalb(1.0, bitDepth) + 1) / 2));
  }

  /** ⌈(π/4)√N⌉, the last T that may be T_opt. */
  public int longestRun() {
    return (int) Math.ceil(Math.PI / 4 * Math.sqrt(Math.scalb(1.0, size)));
  }

  /** The scenario seed of one draw. It stays under 2^53, as a scenario's seed must. */
  long seedOf(int draw) {
    return (seed * SEED_STRIDE + draw) % (1L << 53);
  }
}
