package org.groverscope.quantum;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Nodes;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.quantum.internal.TwoCores;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter;

/** What a state's amplitudes belong to: basis states, levels, or nodes that stand in for levels. */
final class Basis {
  private static final double HALF_ARC_SINE = Math.sin(Math.PI / 2 / Nodes.ORDER);
  private static final double HALF_ARC_COSINE = Math.cos(Math.PI / 2 / Nodes.ORDER);
  final double[] imbalances;

  /** Each entry's share of the 2^n states. */
  final double[] shares;

  /** An entry stands for its mirror image too, whose amplitude is the conjugate. */
  final boolean mirrored;

  final double solutionShare;
  private final BitSet solutions;
  private final Entries entries;

  private sealed interface Entries {}

  /** Entry x is the subset x. */
  private record States() implements Entries {}

  private record WholeLevels() implements Entries {}

  private record Summary(Nodes nodes) implements Entries {}

  private Basis(
      double[] imbalances,
      double[] shares,
      BitSet solutions,
      double solutionShare,
      boolean mirrored,
      Entries entries) {
    this.imbalances = imbalances;
    this.shares = shares;
    this.solutions = solutions;
    this.solutionShare = solutionShare;
    this.mirrored = mirrored;
    this.entries = entries;
  }

  /** One entry for each level, or class of levels. */
  static Basis ofLevels(
      double[] imbalances, double[] shares, BitSet solutions, double solutionShare) {
    return new Basis(imbalances, shares, solutions, solutionShare, false, new WholeLevels());
  }

  /** One entry for each subset, in the order of their masks. */
  static Basis ofStates(Spectrum spectrum, Job job) {
    int states = Math.toIntExact(spectrum.problem().states());
    double unit = spectrum.problem().imbalance(1);
    double[] imbalances = new double[states];
    double[] shares = new double[states];
    Arrays.fill(shares, 1.0 / states);
    BitSet solutions = new BitSet();
    spectrum.forEachState(
        job,
        (subset, excess, drift) -> {
          imbalances[subset] = (excess + drift) * unit;
          solutions.set(subset, spectrum.isSolution(excess));
        });
    return new Basis(imbalances, shares, solutions, spectrum.solutionShare(), false, new States());
  }

  /**
   * Nodes for a spectrum. The probes come first: subsets without a share of their own, which are
   * carried along so that their amplitudes can be shown.
   */
  static Basis summarising(Spectrum spectrum, Resolution resolution, long[] probes, Job job) {
    Nodes nodes = new Nodes();
    BitSet solutions = new BitSet();
    for (long probe : probes) {
      solutions.set(nodes.size(), spectrum.isSolution(spectrum.problem().excessOf(probe)));
      nodes.addLevel(spectrum.imbalanceOf(probe), 0);
    }
    spectrum.solutions().summarise(resolution, nodes, job.quiet());
    solutions.set(probes.length, nodes.size());
    spectrum.others().summarise(resolution, nodes, job);
    return new Basis(
        nodes.imbalances(),
        nodes.shares(),
        solutions,
        spectrum.solutionShare(),
        spectrum.isMirrored(),
        new Summary(nodes));
  }

  /** The entries that are solutions. */
  Basis solutionsAlone() {
    BitSet all = new BitSet();
    all.set(0, solutions.cardinality());
    return new Basis(
        solutions.stream().mapToDouble(entry -> imbalances[entry]).toArray(),
        solutions.stream().mapToDouble(entry -> shares[entry]).toArray(),
        all,
        solutionShare,
        mirrored,
        new WholeLevels());
  }

  int size() {
    return shares.length;
  }

  int[] solutionEntries() {
    return solutions.stream().toArray();
  }

  boolean isSolution(int entry) {
    return solutions.get(entry);
  }

  /** Where the entry counts in a histogram. */
  double place(int entry) {
    return entries instanceof Summary summary ? summary.nodes().centre(entry) : imbalances[entry];
  }

  /** Half the width of the entry's cell; zero for a single level or state. */
  double reach(int entry) {
    return entries instanceof Summary summary ? summary.nodes().reach(entry) : 0;
  }

  /** The stretch of its cell that a node stands for: the arc about its Chebyshev point. */
  Parameter.Range stretch(int entry) {
    double reach = reach(entry);
    if (reach == 0) {
      return new Parameter.Range(imbalances[entry], imbalances[entry]);
    }
    double t = (imbalances[entry] - place(entry)) / reach;
    double across = Math.sqrt(1 - t * t) * HALF_ARC_SINE;
    double middle = t * HALF_ARC_COSINE;
    return new Parameter.Range(
        place(entry) + reach * (middle - across), place(entry) + reach * (middle + across));
  }

  /** Whether no entry lies across the edge of a bin, even where the spectrum is not listed. */
  boolean nestsInBins() {
    return !(entries instanceof Summary);
  }

  /** Whether entry x is the subset x. */
  boolean listsStates() {
    return entries instanceof States;
  }

  /** The entry that has a subset's amplitude; among nodes, the subset must be a probe. */
  int entryOf(Spectrum spectrum, long subset) {
    if (listsStates()) {
      return (int) subset;
    }
    double imbalance = spectrum.imbalanceOf(subset);
    boolean solution = spectrum.isSolution(spectrum.problem().excessOf(subset));
    int entry = 0;
    while (imbalances[entry] != imbalance || isSolution(entry) != solution) {
      entry++;
    }
    return entry;
  }

  /** 1 − χ of every entry. */
  Amplitudes deficits(Oracle oracle) {
    return Amplitudes.deficits(oracle, imbalances, this::isSolution);
  }

  /** χ of every entry. */
  Amplitudes phasors(Oracle oracle) {
    Amplitudes phasors = deficits(oracle);
    phasors.reflectAbout(new Complex(0.5));
    return phasors;
  }

  /** The mean over all 2^n states. */
  Complex mean(Amplitudes state) {
    return new Complex(
        Amplitudes.dot(shares, state.re, size()),
        mirrored ? 0 : Amplitudes.dot(shares, state.im, size()));
  }

  /** Σ share·c and Σ share·|c|² over a set of states. */
  record Totals(Complex sum, double squares) {}

  Totals totalsOfAll(Amplitudes state) {
    if (size() < TwoCores.WORTH_SHARING) {
      return totals(state, 0, size());
    }
    Totals[] halves = new Totals[2];
    TwoCores.each(
        size(), half -> halves[half] = totals(state, half * size() / 2, (half + 1) * size() / 2));
    return new Totals(
        halves[0].sum().add(halves[1].sum()), halves[0].squares() + halves[1].squares());
  }

  Totals totalsOfSolutions(Amplitudes state) {
    Complex sum = Complex.ZERO;
    double squares = 0;
    for (int from = solutions.nextSetBit(0); from >= 0; ) {
      int to = solutions.nextClearBit(from);
      Totals run = totals(state, from, to);
      sum = sum.add(run.sum());
      squares += run.squares();
      from = solutions.nextSetBit(to);
    }
    return new Totals(sum, squares);
  }

  Observation observe(Totals solution, Totals all) {
    Complex otherSum = all.sum().subtract(solution.sum());
    return Observation.of(
        solution.squares(), all.squares(), solution.sum(), otherSum, solutionShare);
  }

  private Totals totals(Amplitudes state, int from, int to) {
    double sumRe = 0;
    double sumIm = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double re = state.re[i];
      double im = state.im[i];
      sumRe += shares[i] * re;
      sumIm += shares[i] * im;
      squares += shares[i] * (re * re + im * im);
    }
    return new Totals(new Complex(sumRe, mirrored ? 0 : sumIm), squares);
  }
}
