package org.groverscope.problem;

import java.util.Arrays;
import org.groverscope.support.Job;

/**
 * Karmarkar and Karp's differencing: put the two largest numbers on opposite sides, which replaces
 * them by their difference, until one is left. Korf's complete version goes on to try their sum.
 *
 * <p>A subset sum becomes a partition by one more weight, |Σa − 2W*|.
 */
public final class KarmarkarKarp {
  private final int count;
  private final long stepLimit;
  private final Job job;

  /** By how many numbers are left: the numbers in ascending order. */
  private final long[][] numbers;

  /** For each number, the weights that count for it and those that count against it. */
  private final long[][] with;

  private final long[][] against;

  private long leastDifference = Long.MAX_VALUE;
  private long bestSide;
  private long steps;
  private boolean cutShort;

  /**
   * The best subset that was found.
   *
   * @param excess its |2(W* − W)|
   * @param steps the sums and differences that were formed
   * @param optimal whether no better subset exists; false where that is not known
   */
  public record Result(long subset, long excess, long steps, boolean optimal) {}

  private KarmarkarKarp(long[] weights, long stepLimit, Job job) {
    this.count = weights.length;
    this.stepLimit = stepLimit;
    this.job = job;
    numbers = new long[count + 1][count];
    with = new long[count + 1][count];
    against = new long[count + 1][count];
    for (int i = 0; i < count; i++) {
      insert(count, count, i, weights[i], 1L << i, 0);
    }
  }

  /** The heuristic: at most one step a weight, and no promise of the best subset. */
  public static Result heuristic(Problem problem) {
    return complete(problem, 0, Job.UNWATCHED);
  }

  /** The complete search. Past the limit of steps it returns the best so far. */
  public static Result complete(Problem problem, long stepLimit, Job job) {
    int size = problem.size();
    // A target past the total is best met by all the weights, and so is the total itself.
    long surplus = problem.total() - Math.min(problem.twiceTarget(), 2 * problem.total());
    long[] weights = Arrays.copyOf(problem.weightArray(), surplus == 0 ? size : size + 1);
    Arrays.fill(weights, size, weights.length, Math.abs(surplus));
    KarmarkarKarp search = new KarmarkarKarp(weights, stepLimit, job);
    search.branch(search.count, problem.total() + Math.abs(surplus));
    boolean holdsExtra = (search.bestSide >> size & 1) == 1;
    long side = surplus == 0 || holdsExtra == surplus > 0 ? search.bestSide : ~search.bestSide;
    long subset = side & (problem.states() - 1);
    return new Result(subset, Math.abs(problem.excessOf(subset)), search.steps, !search.cutShort);
  }

  private void branch(int left, long total) {
    int top = left - 1;
    long largest = numbers[left][top];
    if (largest >= total - largest) {
      finish(left, largest - (total - largest));
      return;
    }
    long second = numbers[left][top - 1];
    long[] plus = with[left];
    long[] minus = against[left];
    step(left, largest - second, plus[top] | minus[top - 1], minus[top] | plus[top - 1]);
    branch(top, total - 2 * second);
    // Differencing is exact for four numbers, and a difference of 0 or 1 cannot be bettered.
    if (left <= 4 || leastDifference <= 1) {
      return;
    }
    if (steps >= stepLimit) {
      cutShort = true;
      return;
    }
    step(left, largest + second, plus[top] | plus[top - 1], minus[top] | minus[top - 1]);
    branch(top, total);
  }

  /** The largest number outweighs the rest together, so they all go against it. */
  private void finish(int left, long difference) {
    if (difference < leastDifference) {
      leastDifference = difference;
      bestSide = with[left][left - 1];
      for (int i = 0; i < left - 1; i++) {
        bestSide |= against[left][i];
      }
    }
  }

  /** Replaces the two largest numbers by one. */
  private void step(int left, long number, long plus, long minus) {
    if ((++steps & 0xffff) == 0) {
      job.checkCancelled();
    }
    insert(left, left - 1, left - 2, number, plus, minus);
  }

  /** Writes the first numbers of one row to another, with a new number in its place among them. */
  private void insert(int from, int to, int kept, long number, long plus, long minus) {
    int place = kept;
    for (; place > 0 && numbers[from][place - 1] > number; place--) {
      copy(from, place - 1, to, place);
    }
    for (int i = 0; i < place; i++) {
      copy(from, i, to, i);
    }
    numbers[to][place] = number;
    with[to][place] = plus;
    against[to][place] = minus;
  }

  private void copy(int fromRow, int from, int toRow, int to) {
    numbers[toRow][to] = numbers[fromRow][from];
    with[toRow][to] = with[fromRow][from];
    against[toRow][to] = against[fromRow][from];
  }
}
