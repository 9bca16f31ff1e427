package org.groverscope.problem;

import java.util.List;
import org.groverscope.support.Cores;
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
  private static final int FEW_PAIRS = 16;

  /** Pairs visited by one walker before giving up: about a minute. */
  private static final long WORK_LIMIT = 2_000_000_000L;

  /** The walkers take turns at the pairs of cells this deep, where the lists are long enough. */
  private static final int SHARED_DEPTH = 8;

  private static final long PAIRS_FOR_TWO_WALKERS = 1L << 30;

  /** The last summary serves a coarser demand too, unless it has more nodes than this. */
  private static final int FEW_NODES = 1 << 14;

  private final Pairing pairing;
  private final long solutionExcess;
  private final List<Pairing.Stretch> solutionStretches;
  private final Branch first;
  private final Branch second;
  private final int topShift;
  private @Nullable Summary last;

  private record Summary(double widthAtZero, Nodes nodes) {}

  /** Leaves out the levels whose true |excess| is {@code solutionExcess}; −1 leaves out none. */
  PairedLevels(Pairing pairing, long solutionExcess) {
    this.pairing = pairing;
    this.solutionExcess = solutionExcess;
    solutionStretches = pairing.stretchesOf(solutionExcess);
    first = new Branch(pairing.first, 0, 0, pairing.first.size());
    second = new Branch(pairing.second, 0, 0, pairing.second.size());
    topShift = Long.SIZE - Long.numberOfLeadingZeros(first.greatest() | second.greatest() | 1);
  }

  @Override
  public synchronized void summarise(Resolution resolution, Nodes into, Job job) {
    if (last == null
        || (last.nodes().size() > FEW_NODES && last.widthAtZero() != resolution.width(0))
        || !last.nodes().meets(resolution)) {
      last = new Summary(resolution.width(0), walk(lasting(resolution), job));
    }
    into.addAll(last.nodes());
  }

  /**
   * A step narrower than the gaps of a half-list costs the whole walk, so it may as well serve all
   * narrower ones.
   */
  private Resolution lasting(Resolution wanted) {
    double gap = (double) first.greatest() * pairing.unit / first.size();
    return wanted.width(0) < gap && !pairing.hasErrors()
        ? wanted.and(distance -> 2 * distance / 3)
        : wanted;
  }

  private Nodes walk(Resolution resolution, Job job) {
    int walkers = (long) first.size() * second.size() < PAIRS_FOR_TWO_WALKERS ? 1 : 2;
    List<SumCells> parts =
        Cores.map(
            walkers,
            job.quiet(),
            turn -> {
              Walk walk =
                  new Walk(
                      new SumCells(pairing, resolution),
                      turn,
                      walkers,
                      turn == 0 ? job : job.quiet());
              walk.visit(first, second, topShift);
              return walk.cells;
            });
    parts.stream().skip(1).forEach(parts.get(0)::addAll);
    return parts.get(0).nodes();
  }

  private final class Walk {
    private final SumCells cells;
    private final int turn;
    private final int walkers;
    private final Job job;
    private final long twiceTrueTarget = pairing.problem.twiceTarget();
    private long work;
    private int reached;

    Walk(SumCells cells, int turn, int walkers, Job job) {
      this.cells = cells;
      this.turn = turn;
      this.walkers = walkers;
      this.job = job;
    }

    /** Both branches span 2^shift, so their sums lie from start to below start + 2^(shift + 1). */
    void visit(Branch a, Branch b, int shift) {
      int depth = topShift - shift;
      if (depth == SHARED_DEPTH && !takesTurnAt(a, shift)) {
        return;
      }
      boolean mine = depth >= SHARED_DEPTH || turn == 0;
      long start = a.start + b.start;
      if ((long) a.size() * b.size() <= FEW_PAIRS || shift == 0) {
        if (mine) {
          addEach(a, b);
        }
      } else if (cells.allows(start, shift) && !holdsSolution(start, shift)) {
        if (mine) {
          spend(FEW_PAIRS / 4);
          cells.addConvolution(start, shift, a.moments(shift), b.moments(shift));
        }
      } else {
        Branch low = b.half(0, shift);
        Branch high = b.half(1, shift);
        for (int upper = 0; upper < 2; upper++) {
          Branch half = a.half(upper, shift);
          visit(half, low, shift - 1);
          visit(half, high, shift - 1);
        }
      }
    }

    private boolean takesTurnAt(Branch a, int shift) {
      if (a.from > reached) {
        reached = a.from;
        job.progress((double) reached / first.size());
      }
      return (a.start >> shift) % walkers == turn;
    }

    private boolean holdsSolution(long start, int shift) {
      for (Pairing.Stretch stretch : solutionStretches) {
        if (stretch.most() >= start && stretch.least() < start + (2L << shift)) {
          return true;
        }
      }
      return false;
    }

    private void addEach(Branch a, Branch b) {
      HalfList one = pairing.first;
      HalfList other = pairing.second;
      for (int i = a.from; i < a.to; i++) {
        spend(b.size());
        for (int j = b.from; j < b.to; j++) {
          if (Math.abs(twiceTrueTarget - 2 * (one.trueSums[i] + other.trueSums[j]))
              != solutionExcess) {
            cells.addLevel(
                one.sums[i] + other.sums[j],
                one.residue(i) + other.residue(j),
                one.shares[i] * other.shares[j]);
          }
        }
      }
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

  /**
   * The sums of a half-list from {@code start} to below start + 2^shift. Two walkers may share it.
   */
  private static final class Branch {
    final long start;
    final int from;
    final int to;
    private final HalfList list;
    private final @Nullable Branch[] halves = new Branch[2];
    private @Nullable Moments moments;

    /** Its final field lets another thread see the values whole. */
    private static final class Moments {
      final double[] values;

      Moments(double[] values) {
        this.values = values;
      }
    }

    Branch(HalfList list, long start, int from, int to) {
      this.list = list;
      this.start = start;
      this.from = from;
      this.to = to;
    }

    int size() {
      return to - from;
    }

    long greatest() {
      return list.sums[to - 1];
    }

    Branch half(int upper, int shift) {
      Branch half = halves[upper];
      if (half == null) {
        long middle = start + (1L << (shift - 1));
        int split = list.firstAtLeast(middle, from, to);
        half =
            upper == 0 ? new Branch(list, start, from, split) : new Branch(list, middle, split, to);
        // Twigs are cheap to make again, and keeping them all would take most of the memory.
        halves[upper] = size() > FEW_PAIRS / 2 ? half : null;
      }
      return half;
    }

    /** Σ share·t^p/p!, with t = (sum − centre)/2^shift in [−½, ½). */
    double[] moments(int shift) {
      Moments known = moments;
      if (known == null) {
        double[] raw = new double[Nodes.ORDER];
        double scale = Math.scalb(1.0, -shift);
        for (int i = from; i < to; i++) {
          double t = ((double) (list.sums[i] - start) + list.residue(i)) * scale - 0.5;
          Nodes.accumulate(raw, t, list.shares[i]);
        }
        SumCells.divideByFactorials(raw);
        known = new Moments(raw);
        moments = known;
      }
      return known.values;
    }
  }
}
