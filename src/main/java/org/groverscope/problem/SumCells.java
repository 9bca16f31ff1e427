package org.groverscope.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.groverscope.support.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Collects subset sums, in any order, into cells. A cell (start, shift) holds sums from start to
 * below start + 2^(shift + 1), and start is a multiple of 2^shift.
 */
final class SumCells {
  /** With its nodes, a cell takes about a kilobyte. */
  private static final int MAX_CELLS = 150_000;

  /** A cell is at most a third as wide as its distance from zero, so it reaches in this far. */
  private static final double NEAREST_SHARE = 2.0 / 3;

  private static final int MAX_SHIFT = 59;

  private final Problem problem;
  private final Resolution resolution;
  private final long twiceTarget;
  private final double unit;
  private final Map<Key, Content> cells = new HashMap<>();

  /** A shift of −1 is a single sum. */
  private record Key(long start, int shift) {
    @Override
    public int hashCode() {
      return Long.hashCode((start + shift) * 0x9e3779b97f4a7c15L);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.start == start && key.shift == shift;
    }
  }

  private static final class Content {
    final double[] moments = new double[Nodes.ORDER];
    final double[] convolved = new double[Nodes.ORDER];

    /** The single levels, for as long as they are fewer than the nodes that would replace them. */
    @Nullable TreeMap<Long, Double> levels = new TreeMap<>();
  }

  SumCells(Problem problem, Resolution resolution) {
    this.problem = problem;
    this.resolution = resolution;
    twiceTarget = problem.twiceTarget();
    unit = problem.imbalance(2);
  }

  static double factorial(int p) {
    return (double) CombinatoricsUtils.factorial(p);
  }

  boolean allows(long start, int shift) {
    double high = imbalanceOf(start);
    return shift <= MAX_SHIFT && resolution.allows(high - unit * (2L << shift), high);
  }

  void addLevel(long anySum, double share) {
    // A partition's mirror images are folded together, onto s ≥ 0.
    long sum = problem.isPartition() ? Math.min(anySum, twiceTarget - anySum) : anySum;
    double width = resolution.width(NEAREST_SHARE * Math.abs(imbalanceOf(sum))) / unit;
    int shift = Math.max(-1, Math.min(MAX_SHIFT, Math.getExponent(width) - 1));
    long start = shift < 0 ? sum : sum >> shift << shift;
    Content content = contentOf(start, shift);
    TreeMap<Long, Double> levels = content.levels;
    if (levels != null) {
      levels.merge(sum, share, Double::sum);
      content.levels = levels.size() > Nodes.ORDER ? null : levels;
    }
    Nodes.accumulate(content.moments, Math.scalb((double) (sum - start), -shift) - 1, share);
  }

  /** Adds all sums of two half-cells, from their moments over p!. */
  void addConvolution(long start, int shift, double[] a, double[] b) {
    Content content = contentOf(start, shift);
    content.levels = null;
    double[] convolved = content.convolved;
    for (int p = 0; p < Nodes.ORDER; p++) {
      double sum = 0;
      for (int q = 0; q <= p; q++) {
        sum += a[q] * b[p - q];
      }
      convolved[p] += sum;
    }
  }

  void appendTo(Nodes nodes) {
    List<Map.Entry<Key, Content>> entries = new ArrayList<>(cells.entrySet());
    entries.sort(
        Map.Entry.comparingByKey(Comparator.comparingLong(Key::start).thenComparing(Key::shift)));
    for (Map.Entry<Key, Content> entry : entries) {
      TreeMap<Long, Double> levels = entry.getValue().levels;
      if (levels != null) {
        levels.forEach((sum, share) -> nodes.addLevel(imbalanceOf(sum), share));
      } else {
        appendCell(entry.getKey(), entry.getValue(), nodes);
      }
    }
  }

  private void appendCell(Key key, Content content, Nodes nodes) {
    double centre = imbalanceOf(key.start() + (1L << key.shift()));
    boolean folded = problem.isPartition() && centre < 0;
    double[] moments = new double[Nodes.ORDER];
    for (int p = 0; p < Nodes.ORDER; p++) {
      // s falls as the sum rises, which turns the odd moments over; folding turns them back.
      double sign = p % 2 == 0 || folded ? 1 : -1;
      moments[p] = sign * (content.moments[p] + content.convolved[p] * factorial(p));
    }
    nodes.addCell(folded ? -centre : centre, Math.scalb(unit, key.shift()), moments);
  }

  private Content contentOf(long start, int shift) {
    if (cells.size() > MAX_CELLS) {
      throw new InvalidInputException(
          "At this size, so many steps with so wide a step γ would need too much memory."
              + " Take fewer steps, a narrower γ, or fewer weights.");
    }
    return cells.computeIfAbsent(new Key(start, shift), key -> new Content());
  }

  private double imbalanceOf(long sum) {
    return (twiceTarget - 2 * sum) * (unit / 2);
  }
}
