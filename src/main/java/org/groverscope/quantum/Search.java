package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.jspecify.annotations.Nullable;

/**
 * One Grover search, ready to run by the fastest method that is exact for it: the closed form for
 * lossless echo, merged levels otherwise, and all 2^n amplitudes for a dense diffusion.
 */
public final class Search {
  /** The most cycles of a run. */
  public static final int MAX_STEPS = 1_000_000;

  /** Amplitude updates of a whole run: about a minute. */
  private static final double WORK_LIMIT = 2e10;

  /** A dense diffusion passes over the state about this often for each qubit. */
  private static final double DENSE_PASSES = 0.25;

  /** The share of a run's progress that stands for summarising its levels. */
  private static final double SUMMARISING = 0.4;

  private static final long MAX_LISTED_LEVELS = 1L << 20;

  private final Schedule schedule;
  private final Method method;
  private final Function<Job, Replay> replaying;
  private final Optional<StreamedRecursion> streamed;
  private @Nullable Replay replay;

  /** Makes an evolution whose basis is at least as fine as asked, with the probes in it. */
  @FunctionalInterface
  private interface Method {
    Evolution evolve(Resolution resolution, long[] probes, Job job);
  }

  /** A level of S_z, with the probability of finding it. */
  public record Level(double imbalance, double probability) {}

  /** Takes a level of S_z with its probability at the start and now. */
  @FunctionalInterface
  public interface LevelVisitor {
    void visit(double imbalance, double start, double probability, boolean solution);
  }

  private Search(
      Schedule schedule,
      Method method,
      Function<Job, Replay> replaying,
      Optional<StreamedRecursion> streamed) {
    this.streamed = streamed;
    this.schedule = schedule;
    this.method = method;
    this.replaying = replaying;
  }

  /**
   * The standard algorithm: Eq. (8) of the paper, or with echo Eq. (10).
   *
   * @throws InvalidInputException if the problem is too large for the diffusion, or the run too
   *     long
   */
  public static Search standard(
      Spectrum spectrum, Oracle oracle, Diffusion diffusion, Schedule schedule, Job setUp) {
    if (diffusion.isDense()) {
      return dense(spectrum, oracle, Optional.empty(), diffusion, schedule, setUp);
    }
    // Echo cancels the phases of all blocks but the last, and what is left, the powers of |χ|²,
    // stays bounded as far from the axis of s as χ itself. So one block's resolution is enough.
    int degree = schedule.longestBlock();
    LevelMethods methods = new LevelMethods(oracle, schedule);
    return on(
        spectrum,
        stepWidth(oracle),
        schedule,
        (resolution, probes, job) -> {
          // Bins cannot nest in paired cells however fine, so those serve the oracle alone.
          Resolution own = oracle.resolution(degree);
          boolean asked = spectrum.isListed() || resolution.equals(Resolution.EXACT);
          Resolution both = asked ? resolution.and(own) : own;
          return methods.on(Basis.summarising(spectrum, both, probes, job), job);
        });
  }

  /**
   * The standard algorithm with an oracle that is given state by state.
   *
   * @param nominal what it stands for: this gives the bins their width, and the diffusion its ρ
   * @throws InvalidInputException past {@link Diffusion#MAX_DENSE_SIZE} weights, or if the run is
   *     too long
   */
  public static Search onStates(
      Spectrum spectrum,
      Oracle nominal,
      StateOracle actual,
      Diffusion diffusion,
      Schedule schedule,
      Job setUp) {
    if (spectrum.problem().size() > Diffusion.MAX_DENSE_SIZE) {
      throw new InvalidInputException(
          "This oracle needs all 2ⁿ amplitudes and works up to %s weights; here are %s. Use fewer."
              .formatted(Diffusion.MAX_DENSE_SIZE, spectrum.problem().size()));
    }
    return dense(spectrum, nominal, Optional.of(actual), diffusion, schedule, setUp);
  }

