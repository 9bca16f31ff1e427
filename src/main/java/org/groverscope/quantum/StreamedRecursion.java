package org.groverscope.quantum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * The recursive algorithm on more levels than {@link Combs} can hold. They are made as they are
 * needed.
 */
public final class StreamedRecursion {
  /** The most weights of any size, without decay and with it. */
  public static final int MAX_SIZE = 28;

  public static final int MAX_SIZE_WITH_DECAY = 24;

  /** With decay, the bits that the last comb may see. */
  private static final int MAX_COMB_BITS = 21;

  /** About a minute of one core. */
  private static final double WORK_LIMIT = 6e10;

  /** With decay, every cycle of the last layer keeps a number for each class: 400 MB. */
  private static final double MAX_OFFSETS = 2.5e7;

  /** About so many levels stand in for all while cycles are chosen. */
  private static final int SAMPLE = 1 << 16;

  /** The sample's size is set from every so-manieth row. */
  private static final int SURVEY_STRIDE = 31;

  private static final int PARTS = 32;

  final Spectrum spectrum;
  final LevelRows rows;
  final StreamedLayers layers;
  private final Schedule schedule;

  StreamedRecursion(
      Spectrum spectrum, int bitsPerLayer, Oracle oracle, Schedule schedule, Job job) {
    Problem problem = spectrum.problem();
    checkSize(problem, bitsPerLayer, oracle);
    int last = schedule.layers().size();
    double offsets =
        Math.scalb((double) schedule.layers().get(last - 1), (last - 1) * bitsPerLayer);
    boolean affordable =
        oracle.isLossless()
            ? LosslessLayers.work(problem, bitsPerLayer, schedule) <= WORK_LIMIT
            : DecayingLayers.work(problem, schedule) <= WORK_LIMIT && offsets <= MAX_OFFSETS;
    if (!affordable || schedule.queries(schedule.cycles()) > RecursiveCircuit.MAX_QUERIES) {
      throw new InvalidInputException(
          "At this size, these layers would take too long to simulate. Take fewer cycles, a shorter"
              + " period of the echo, or 3 to 8 bits a layer.");
    }
    this.spectrum = spectrum;
    this.schedule = schedule;
    rows = LevelRows.of(problem);
    layers =
        oracle.isLossless()
            ? new LosslessLayers(spectrum, rows, bitsPerLayer, oracle, schedule, job)
            : new DecayingLayers(spectrum, rows, bitsPerLayer, oracle, schedule, job);
  }

  /**
   * Refuses a problem with exact couplings that is too large.
   *
   * @throws InvalidInputException if it is
   */
  public static void checkSize(Problem problem, int bitsPerLayer, Oracle oracle) {
    int most = oracle.isLossless() ? MAX_SIZE : MAX_SIZE_WITH_DECAY;
    if (LevelRows.bound(problem) > 1L << most) {
      throw new InvalidInputException(
          ("The recursive algorithm needs every level, and works up to %s weights, or %s with decay;"
                  + " here are %s. Use fewer or smaller weights.")
              .formatted(MAX_SIZE, MAX_SIZE_WITH_DECAY, problem.size()));
    }
    int bits = (Combs.layerCount(problem.bitDepth(), bitsPerLayer) - 1) * bitsPerLayer;
    if (!oracle.isLossless() && bits > MAX_COMB_BITS) {
      throw new InvalidInputException(
          ("With decay on so many levels, the layers before the last may take %s bits in all, and"
                  + " these take %s. Take more bits a layer than m = %s, or fewer or smaller weights.")
              .formatted(MAX_COMB_BITS, bits, bitsPerLayer));
    }
  }

