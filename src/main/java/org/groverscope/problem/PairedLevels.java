package org.groverscope.problem;

import java.util.Arrays;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * The levels that are no solution, held as the pairs of two sorted half-lists and never listed.
 *
 * <p>Each list is a binary tree of cells. The sums of two cells fill a cell twice as wide, whose
 * moments are the convolution of theirs. A pair of cells is taken whole where the resolution
 * allows, and split otherwise, so only the levels near zero are ever met one by one.
 */
final class PairedLevels implements Levels {
  /** Up to this many pairs, adding each is cheaper than a convolution. */
  private static final int FEW_PAIRS = 24;

  /** Pairs visited before giving up: about a minute. */
  private static final long WORK_LIMIT = 1_500_000_000L;

  private final Problem problem;
  private final long solutionExcess;
  private final HalfList first;
  private final HalfList second;
  private final int topShift;

  /** Leaves out the levels whose |excess| is {@code solutionExcess}; −1 leaves out none. */
  PairedLevels(Problem problem, long solutionExcess) {
    this.problem = problem;
    this.solutionExcess = solutionExcess;
    long[] weights = problem.weightArray();
    // A partition keeps its last weight on one side; the mirror images are the other half.
    int free = problem.isPartition() ? weights.length - 1 : weights.length;
    first = new HalfList(SubsetSums.of(weights, 0, free / 2), free / 2);
    second = new HalfList(SubsetSums.of(weights, free / 2, free), free - free / 2);
    topShift = Long.SIZE - Long.numberOfLeadingZeros(problem.total());
  }

  @Override
  public synchronized void summarise(Resolution resolution, Nodes into, Job job) {
    SumCells cells = new SumCells(problem, resolution);
    new Walk(cells, job).visit(first.root, second.root, topShift);
    cells.appendTo(into);
  }

  private final class Walk {
    private final SumCells cells;
    private final Job job;
    private final long twiceTarget = problem.twiceTarget();
    private long work;

    Walk(SumCells cells, Job job) {
      this.cells = cells;
      this.job = job;
    }

    /** Both branches span 2^shift, so their sums lie from start to below start + 2^(shift + 1). */
    void visit(Branch a, Branch b, int shift) {
      long pairs = (long) a.size() * b.size();
      if (pairs <= FEW_PAIRS) {
        addEach(a, b);
        return;
      }
      long start = a.start + b.start;
      if (cells.allows(start, shift) && !holdsSolution(start, shift)) {
        spend(FEW_PAIRS / 4);
        cells.addConvolution(start, shift, a.moments(shift), b.moments(shift));
        return;
      }
      for (int i = 0; i < 4; i++) {
        visit(a.half(i & 1, shift), b.half(i >> 1, shift), shift - 1);
      }
    }

    private boolean holdsSolution(long start, int shift) {
      long greatest = twiceTarget - 2 * start;
      long least = greatest - (4L << shift);
      return solutionExcess >= 0
          && ((least <= solutionExcess && solutionExcess <= greatest)
              || (least <= -solutionExcess && -solutionExcess <= greatest));
    }

    private void addEach(Branch a, Branch b) {
      for (int i = a.from; i < a.to; i++) {
        for (int j = b.from; j < b.to; j++) {
          long sum = first.sums.sum(i) + second.sums.sum(j);
          if (Math.abs(twiceTarget - 2 * sum) != solutionExcess) {
            cells.addLevel(sum, first.share(i) * second.share(j));
          }
        }
      }
      spend(a.size() * b.size());
    }

    private void spend(int amount) {
      job.checkCancelled();
      work += amount;
      if (work > WORK_LIMIT) {
        throw new InvalidInputException(
            "At this size, so many steps with so wide a step γ would take too long."
                + " Take fewer steps, a narrower γ, or fewer weights.");
      }
    }
  }

  private static final class HalfList {
    final SubsetSums sums;
    final Branch root;
    private final double unit;

    HalfList(SubsetSums sums, int weights) {
      this.sums = sums;
      unit = Math.scalb(1.0, -weights);
      root = new Branch(this, 0, 0, sums.size());
    }

    double share(int index) {
      return sums.count(index) * unit;
    }
  }

  /** The sums of a half-list from {@code start} to below start + 2^shift. */
  private static final class Branch {
    final long start;
    final int from;
    final int to;
    private final HalfList list;
    private final @Nullable Branch[] halves = new Branch[2];
    private double @Nullable [] moments;

    Branch(HalfList list, long start, int from, int to) {
      this.list = list;
      this.start = start;
      this.from = from;
      this.to = to;
    }

    int size() {
      return to - from;
    }

    Branch half(int upper, int shift) {
      Branch half = halves[upper];
      if (half == null) {
        long middle = start + (1L << (shift - 1));
        int split = from;
        if (size() > FEW_PAIRS) {
          split = list.sums.rankOf(middle - 1);
        }
        while (split < to && list.sums.sum(split) < middle) {
          split++;
        }
        half =
            upper == 0 ? new Branch(list, start, from, split) : new Branch(list, middle, split, to);
        // Twigs are cheap to make again, and keeping them all would take most of the memory.
        halves[upper] = size() > FEW_PAIRS / 2 ? half : null;
      }
      return half;
    }

    /** Σ share·t^p/p!, with t = (sum − centre)/2^shift in [−½, ½). */
    double[] moments(int shift) {
      double[] known = moments;
      if (known == null) {
        double[] raw = new double[Nodes.ORDER];
        for (int i = from; i < to; i++) {
          double t = Math.scalb((double) (list.sums.sum(i) - start), -shift) - 0.5;
          Nodes.accumulate(raw, t, list.share(i));
        }
        Arrays.setAll(raw, p -> raw[p] / SumCells.factorial(p));
        known = raw;
        moments = raw;
      }
      return known;
    }
  }
}