  /**
   * The recursive algorithm of Appendix F; the schedule has an entry for each layer of the combs.
   *
   * @throws InvalidInputException if the layers take too many queries to simulate
   */
  public static Search recursive(Combs combs, Oracle oracle, Schedule schedule, Job setUp) {
    Evolution nested = new SteppedEvolution(new RecursiveCircuit(combs, oracle, schedule, setUp));
    return on(combs.spectrum(), stepWidth(oracle), schedule, (resolution, probes, job) -> nested);
  }

  /**
   * The same with exact couplings, on more levels than combs can hold. The work is done here.
   *
   * @throws InvalidInputException if the problem is too large, or the layers too long
   */
  public static Search streamed(
      Spectrum spectrum, int bitsPerLayer, Oracle oracle, Schedule schedule, Job setUp) {
    StreamedRecursion run = new StreamedRecursion(spectrum, bitsPerLayer, oracle, schedule, setUp);
    Method method = (resolution, probes, job) -> new LumpedEvolution(run, resolution, probes, job);
    return new Search(
        schedule,
        method,
        job -> Replay.of(spectrum, stepWidth(oracle), method::evolve, job),
        Optional.of(run));
  }

  /** The two-phase model on 2^n states, of which some are marked. */
  public static Search twoPhase(int size, long solutions, double epsilon, Schedule schedule) {
    double share = Math.scalb((double) solutions, -size);
    Basis basis =
        Basis.ofLevels(
            new double[] {0, 1},
            new double[] {share, 1 - share},
            BitSet.valueOf(new long[] {1}),
            share);
    Evolution evolution =
        new LevelMethods(new Oracle.TwoPhase(epsilon), schedule).on(basis, Job.UNWATCHED);
    return new Search(
        schedule,
        (resolution, probes, job) -> evolution,
        job -> Replay.twoPhase(evolution, 1L << size),
        Optional.empty());
  }

  public Schedule schedule() {
    return schedule;
  }

  public Trajectory trace(Job job) {
    return trace(job, partial -> {});
  }

  /** Observes every half-step. A slow run hands over what it has from time to time. */
  public Trajectory trace(Job job, Consumer<Trajectory> partial) {
    if (streamed.isPresent()) {
      return streamed.get().trace(job);
    }
    return method
        .evolve(distance -> Double.POSITIVE_INFINITY, new long[0], job.part(0, SUMMARISING))
        .trace(job.part(SUMMARISING, 1), partial);
  }

  /** The state at a position, in half-steps. The first call sets up the bins. */
  public synchronized Frame frame(int position, Job job) {
    if (replay == null) {
      replay = replaying.apply(job);
    }
    return replay.frame(position, job);
  }

  /**
   * Refuses a count of levels that is too great for {@link #levels}.
   *
   * @throws InvalidInputException if it is
   */
  public static void checkListable(long levels) {
    if (levels > MAX_LISTED_LEVELS) {
      throw new InvalidInputException(
          ("This problem has up to %s levels, and the limit for listing them is %s."
                  + " Export the binned histogram instead.")
              .formatted(Notation.count(levels), Notation.count(MAX_LISTED_LEVELS)));
    }
  }

  /** Every level of the spectrum at a position, unmerged and in ascending order. */
  public List<Level> levels(Spectrum spectrum, int position, Job job) {
    checkListable(spectrum.levelBound());
    Map<Double, Double> byImbalance = new TreeMap<>();
    forEachLevel(
        position,
        job,
        (imbalance, start, probability, solution) ->
            byImbalance.merge(imbalance, probability, Double::sum));
    List<Level> levels = new ArrayList<>();
    byImbalance.forEach((s, probability) -> levels.add(new Level(s, probability)));
    return List.copyOf(levels);
  }

  /**
   * Visits the unmerged levels at a position, in no order; a level may come in several parts. It is
   * for a recursive search, or a spectrum small enough to list.
   */
  public synchronized void forEachLevel(int position, Job job, LevelVisitor visitor) {
    if (streamed.isPresent()) {
      streamed.get().forEachLevel(position, job, visitor);
      return;
    }
    Evolution evolution = method.evolve(Resolution.EXACT, new long[0], job);
    Basis basis = evolution.basis();
    Amplitudes state = evolution.at(position, job);
    for (int entry = 0; entry < basis.size(); entry++) {
      double start = basis.shares[entry] / (basis.mirrored ? 2 : 1);
      double probability = start * state.squared(entry);
      visitor.visit(0.0 + basis.imbalances[entry], start, probability, basis.isSolution(entry));
      if (basis.mirrored) {
        visitor.visit(0.0 - basis.imbalances[entry], start, probability, basis.isSolution(entry));
      }
    }
  }

