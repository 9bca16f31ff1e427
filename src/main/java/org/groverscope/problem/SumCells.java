package org.groverscope.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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

  /** A cell is at most two thirds as wide as its distance from zero, so it reaches in this far. */
  private static final double NEAREST_SHARE = 0.6;

  private static final int MAX_SHIFT = 59;

  /** With coupling errors, a cell must be much wider than the residues. */
  private static final int LEAST_SHIFT_WITH_ERRORS = 10;

  /** Distances are told apart by their exponent and this many bits more. */
  private static final int DISTANCE_BITS = 2;

  private static final int DROPPED_BITS = 52 - DISTANCE_BITS;
  private static final long FIRST_DISTANCE = Double.doubleToRawLongBits(1) >> DROPPED_BITS;

  private static final double[] FACTORIALS =
      IntStream.range(0, Nodes.ORDER).mapToDouble(CombinatoricsUtils::factorialDouble).toArray();

  private final Pairing pairing;
  private final Resolution resolution;
  private final boolean mirrored;
  private final int leastShift;

  /** The shift of a single level's cell, by its distance from zero; −1 where it stays itself. */
  private final int[] shifts = new int[Long.SIZE << DISTANCE_BITS];

  /** A hash table with open addressing. */
  private @Nullable Content[] table = new Content[1 << 12];

  private int size;

  private static final class Content {
    final long start;
    final int shift;
    final double scale;
    final double[] moments = new double[Nodes.ORDER];
    final double[] convolved = new double[Nodes.ORDER];

    /**
     * Pairs of s and share, for as long as they are no more than the nodes that would replace them.
     */
    double @Nullable [] levels = new double[0];

    Content(long start, int shift) {
      this.start = start;
      this.shift = shift;
      scale = Math.scalb(1.0, -shift);
    }

    void list(double imbalance, double share) {
      double[] known = levels;
      if (known == null) {
        return;
      }
      int at = 0;
      while (at < known.length && known[at] != imbalance) {
        at += 2;
      }
      if (at == known.length) {
        known = Arrays.copyOf(known, at + 2);
        known[at] = imbalance;
        levels = shift >= 0 && at == 2 * Nodes.ORDER ? null : known;
      }
      known[at + 1] += share;
    }
  }

  SumCells(Pairing pairing, Resolution resolution) {
    this.pairing = pairing;
    this.resolution = resolution;
    mirrored = pairing.problem.isPartition();
    leastShift = pairing.hasErrors() ? LEAST_SHIFT_WITH_ERRORS : 0;
    for (int index = 0; index < shifts.length; index++) {
      // The index is that of 1 + |twice the distance in sums|.
      double twice = Double.longBitsToDouble((FIRST_DISTANCE + index) << DROPPED_BITS) - 1;
      double width = resolution.width(NEAREST_SHARE * twice / 2 * pairing.unit) / pairing.unit;
      int shift = Math.min(MAX_SHIFT, Math.getExponent(width) - 1);
      while (shift >= leastShift
          && !resolution.allows(
              (twice / 2 - (2L << shift)) * pairing.unit, twice / 2 * pairing.unit)) {
        shift--;
      }
      shifts[index] = shift < leastShift ? -1 : shift;
    }
  }

  static void divideByFactorials(double[] moments) {
    for (int p = 0; p < Nodes.ORDER; p++) {
      moments[p] /= FACTORIALS[p];
    }
  }

  boolean allows(long start, int shift) {
    double high = pairing.imbalance(start, 0);
    return shift >= leastShift
        && shift <= MAX_SHIFT
        && resolution.allows(high - pairing.unit * (2L << shift), high);
  }

  void addLevel(long anySum, double anyResidue, double share) {
    // A partition's mirror images are folded together, onto s ≥ 0.
    boolean folded = mirrored && 2 * anySum > pairing.twiceTarget;
    long sum = folded ? pairing.twiceTarget - anySum : anySum;
    double residue = folded ? -anyResidue : anyResidue;
    double distance = 1 + Math.abs((double) (pairing.twiceTarget - 2 * sum));
    int shift =
        shifts[(int) ((Double.doubleToRawLongBits(distance) >> DROPPED_BITS) - FIRST_DISTANCE)];
    long start = shift < 0 ? sum : sum >> shift << shift;
    Content content = contentOf(start, shift);
    content.list(pairing.imbalance(sum, residue), share);
    Nodes.accumulate(
        content.moments, ((double) (sum - start) + residue) * content.scale - 1, share);
  }

  /** Adds all sums of two half-cells, from their moments over p!. */
  void addConvolution(long start, int shift, double[] a, double[] b) {
    Content content = contentOf(start, shift);
    content.levels = null;
    double[] convolved = content.convolved;
    // Four orders at a time: each moment of b is loaded once, and slides through the window.
    for (int p = 0; p < Nodes.ORDER; p += 4) {
      double first = 0;
      double second = a[p + 1] * b[0];
      double third = a[p + 2] * b[0] + a[p + 1] * b[1];
      double fourth = a[p + 3] * b[0] + a[p + 2] * b[1] + a[p + 1] * b[2];
      double next = b[1];
      double later = b[2];
      double here = b[0];
      for (int q = 0; q <= p; q++) {
        double last = b[q + 3];
        double factor = a[p - q];
        first += factor * here;
        second += factor * next;
        third += factor * later;
        fourth += factor * last;
        here = next;
        next = later;
        later = last;
      }
      convolved[p] += first;
      convolved[p + 1] += second;
      convolved[p + 2] += third;
      convolved[p + 3] += fourth;
    }
  }

  void addAll(SumCells other) {
    for (Content from : other.contents()) {
      Content to = contentOf(from.start, from.shift);
      for (int p = 0; p < Nodes.ORDER; p++) {
        to.moments[p] += from.moments[p];
        to.convolved[p] += from.convolved[p];
      }
      double[] levels = from.levels;
      to.levels = levels == null ? null : to.levels;
      for (int at = 0; levels != null && at < levels.length; at += 2) {
        to.list(levels[at], levels[at + 1]);
      }
    }
  }

  Nodes nodes() {
    Nodes nodes = new Nodes();
    for (Content content : contents()) {
      double[] levels = content.levels;
      if (levels == null) {
        appendCell(content, nodes);
      } else {
        for (int at = 0; at < levels.length; at += 2) {
          nodes.addLevel(levels[at], levels[at + 1]);
        }
      }
    }
    return nodes;
  }

  private List<Content> contents() {
    return Arrays.stream(table)
        .filter(Objects::nonNull)
        .sorted(
            Comparator.<Content>comparingLong(each -> each.start)
                .thenComparingInt(each -> each.shift))
        .toList();
  }

  private void appendCell(Content content, Nodes nodes) {
    double centre = pairing.imbalance(content.start + (1L << content.shift), 0);
    boolean folded = mirrored && centre < 0;
    double[] moments = new double[Nodes.ORDER];
    for (int p = 0; p < Nodes.ORDER; p++) {
      // s falls as the sum rises, which turns the odd moments over; folding turns them back.
      double sign = p % 2 == 0 || folded ? 1 : -1;
      moments[p] = sign * (content.moments[p] + content.convolved[p] * FACTORIALS[p]);
    }
    nodes.addCell(folded ? -centre : centre, Math.scalb(pairing.unit, content.shift), moments);
  }

  private Content contentOf(long start, int shift) {
    int slot = slotOf(start, shift);
    Content content = table[slot];
    return content != null ? content : insert(new Content(start, shift), slot);
  }

  private int slotOf(long start, int shift) {
    int slot =
        (int)
            (((start + shift) * 0x9e3779b97f4a7c15L)
                >>> Long.numberOfLeadingZeros(table.length - 1));
    for (Content at; (at = table[slot]) != null && (at.start != start || at.shift != shift); ) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private Content insert(Content content, int slot) {
    if (++size > MAX_CELLS) {
      throw new InvalidInputException(
          "At this size, so many steps with so wide a step γ would need too much memory."
              + " Take fewer steps, a narrower γ, or fewer weights.");
    }
    table[slot] = content;
    if (4 * size > table.length) {
      @Nullable Content[] old = table;
      table = new Content[4 * old.length];
      for (Content each : old) {
        if (each != null) {
          table[slotOf(each.start, each.shift)] = each;
        }
      }
    }
    return content;
  }
}
