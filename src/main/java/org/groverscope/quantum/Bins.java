package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groverscope.problem.Spectrum;

/** A basis sorted into the bins of one zoom, once for all the frames of a run. */
final class Bins {
  private final Spectrum spectrum;
  private final Binning binning;
  private final Basis basis;
  private final int[] slots;
  private final double[] entryShares;
  private final double[] start;

  Bins(Spectrum spectrum, Binning binning, Basis basis) {
    this.spectrum = spectrum;
    this.binning = binning;
    this.basis = basis;
    slots = new int[basis.size()];
    for (int entry = 0; entry < slots.length; entry++) {
      slots[entry] = slotOf(basis.place(entry), basis.isSolution(entry));
    }
    entryShares = sum(entry -> basis.shares[entry]);
    start = entryShares.clone();
    if (!spectrum.isListed()) {
      // Cells of paired half-lists overlap the edges: count the states, and take the cells' mean.
      for (int bin = 0; bin < binning.size(); bin++) {
        start[bin] = binning.countedShare(bin);
      }
    }
  }

  Histogram of(Amplitudes state) {
    double[] now = sum(entry -> basis.shares[entry] * state.squared(entry));
    for (int slot = 0; slot < now.length; slot++) {
      now[slot] = entryShares[slot] > 0 ? now[slot] * (start[slot] / entryShares[slot]) : 0;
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

  private double[] sum(IntToDoubleFunction value) {
    int bins = binning.size();
    double[] sums = new double[bins + 3];
    for (int entry = 0; entry < slots.length; entry++) {
      sums[slots[entry]] += value.applyAsDouble(entry);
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
}
