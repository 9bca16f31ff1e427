package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.Binning;
import org.groverscope.support.Parameter;

/**
 * A basis sorted into the bins of one zoom, once for all the frames of a run.
 *
 * <p>The cells of listed levels nest in the bins. Those of paired half-lists overlap the edges, and
 * may be wider than a bin. There the states of each bin are counted, and given the mean |c|² of the
 * nodes that reach into it.
 */
final class Bins {
  private final Spectrum spectrum;
  private final Binning binning;
  private final Basis basis;

  /** Each part of an entry: which entry, its slot, and its share. */
  private final int[] entries;

  private final int[] slots;
  private final double[] shares;
  private final double[] slotShares;
  private final double[] start;

  Bins(Spectrum spectrum, Binning binning, Basis basis) {
    this.spectrum = spectrum;
    this.binning = binning;
    this.basis = basis;
    Parts parts = new Parts(basis.size());
    for (int entry = 0; entry < basis.size(); entry++) {
      if (spectrum.isListed() || basis.isSolution(entry) || basis.reach(entry) == 0) {
        parts.add(entry, slotOf(basis.place(entry), basis.isSolution(entry)), basis.shares[entry]);
      } else {
        spread(entry, parts);
      }
    }
    entries = Arrays.copyOf(parts.entries, parts.size);
    slots = parts.slots;
    shares = parts.shares;
    slotShares = sum(entry -> 1);
    start = slotShares.clone();
    if (!spectrum.isListed() && !basis.nestsInBins()) {
      IntStream.range(0, binning.size())
          .parallel()
          .forEach(bin -> start[bin] = binning.countedShare(bin));
    }
  }

  Histogram of(Amplitudes state) {
    double[] now = sum(state::squared);
    for (int slot = 0; slot < now.length; slot++) {
      now[slot] = slotShares[slot] > 0 ? now[slot] * (start[slot] / slotShares[slot]) : 0;
    }
    return histogram(now);
  }

  /** The frequencies of some outcomes, in the same bars. */
  Histogram tally(List<Outcome> outcomes) {
    double[] frequencies = new double[start.length];
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Found found) {
        frequencies[slotOf(found.imbalance(), found.solution())] += 1.0 / outcomes.size();
      }
    }
    return histogram(frequencies);
  }

  /** A node's weight may be negative, and its size is what tells where the states are. */
  private void spread(int entry, Parts parts) {
    Parameter.Range stretch = basis.stretch(entry);
    double share = Math.abs(basis.shares[entry]);
    int first = binning.binOf(stretch.min());
    if (first >= 0 && first == binning.binOf(stretch.max())) {
      parts.add(entry, first, share);
      return;
    }
    for (int bin = 0; bin < binning.size(); bin++) {
      double overlap = binning.overlap(bin, stretch.min(), stretch.max());
      if (overlap > 0) {
        parts.add(entry, bin, share * overlap / (stretch.max() - stretch.min()));
      }
    }
  }

  /**
   * The bins come first, then solutions below zero, the other solutions, and all that is outside.
   */
  private int slotOf(double imbalance, boolean solution) {
    if (solution) {
      return binning.size() + (imbalance < 0 && spectrum.closest().excess() > 0 ? 0 : 1);
    }
    int bin = binning.binOf(imbalance);
    return bin < 0 ? binning.size() + 2 : bin;
  }

  /** Σ share·value in each slot. */
  private double[] sum(IntToDoubleFunction value) {
    int bins = binning.size();
    double[] sums = new double[bins + 3];
    for (int part = 0; part < entries.length; part++) {
      sums[slots[part]] += shares[part] * value.applyAsDouble(entries[part]);
    }
    if (basis.mirrored) {
      for (int bin = 0; bin < bins / 2; bin++) {
        shareEvenly(sums, bin, bins - 1 - bin);
      }
      if (spectrum.closest().excess() > 0) {
        shareEvenly(sums, bins, bins + 1);
      }
    }
    return sums;
  }

  private static void shareEvenly(double[] sums, int a, int b) {
    sums[a] = (sums[a] + sums[b]) / 2;
    sums[b] = sums[a];
  }

  private Histogram histogram(double[] now) {
    double nearest = spectrum.problem().imbalance((double) spectrum.closest().excess());
    List<Histogram.Bar> solutions = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int slot = binning.size() + side;
      double place = side == 0 ? -nearest : nearest;
      if (start[slot] > 0) {
        solutions.add(new Histogram.Bar(place, place, start[slot], Math.max(0, now[slot])));
      }
    }
    return binning.histogram(start, now, solutions);
  }

  private static final class Parts {
    int[] entries;
    int[] slots;
    double[] shares;
    int size;

    Parts(int room) {
      entries = new int[room];
      slots = new int[room];
      shares = new double[room];
    }

    void add(int entry, int slot, double share) {
      if (size == slots.length) {
        entries = Arrays.copyOf(entries, 2 * size);
        slots = Arrays.copyOf(slots, 2 * size);
        shares = Arrays.copyOf(shares, 2 * size);
      }
      entries[size] = entry;
      slots[size] = slot;
      shares[size++] = share;
    }
  }
}
