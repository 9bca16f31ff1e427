package org.groverscope.quantum;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.groverscope.problem.Problem;
import org.groverscope.problem.SubsetSums;
import org.groverscope.support.Cores;
import org.groverscope.support.Job;

/** Every level of a problem, made row by row from two lists of sums and never held together. */
final class LevelRows {
  /** Up to this many levels are listed in one; more come as the pairs of two half-lists. */
  private static final long MAX_LISTED = 1L << 22;

  /** A row and its working stay in the first-level cache. */
  private static final int LENGTH = 512;

  /** A level's excess is a head less a tail. */
  private final long[] heads;

  private final double[] headShares;
  private final long[] tails;
  private final double[] tailShares;
  private final int length;
  private final int rowsAHead;

  private LevelRows(long[] heads, double[] headShares, long[] tails, double[] tailShares) {
    this.heads = heads;
    this.headShares = headShares;
    this.tails = tails;
    this.tailShares = tailShares;
    length = Math.min(LENGTH, tails.length);
    rowsAHead = (tails.length + length - 1) / length;
  }

  /** No more levels than this are made; one may come in several parts. */
  static long bound(Problem problem) {
    return problem.levelBound(false) <= MAX_LISTED ? problem.levelBound(false) : problem.states();
  }

  static LevelRows of(Problem problem) {
    int size = problem.size();
    int split = bound(problem) < problem.states() ? 0 : size / 3;
    SubsetSums first = SubsetSums.of(problem.weightArray(), 0, split);
    SubsetSums second = SubsetSums.of(problem.weightArray(), split, size);
    long twiceTarget = problem.twiceTarget();
    return new LevelRows(
        IntStream.range(0, first.size()).mapToLong(i -> twiceTarget - 2 * first.sum(i)).toArray(),
        shares(first, split),
        IntStream.range(0, second.size()).mapToLong(i -> 2 * second.sum(i)).toArray(),
        shares(second, size - split));
  }

  /** One level for each weight modulo 2^bits, which is all that a comb of so many bits can see. */
  static LevelRows ofResidues(Problem problem, int bits) {
    double[] shares = residueShares(problem, bits);
    return new LevelRows(
        new long[] {problem.twiceTarget()},
        new double[] {1},
        LongStream.range(0, shares.length).map(residue -> 2 * residue).toArray(),
        shares);
  }

  /** The share of the states whose weight has each residue. */
  static double[] residueShares(Problem problem, int bits) {
    int mask = (1 << bits) - 1;
    double[] shares = new double[mask + 1];
    shares[0] = 1;
    for (long weight : problem.weights()) {
      double[] without = shares;
      shares = new double[mask + 1];
      for (int residue = 0; residue <= mask; residue++) {
        shares[residue] = (without[residue] + without[(int) (residue - weight) & mask]) / 2;
      }
    }
    return shares;
  }

  int count() {
    return heads.length * rowsAHead;
  }

  /** Visits the rows in order. */
  void forEach(Job job, Consumer<LevelRow> visitor) {
    visit(0, count(), job, visitor);
  }

  /**
   * Shares the rows out over the cores. Each part gathers into its own result; they are in order.
   */
  <T> List<T> gather(int parts, Job job, Supplier<T> empty, BiConsumer<T, LevelRow> visitor) {
    return Cores.map(
        parts,
        job,
        part -> {
          T result = empty.get();
          visit(
              (int) ((long) count() * part / parts),
              (int) ((long) count() * (part + 1) / parts),
              job.quiet(),
              row -> visitor.accept(result, row));
          return result;
        });
  }

  private void visit(int from, int to, Job job, Consumer<LevelRow> visitor) {
    LevelRow row = new LevelRow(length);
    for (int index = from; index < to; index++) {
      job.checkCancelled();
      long head = heads[index / rowsAHead];
      double share = headShares[index / rowsAHead];
      int first = index % rowsAHead * length;
      int filled = Math.min(length, tails.length - first);
      for (int i = 0; i < filled; i++) {
        row.excesses[i] = head - tails[first + i];
        row.shares[i] = share * tailShares[first + i];
      }
      Arrays.fill(row.excesses, filled, length, row.excesses[filled - 1]);
      Arrays.fill(row.shares, filled, length, 0);
      row.index = index;
      visitor.accept(row);
    }
  }

  private static double[] shares(SubsetSums sums, int weights) {
    double unit = Math.scalb(1.0, -weights);
    return IntStream.range(0, sums.size()).mapToDouble(i -> sums.count(i) * unit).toArray();
  }
}
