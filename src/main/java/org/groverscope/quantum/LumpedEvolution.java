package org.groverscope.quantum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/**
 * Frames of a {@link StreamedRecursion}. The levels of a stretch of s are lumped into two entries,
 * whose amplitudes have their mean and their mean square. The stretches nest in the bins.
 */
final class LumpedEvolution implements Evolution {
  private static final int PARTS = 32;
  private static final int REMEMBERED = 512;

  private final StreamedRecursion run;
  private final Spectrum spectrum;

  /** The probes and the solutions, which come first and stay themselves. */
  private final LevelRow single;

  /** Each lump's least excess, in ascending order, and then the end of the last. */
  private final long[] edges;

  private final double[] lumpShares;
  private final Basis basis;
  private final Memo<Integer, Amplitudes> states = new Memo<>(REMEMBERED);

  /** Σ share·c and Σ share·|c|² of each lump. */
  private static final class Sums {
    final Amplitudes plain;
    final double[] squares;

    Sums(int lumps) {
      plain = new Amplitudes(lumps);
      squares = new double[lumps];
    }
  }

  LumpedEvolution(StreamedRecursion run, Resolution resolution, long[] probes, Job job) {
    this.run = run;
    spectrum = run.spectrum;
    Problem problem = spectrum.problem();
    LevelRow solutions = run.solutions();
    single = new LevelRow(probes.length + solutions.size());
    Arrays.setAll(
        single.excesses,
        i ->
            i < probes.length
                ? problem.excessOf(probes[i])
                : solutions.excesses[i - probes.length]);
    edges = edges(resolution);
    lumpShares = sums(0, job).squares;
    double[] places = new double[single.size() + 2 * lumpShares.length];
    double[] shares = new double[places.length];
    BitSet marked = new BitSet();
    for (int i = 0; i < single.size(); i++) {
      places[i] = problem.imbalance((double) single.excesses[i]);
      marked.set(i, spectrum.isSolution(single.excesses[i]));
    }
    System.arraycopy(solutions.shares, 0, shares, probes.length, solutions.size());
    for (int entry = single.size(); entry < places.length; entry++) {
      int lump = lumpOf(entry);
      places[entry] = problem.imbalance(edges[lump] / 2.0 + (edges[lump + 1] - 1) / 2.0);
      shares[entry] = lumpShares[lump] / 2;
    }
    basis = Basis.ofLevels(places, shares, marked, spectrum.solutionShare());
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Trajectory trace(Job job, Consumer<Trajectory> partial) {
    return run.trace(job);
  }

  @Override
  public synchronized Amplitudes at(int position, Job job) {
    return states.get(position, key -> lumped(position, job)).copy();
  }

  @Override
  public double levelIn(int entry, int position, SplittableRandom random) {
    if (entry < single.size()) {
      return basis.place(entry);
    }
    long least = edges[lumpOf(entry)];
    long end = edges[lumpOf(entry) + 1];
    Consumer<LevelRow> filling = run.layers.at(position, Job.UNWATCHED).filling();
    double[] totalAndChosen = new double[2];
    run.rows.forEach(
        Job.UNWATCHED,
        row -> {
          if (row.excesses[0] < least || row.excesses[row.size() - 1] >= end) {
            return;
          }
          filling.accept(row);
          for (int i = 0; i < row.size(); i++) {
            long excess = row.excesses[i];
            if (excess >= least && excess < end && !spectrum.isSolution(excess)) {
              double probability = row.shares[i] * row.state.squared(i);
              totalAndChosen[0] += probability;
              if (random.nextDouble() * totalAndChosen[0] < probability) {
                totalAndChosen[1] = (double) excess;
              }
            }
          }
        });
    return spectrum.problem().imbalance(totalAndChosen[1]);
  }

  private int lumpOf(int entry) {
    return (entry - single.size()) / 2;
  }

  private Amplitudes lumped(int position, Job job) {
    Sums sums = sums(position, job);
    Amplitudes state = new Amplitudes(basis.size());
    run.layers.at(position, job).filling().accept(single);
    System.arraycopy(single.state.re, 0, state.re, 0, single.size());
    System.arraycopy(single.state.im, 0, state.im, 0, single.size());
    for (int lump = 0; lump < lumpShares.length; lump++) {
      if (lumpShares[lump] > 0) {
        Complex mean = sums.plain.get(lump).divide(lumpShares[lump]);
        double variance = sums.squares[lump] / lumpShares[lump] - mean.abs() * mean.abs();
        double deviation = Math.sqrt(Math.max(0, variance));
        state.set(single.size() + 2 * lump, mean.add(deviation));
        state.set(single.size() + 2 * lump + 1, mean.subtract(deviation));
      }
    }
    return state;
  }

  private Sums sums(int position, Job job) {
    Consumer<LevelRow> filling = run.layers.at(position, job.quiet()).filling();
    Sums all = new Sums(edges.length - 1);
    for (Sums part :
        run.rows.gather(
            PARTS,
            job,
            () -> new Sums(edges.length - 1),
            (sums, row) -> {
              filling.accept(row);
              add(row, sums);
            })) {
      all.plain.add(part.plain);
      Arrays.setAll(all.squares, lump -> all.squares[lump] + part.squares[lump]);
    }
    return all;
  }

  /** A row's excesses descend, so each lump is one run of it. */
  private void add(LevelRow row, Sums sums) {
    long solution = spectrum.solutionCount() > 0 ? spectrum.closest().excess() : -1;
    for (int i = 0; i < row.size(); ) {
      int found = Arrays.binarySearch(edges, row.excesses[i]);
      int lump = found >= 0 ? found : -found - 2;
      double re = 0;
      double im = 0;
      double squares = 0;
      for (; i < row.size() && row.excesses[i] >= edges[lump]; i++) {
        double share = Math.abs(row.excesses[i]) == solution ? 0 : row.shares[i];
        re += share * row.state.re[i];
        im += share * row.state.im[i];
        squares += share * row.state.squared(i);
      }
      sums.plain.re[lump] += re;
      sums.plain.im[lump] += im;
      sums.squares[lump] += squares;
    }
  }

  /** Each lump is the pitch times a power of two wide, and starts at a multiple of that. */
  private long[] edges(Resolution resolution) {
    Problem problem = spectrum.problem();
    long least = problem.excessOf(problem.states() - 1);
    long end = problem.excessOf(0) + 1;
    long farthest = Math.max(-least, end);
    LongStream.Builder edges = LongStream.builder().add(least).add(end);
    for (long edge = 0; edge >= 0 && edge <= farthest; ) {
      // A partition's bins are those of |s|, which on the negative side hold their upper edge.
      edges.add(edge).add(spectrum.isMirrored() && edge > 0 ? 1 - edge : -edge);
      double allowed = resolution.width(problem.imbalance((double) edge));
      long width = 2 * problem.divisor();
      while (width <= farthest / 2
          && edge % (2 * width) == 0
          && problem.imbalance(2.0 * width) <= allowed) {
        width *= 2;
      }
      edge += width;
    }
    return edges.build().filter(edge -> edge >= least && edge <= end).sorted().distinct().toArray();
  }
}
