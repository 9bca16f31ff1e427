package org.groverscope.problem;

/**
 * A partition's levels in one cell for each octave of |s|, for sums of functions that are smooth on
 * that scale. Levels may come in any order, so that they need not be sorted or even listed.
 */
public final class OctaveCells {
  /** Adding a pair of half sums takes about a quarter as long as listing a level. */
  private static final int PAIRS_A_LEVEL = 4;

  private static final long MAX_PAIRS = 1 << 22;

  /** Octave j holds the excesses from 2^j to below 2^(j+1). */
  private final double[][] moments = new double[Long.SIZE][];

  /** An octave's first levels, which stay themselves if they are no more than a cell's nodes. */
  private final long[][] excesses = new long[Long.SIZE][];

  private final double[][] shares = new double[Long.SIZE][];
  private final int[] counts = new int[Long.SIZE];
  private final double[] scales = new double[Long.SIZE];

  private OctaveCells(long total) {
    for (int octave = 0; octave <= octaveOf(total); octave++) {
      moments[octave] = new double[Nodes.ORDER];
      excesses[octave] = new long[Nodes.ORDER];
      shares[octave] = new double[Nodes.ORDER];
      scales[octave] = Math.scalb(2.0, -octave);
    }
  }

  /** Whether this is quicker than a {@link Spectrum}: where few subsets share their sum. */
  public static boolean suits(Problem problem) {
    long pairs = problem.states() / 2;
    return problem.isPartition()
        && pairs <= MAX_PAIRS
        && pairs / PAIRS_A_LEVEL <= problem.total() / 4;
  }

  /** Appends nodes for the levels whose |excess| is above the given one. */
  public static void summarise(Problem problem, long above, Nodes into) {
    long[] weights = problem.weightArray();
    // The last weight stays on one side; the mirror images are the other half of the states.
    int free = weights.length - 1;
    SubsetSums first = SubsetSums.of(weights, 0, free / 2);
    SubsetSums second = SubsetSums.of(weights, free / 2, free);
    long total = problem.total();
    OctaveCells cells = new OctaveCells(total);
    for (int i = 0; i < first.size(); i++) {
      double share = Math.scalb((double) first.count(i), -free);
      cells.addRow(total - 2 * first.sum(i), share, second, above);
    }
    cells.appendTo(into, problem.imbalance(1));
  }

  private void addRow(long rowExcess, double rowShare, SubsetSums second, long above) {
    for (int j = 0; j < second.size(); j++) {
      long excess = Math.abs(rowExcess - 2 * second.sum(j));
      if (excess > above) {
        int octave = octaveOf(excess);
        double share = rowShare * second.count(j);
        int count = counts[octave]++;
        if (count < Nodes.ORDER) {
          excesses[octave][count] = excess;
          shares[octave][count] = share;
        }
        Nodes.accumulate(moments[octave], excess * scales[octave] - 3, share);
      }
    }
  }

  private void appendTo(Nodes nodes, double unit) {
    for (int octave = 0; octave < counts.length; octave++) {
      if (counts[octave] > Nodes.ORDER) {
        double reach = unit / scales[octave];
        nodes.addCell(3 * reach, reach, moments[octave]);
      } else {
        for (int level = 0; level < counts[octave]; level++) {
          nodes.addLevel(excesses[octave][level] * unit, shares[octave][level]);
        }
      }
    }
  }

  private static int octaveOf(long excess) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(excess);
  }
}