  /** √N·c of each level of a small problem, by its imbalance. The diffusion must be ideal. */
  public SortedMap<Double, Complex> levelAmplitudes(int position, Job job) {
    Evolution evolution = method.evolve(Resolution.EXACT, new long[0], job);
    Basis basis = evolution.basis();
    Amplitudes state = evolution.at(position, job);
    SortedMap<Double, Complex> byImbalance = new TreeMap<>();
    for (int entry = 0; entry < basis.size(); entry++) {
      double s = basis.imbalances[entry];
      if (basis.mirrored) {
        byImbalance.put(0.0 - s, state.get(entry).conjugate());
      }
      byImbalance.put(0.0 + s, state.get(entry));
    }
    return byImbalance;
  }

  /** √N·c of each subset of a small problem at a position, by the subset's bit mask. */
  public LongFunction<Complex> stateAmplitudes(Spectrum spectrum, int position, Job job) {
    Evolution evolution = method.evolve(Resolution.EXACT, new long[0], job);
    Basis basis = evolution.basis();
    Amplitudes state = evolution.at(position, job);
    if (basis.listsStates()) {
      return subset -> state.get((int) subset);
    }
    NavigableMap<Double, Complex> solutions = new TreeMap<>();
    NavigableMap<Double, Complex> others = new TreeMap<>();
    for (int entry = 0; entry < basis.size(); entry++) {
      NavigableMap<Double, Complex> levels = basis.isSolution(entry) ? solutions : others;
      if (basis.mirrored) {
        levels.put(0.0 - basis.imbalances[entry], state.get(entry).conjugate());
      }
      levels.put(0.0 + basis.imbalances[entry], state.get(entry));
    }
    return subset ->
        nearest(
            spectrum.isSolution(spectrum.problem().excessOf(subset)) ? solutions : others,
            spectrum.imbalanceOf(subset));
  }

  /**
   * Coupling errors are summed in another order for a level than for a subset, so the last digits
   * may differ.
   */
  private static Complex nearest(NavigableMap<Double, Complex> levels, double imbalance) {
    return Stream.of(levels.floorEntry(imbalance), levels.ceilingEntry(imbalance))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(level -> Math.abs(level.getKey() - imbalance)))
        .orElseThrow()
        .getValue();
  }

  private static Search dense(
      Spectrum spectrum,
      Oracle oracle,
      Optional<StateOracle> actual,
      Diffusion diffusion,
      Schedule schedule,
      Job setUp) {
    Problem problem = spectrum.problem();
    diffusion.checkSize(problem.size());
    checkWork(DENSE_PASSES * problem.size() * problem.states(), schedule);
    Evolution dense =
        new SteppedEvolution(
            new DenseCircuit(spectrum, oracle, actual, diffusion, schedule, setUp));
    return on(spectrum, stepWidth(oracle), schedule, (resolution, probes, job) -> dense);
  }

  private static Search on(Spectrum spectrum, double stepWidth, Schedule schedule, Method method) {
    return new Search(
        schedule,
        method,
        job -> Replay.of(spectrum, stepWidth, method::evolve, job),
        Optional.empty());
  }

  private static double stepWidth(Oracle oracle) {
    return oracle instanceof Oracle.Generalized step ? step.gamma() : 0;
  }

  static void checkWork(double perCycle, Schedule schedule) {
    if (perCycle * schedule.cycles() > WORK_LIMIT) {
      throw new InvalidInputException(
          "%s steps would take too long with these settings. Take %s or fewer."
              .formatted(
                  Notation.count(schedule.cycles()),
                  Notation.count((long) (WORK_LIMIT / perCycle))));
    }
  }
}
