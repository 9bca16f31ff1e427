package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.problem.SubsetSums;
import org.groverscope.quantum.internal.RankSort;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * A spectrum as the layers of the recursive algorithm see it. It depends on neither γ nor ρ.
 *
 * <p>Layer ℓ tells levels apart only by the low ℓm bits of their imbalance, so it groups them into
 * classes, and its classes refine those of the layer before. The last layer sees every level.
 */
public final class Combs {
  /** The most levels, and the most classes in all layers together. */
  private static final long MAX_LEVELS = 1L << 20;

  private static final long MAX_CLASSES = 1L << 22;

  private final Spectrum spectrum;
  private final int bitsPerLayer;
  private final List<CombLayer> layers = new ArrayList<>();

  /**
   * Groups the levels for layers of m bits.
   *
   * @throws InvalidInputException if there are too many to {@link #holds hold}
   */
  public Combs(Spectrum spectrum, int bitsPerLayer, Job job) {
    this(spectrum, bitsPerLayer, finest(spectrum, bitsPerLayer, job), job);
  }

  private Combs(Spectrum spectrum, int bitsPerLayer, Residues finest, Job job) {
    this.spectrum = spectrum;
    this.bitsPerLayer = bitsPerLayer;
    Residues residues = finest;
    Basis classes = residues.basis();
    for (int layer = layerCount() - 1; layer >= 1; layer--) {
      job.checkCancelled();
      int[] starts = new int[classes.size() + 1];
      residues = residues.wrapped(layer * bitsPerLayer, starts);
      Basis parents = residues.basis();
      layers.add(new CombLayer(classes, Arrays.copyOf(starts, parents.size() + 1), parents.shares));
      classes = parents;
    }
    layers.add(new CombLayer(classes, new int[] {0, classes.size()}, new double[] {1}));
    Collections.reverse(layers);
  }

  /**
   * Of other levels that stand in for a spectrum's own. They are put in the order of {@link
   * RankSort}.
   */
  static Combs ofLevels(
      Spectrum spectrum, int bitsPerLayer, long[] excesses, double[] shares, Job job) {
    return new Combs(
        spectrum, bitsPerLayer, residues(spectrum, bitsPerLayer, excesses, shares), job);
  }

  /** L = ⌈k/m⌉. */
  public static int layerCount(int bitDepth, int bitsPerLayer) {
    return (bitDepth + bitsPerLayer - 1) / bitsPerLayer;
  }

  /** A value wrapped into [−½, ½). */
  public static double wrap(double value) {
    return value - Math.floor(value + 0.5);
  }

  public int layerCount() {
    return layerCount(spectrum.problem().bitDepth(), bitsPerLayer);
  }