  /**
   * Combs of a sample of the levels, on which to choose the cycles. A level is taken in proportion
   * to how much the layers will amplify it, and its share is raised to make up for the others.
   */
  public static Combs sample(Spectrum spectrum, int bitsPerLayer, Oracle oracle, Job job) {
    LevelRows rows = LevelRows.of(spectrum.problem());
    DoubleAdder surveyed = new DoubleAdder();
    int stride = Math.min(SURVEY_STRIDE, 1 + rows.count() / SAMPLE * SURVEY_STRIDE);
    rows.forEach(
        job,
        row -> {
          if (row.index % stride == 0) {
            surveyed.add(StatUtils.sum(importance(row, spectrum, bitsPerLayer, oracle)));
          }
        });
    double quota = surveyed.sum() * stride / SAMPLE;
    List<Sample> parts =
        rows.gather(
            PARTS,
            job,
            () -> new Sample(spectrum, quota),
            (part, row) -> part.take(row, importance(row, spectrum, bitsPerLayer, oracle)));
    long[] excesses = parts.stream().flatMapToLong(part -> part.excesses.build()).toArray();
    double[] shares = parts.stream().flatMapToDouble(part -> part.shares.build()).toArray();
    return Combs.ofLevels(
        spectrum, bitsPerLayer, excesses, MathArrays.normalizeArray(shares, 1), job);
  }

  Trajectory trace(Job job) {
    LevelRow solutions = solutions();
    Basis basis =
        Basis.ofLevels(
            new double[solutions.size()], solutions.shares, new BitSet(), spectrum.solutionShare());
    Trajectory.Recorder recorder = new Trajectory.Recorder(schedule);
    for (int position = 0; position <= 2 * schedule.cycles(); position++) {
      job.checkCancelled();
      StreamedLayers.Snapshot snapshot = layers.at(position, job.quiet());
      snapshot.filling().accept(solutions);
      recorder.add(basis.observe(basis.totalsOfAll(solutions.state), snapshot.all()));
    }
    return recorder.snapshot();
  }

  /** The one or two levels of the solutions. */
  LevelRow solutions() {
    MeetInTheMiddle.Closest closest = spectrum.closest();
    long[] counts = {closest.light(), closest.heavy()};
    int[] sides =
        IntStream.of(0, 1)
            .filter(side -> spectrum.solutionCount() > 0 && counts[side] > 0)
            .toArray();
    LevelRow row = new LevelRow(sides.length);
    Arrays.setAll(row.excesses, i -> (1 - 2 * sides[i]) * closest.excess());
    Arrays.setAll(row.shares, i -> (double) counts[sides[i]] / spectrum.problem().states());
    return row;
  }

  void forEachLevel(int position, Job job, Search.LevelVisitor visitor) {
    Consumer<LevelRow> filling = layers.at(position, job).filling();
    double unit = spectrum.problem().imbalance(1);
    rows.forEach(
        job,
        row -> {
          filling.accept(row);
          for (int i = 0; i < row.size() && row.shares[i] > 0; i++) {
            long excess = row.excesses[i];
            visitor.visit(
                excess * unit,
                row.shares[i],
                row.shares[i] * row.state.squared(i),
                spectrum.isSolution(excess));
          }
        });
  }

  /** Each share, times a factor of up to 2^m for every layer that marks its level. */
  private static double[] importance(
      LevelRow row, Spectrum spectrum, int bitsPerLayer, Oracle oracle) {
    double[] importance = row.spare.re;
    System.arraycopy(row.shares, 0, importance, 0, row.size());
    double gain = Math.scalb(0.5, bitsPerLayer);
    for (int layer = Combs.layerCount(spectrum.problem().bitDepth(), bitsPerLayer);
        layer >= 1;
        layer--) {
      row.see(spectrum, bitsPerLayer, layer, oracle);
      double[] marked = row.deficits.re;
      for (int i = 0; i < importance.length; i++) {
        importance[i] *= 1 + gain * marked[i];
      }
    }
    return importance;
  }

  /**
   * Takes a level each time that the importance passed adds up to the quota, and every solution.
   */
  private static final class Sample {
    final LongStream.Builder excesses = LongStream.builder();
    final DoubleStream.Builder shares = DoubleStream.builder();
    private final Spectrum spectrum;
    private final double quota;
    private double passed;

    Sample(Spectrum spectrum, double quota) {
      this.spectrum = spectrum;
      this.quota = quota;
      passed = quota / 2;
    }

    void take(LevelRow row, double[] importance) {
      for (int i = 0; i < row.size() && row.shares[i] > 0; i++) {
        boolean certain = importance[i] >= quota || spectrum.isSolution(row.excesses[i]);
        passed += certain ? 0 : importance[i];
        if (certain || passed >= quota) {
          passed -= certain ? 0 : quota;
          excesses.add(row.excesses[i]);
          shares.add(certain ? row.shares[i] : row.shares[i] * quota / importance[i]);
        }
      }
    }
  }
}