  public int bitsPerLayer() {
    return bitsPerLayer;
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  /** The distance in s between the teeth of a layer's comb, 2^(ℓm − k); infinite in the last. */
  public double toothSpacing(int layer) {
    return toothSpacing(spectrum.problem().bitDepth(), bitsPerLayer, layer);
  }

  /** The same for k bits taken m at a time, without grouping any levels. */
  public static double toothSpacing(int bitDepth, int bitsPerLayer, int layer) {
    return layer == layerCount(bitDepth, bitsPerLayer)
        ? Double.POSITIVE_INFINITY
        : Math.scalb(1.0, layer * bitsPerLayer - bitDepth);
  }

  /** The argument that a layer's oracle takes in place of s, as in Eq. (F3). */
  public double seenBy(int layer, double imbalance) {
    return layer == layerCount() ? imbalance : wrap(imbalance / toothSpacing(layer));
  }

  /** Layers count from 1. */
  CombLayer layer(int layer) {
    return layers.get(layer - 1);
  }

  /** Whether so many levels, and their classes in every layer, can be held at once. */
  public static boolean holds(long levels, int bitDepth, int bitsPerLayer, boolean errors) {
    return levels <= MAX_LEVELS && classes(levels, bitDepth, bitsPerLayer, errors) <= MAX_CLASSES;
  }

  /**
   * Refuses a problem with too many levels, or too many layers for them.
   *
   * @throws InvalidInputException for either
   */
  public static void checkSize(long levels, int bitDepth, int bitsPerLayer, boolean errors) {
    int layers = layerCount(bitDepth, bitsPerLayer);
    if (levels > MAX_LEVELS) {
      throw new InvalidInputException(
          ("In an ensemble or with coupling error, the recursive algorithm works up to %s levels (any 20"
                  + " weights); this problem has up to %s. Use fewer or smaller weights.")
              .formatted(Notation.count(MAX_LEVELS), Notation.count(levels)));
    }
    if (!holds(levels, bitDepth, bitsPerLayer, errors)) {
      throw new InvalidInputException(
          "%s layers are too many for a problem of this size. Take more bits a layer than m = %s."
              .formatted(layers, bitsPerLayer));
    }
  }

  private static double classes(long levels, int bitDepth, int bitsPerLayer, boolean errors) {
    double classes = (double) levels;
    for (int layer = 1; layer < layerCount(bitDepth, bitsPerLayer); layer++) {
      double residues = Math.scalb(1.0, layer * bitsPerLayer);
      classes += errors ? (double) levels : Math.min((double) levels, residues);
    }
    return classes;
  }

  private static Residues finest(Spectrum spectrum, int bitsPerLayer, Job job) {
    Problem problem = spectrum.problem();
    checkSize(spectrum.levelBound(), problem.bitDepth(), bitsPerLayer, spectrum.hasErrors());
    if (spectrum.hasErrors()) {
      return states(spectrum, job);
    }
    long twiceTarget = problem.twiceTarget();
    double share = 1.0 / problem.states();
    if (problem.total() / problem.divisor() / 2 >= problem.states()) {
      // Few subsets share their sum, so merging them would cost more than it saves.
      long[] all = everyExcess(problem, combBits(problem, bitsPerLayer));
      double[] even = new double[all.length];
      Arrays.fill(even, share);
      return residues(spectrum, all, even);
    }
    SubsetSums sums = SubsetSums.upTo(problem.weightArray(), Long.MAX_VALUE, job);
    long[] excesses = new long[sums.size()];
    double[] shares = new double[sums.size()];
    for (int level = 0; level < sums.size(); level++) {
      excesses[level] = twiceTarget - 2 * sums.sum(level);
      shares[level] = sums.count(level) * share;
    }
    return residues(spectrum, bitsPerLayer, excesses, shares);
  }

  private static Residues residues(
      Spectrum spectrum, int bitsPerLayer, long[] excesses, double[] shares) {
    double[] moved = shares.clone();
    return residues(
        spectrum,
        new RankSort(combBits(spectrum.problem(), bitsPerLayer)).sorted(excesses, moved),
        moved);
  }

  private static int combBits(Problem problem, int bitsPerLayer) {
    return (layerCount(problem.bitDepth(), bitsPerLayer) - 1) * bitsPerLayer;
  }

  /** The excess of every subset, in the order of rank. */
  private static long[] everyExcess(Problem problem, int bits) {
    long[] all = new long[(int) problem.states()];
    all[0] = problem.twiceTarget();
    for (int index = 0; index < problem.size(); index++) {
      long step = 2 * problem.weights().get(index);
      for (int subset = 0; subset < 1 << index; subset++) {
        all[subset + (1 << index)] = all[subset] - step;
      }
    }
    return new RankSort(bits).sorted(all, new double[0]);
  }

  private static Residues residues(Spectrum spectrum, long[] excesses, double[] shares) {
    double unit = spectrum.problem().imbalance(1);
    double[] imbalances = new double[excesses.length];
    BitSet solutions = new BitSet();
    double solutionShare = 0;
    long solution = spectrum.solutionCount() > 0 ? spectrum.closest().excess() : -1;
    for (int level = 0; level < excesses.length; level++) {
      imbalances[level] = excesses[level] * unit;
      if (Math.abs(excesses[level]) == solution) {
        solutions.set(level);
        solutionShare += shares[level];
      }
    }
    return new Residues(
        Basis.ofLevels(imbalances, shares, solutions, solutionShare), excesses, new double[0]);
  }

  private static Residues states(Spectrum spectrum, Job job) {
    Basis basis = Basis.ofStates(spectrum, job);
    long[] excesses = new long[basis.size()];
    double[] drifts = new double[basis.size()];
    spectrum.forEachState(
        job,
        (subset, excess, drift) -> {
          excesses[subset] = excess;
          drifts[subset] = drift;
        });
    return new Residues(basis, excesses, drifts);
  }

  /** Classes with their excesses as integers, whose low bits a double would lose. */
  private static final class Residues {
    private final Basis basis;
    private final long[] excesses;

    /** Empty with exact couplings. With errors no two states agree, and none are grouped. */
    private final double[] drifts;

    Residues(Basis basis, long[] excesses, double[] drifts) {
      this.basis = basis;
      this.excesses = excesses;
      this.drifts = drifts;
    }

    Basis basis() {
      return basis;
    }

    /** The coarser classes that the low bits give; notes where each one's members start. */
    Residues wrapped(int bits, int[] starts) {
      int dropped = Long.SIZE - bits - 1;
      boolean grouped = drifts.length == 0;
      int room =
          grouped && bits < Integer.SIZE - 1
              ? Math.min(excesses.length, 1 << bits)
              : excesses.length;
      long[] residues = new long[room];
      double[] seen = new double[room];
      double[] shares = new double[room];
      double unit = Math.scalb(1.0, -bits - 1);
      BitSet onTooth = new BitSet();
      int size = 0;
      for (int i = 0; i < excesses.length; i++) {
        // Shifting up and down again wraps into [−2^bits, 2^bits).
        long residue = excesses[i] << dropped >> dropped;
        if (!grouped || size == 0 || residue != residues[size - 1]) {
          starts[size] = i;
          residues[size] = residue;
          seen[size] = grouped ? residue * unit : wrap((residue + drifts[i]) * unit);
          onTooth.set(size++, residue == 0);
        }
        shares[size - 1] += basis.shares[i];
      }
      starts[size] = excesses.length;
      Basis classes =
          Basis.ofLevels(Arrays.copyOf(seen, size), Arrays.copyOf(shares, size), onTooth, 0);
      return new Residues(classes, Arrays.copyOf(residues, size), drifts);
    }
  }
}
