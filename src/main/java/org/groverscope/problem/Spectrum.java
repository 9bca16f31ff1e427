package org.groverscope.problem;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.groverscope.problem.MeetInTheMiddle.Closest;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Lazy;

/**
 * A problem's levels of S_z as the oracle sees them, solutions apart. Built once for a problem and
 * its coupling errors, and shared by every γ and ρ. Safe to share between threads.
 *
 * <p>A partition is <em>mirrored</em>: its levels are kept for s ≥ 0 alone, each with the share of
 * its mirror image too.
 */
public final class Spectrum {
  /** Coupling errors split every level, so each half of the weights must list all its subsets. */
  public static final int MAX_SIZE_WITH_ERRORS = Problem.MAX_ANY_SIZE;

  /** The most solutions that {@link #someSolutions} names. */
  public static final int MOST_NAMED = 8;

  /** Up to this many weights, all 2^n states are listed instead. */
  static final int MAX_LISTED_WITH_ERRORS = 24;

  /** With more levels than this, they stay as pairs of half sums. */
  private static final long MAX_LISTED = 1L << 22;

  private final Problem problem;
  private final List<Double> offsets;
  private final MeetInTheMiddle halves;
  private final Closest closest;
  private final Levels solutions;
  private final boolean listed;

  /** With exact couplings they are made when first wanted; the recursive algorithm has its own. */
  private final Supplier<Levels> others;

  private final Map<Long, Long> countsUpTo = new ConcurrentHashMap<>();
  private final Optional<PerturbedPairs> perturbed;
  private final Supplier<List<Long>> someSolutions = new Lazy<>(this::nameSolutions);
  private long closestSubset = -1;

  private Spectrum(Problem problem, List<Double> offsets, long maxListed, Job job) {
    this.problem = problem;
    this.offsets = offsets;
    halves = new MeetInTheMiddle(problem.weightArray());
    closest = halves.closestTo(problem.twiceTarget());
    long solutionExcess = solutionCount() > 0 ? closest.excess() : -1;
    listed = levelBound() <= maxListed;
    if (hasErrors() && !listed) {
      Pairing pairing = Pairing.perturbed(problem, offsets);
      perturbed = Optional.of(new PerturbedPairs(pairing, solutionExcess, job));
      solutions = perturbed.get().solutions(pitch());
      others = new Lazy<>(() -> new PairedLevels(pairing, solutionExcess));
      return;
    }
    perturbed = Optional.empty();
    Listing listing = new Listing(this, problem, closest);
    solutions = hasErrors() ? listing.states(true, job) : listing.solutionLevels();
    if (hasErrors()) {
      Levels states = listing.states(false, job);
      others = () -> states;
    } else {
      others =
          new Lazy<>(
              () ->
                  listed
                      ? listing.otherLevels()
                      : new PairedLevels(Pairing.exact(problem), solutionExcess));
    }
  }

  /** The spectrum with exact couplings. */
  public static Spectrum of(Problem problem, Job job) {
    return of(problem, List.of(), job);
  }

  /**
   * The spectrum of the weights a_i + δ_i; the offsets δ are in bits, or empty for none.
   *
   * @throws InvalidInputException if they do not fit the weights, or mingle too many states with
   *     the solutions
   */
  public static Spectrum of(Problem problem, List<Double> offsets, Job job) {
    if (!offsets.isEmpty()) {
      checkErrors(problem.size(), offsets.size());
    }
    boolean exact = offsets.stream().allMatch(offset -> offset == 0);
    return exact
        ? new Spectrum(problem, List.of(), MAX_LISTED, job)
        : new Spectrum(problem, List.copyOf(offsets), 1L << MAX_LISTED_WITH_ERRORS, job);
  }

  /** The spectrum as pairs of half sums whatever its size, to hold against the listed one. */
  public static Spectrum paired(Problem problem) {
    return paired(problem, List.of());
  }

  /** The same with coupling errors. */
  public static Spectrum paired(Problem problem, List<Double> offsets) {
    return new Spectrum(problem, List.copyOf(offsets), 0, Job.UNWATCHED);
  }

  /**
   * Refuses coupling errors on too many weights, or a list of them that does not fit.
   *
   * @throws InvalidInputException for either
   */
  public static void checkErrors(int weights, int offsets) {
    if (weights > MAX_SIZE_WITH_ERRORS) {
      throw new InvalidInputException(
          "Coupling error works up to %s weights, and here are %s. Use fewer, or set it to 0."
              .formatted(MAX_SIZE_WITH_ERRORS, weights));
    }
    if (offsets != weights) {
      throw new InvalidInputException(
          "There are %s coupling offsets for %s weights: give one for each weight."
              .formatted(offsets, weights));
    }
  }

  public Problem problem() {
    return problem;
  }

  /** The coupling errors δ_i in bits; empty where the couplings are exact. */
  public List<Double> offsets() {
    return offsets;
  }

  public boolean hasErrors() {
    return !offsets.isEmpty();
  }

  public boolean isMirrored() {
    return problem.isPartition();
  }

  /** Whether cells of the levels nest exactly in bins of the pitch times a power of two. */
  public boolean isListed() {
    return listed;
  }

  public Closest closest() {
    return closest;
  }

  /** One subset that comes closest to the target. */
  public synchronized long closestSubset() {
    if (closestSubset < 0) {
      closestSubset = halves.closestSubset(problem.twiceTarget());
    }
    return closestSubset;
  }

  /**
   * All the solutions, or {@link #MOST_NAMED} of them, with {@link #closestSubset} and every mirror
   * image.
   */
  public List<Long> someSolutions() {
    return someSolutions.get();
  }

  private List<Long> nameSolutions() {
    // Searching the half-lists is put off until it is sure to find something new.
    Iterator<Long> found =
        LongStream.of(closest.excess(), -closest.excess())
            .map(excess -> (problem.twiceTarget() - excess) / 2)
            .boxed()
            .flatMap(weight -> halves.subsetsOf(weight, MOST_NAMED).stream())
            .iterator();
    long wanted = Math.min(MOST_NAMED, solutionCount());
    Set<Long> named = new LinkedHashSet<>();
    while (named.size() < wanted) {
      long subset = named.isEmpty() ? closestSubset() : found.next();
      named.add(subset);
      if (isMirrored()) {
        named.add(subset ^ (problem.states() - 1));
      }
    }
    return List.copyOf(named);
  }

  /** N_A. */
  public long solutionCount() {
    return closest.solutions(problem.goal());
  }

  /** N_A/N. */
  public double solutionShare() {
    return (double) solutionCount() / problem.states();
  }

  public boolean isSolution(long excess) {
    return Math.abs(excess) == closest.excess() && solutionCount() > 0;
  }

  public Levels solutions() {
    return solutions;
  }

  public Levels others() {
    return others.get();
  }

  /** The spacing of the lattice that the levels lie on, with exact couplings. */
  public double pitch() {
    return problem.imbalance(2.0 * problem.divisor());
  }

  /** No more levels than this exist, mirror images counted. */
  public long levelBound() {
    return problem.levelBound(hasErrors());
  }

  /** A subset's s as the oracle sees it. */
  public double imbalanceOf(long subset) {
    double drift = isMirrored() ? StateWalk.offsetOf(offsets, problem.states() - 1) : 0;
    return problem.imbalance(
        problem.excessOf(subset) + (drift - 2 * StateWalk.offsetOf(offsets, subset)));
  }

  /** The share of all states whose true s is at least this, solutions included. */
  public double shareFrom(double imbalance) {
    long count = countsUpTo.computeIfAbsent(heaviestAt(imbalance), halves::countUpTo);
    return (double) count / problem.states();
  }

  /**
   * The share of all states that are no solution, and are seen at this s or above. Not if listed
   * with errors.
   */
  public double otherShareFrom(double imbalance) {
    if (perturbed.isPresent()) {
      return perturbed.get().otherShareFrom(imbalance);
    }
    double nearest = problem.imbalance((double) closest.excess());
    long found =
        (nearest >= imbalance ? closest.light() : 0)
            + (-nearest >= imbalance ? closest.heavy() : 0);
    return shareFrom(imbalance) - (solutionCount() > 0 ? (double) found / problem.states() : 0);
  }

  /** Visits all 2^n states. */
  public void forEachState(Job job, StateWalk.Visitor visitor) {
    StateWalk.run(problem, offsets, Math.toIntExact(problem.states()), job, visitor);
  }

  /** A subset drawn evenly from the solutions, or from the others, with s from low to high. */
  public long draw(double low, double high, boolean solution, SplittableRandom random) {
    // The slack covers the rounding of s, which is no integer.
    double slack = 16 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
    if (perturbed.isPresent()) {
      double margin =
          slack + problem.imbalance(1e-14 * (1 + offsets.stream().mapToDouble(Math::abs).sum()));
      LongPredicate fits =
          subset ->
              isSolution(problem.excessOf(subset)) == solution
                  && imbalanceOf(subset) >= low - margin
                  && imbalanceOf(subset) <= high + margin;
      return perturbed.get().draw(low - margin, high + margin, fits, random);
    }
    if (hasErrors()) {
      return drawByWalking(low - slack, high + slack, solution, random);
    }
    long lightest = heaviestAt(Math.nextUp(high + slack)) + 1;
    while (true) {
      long subset = halves.draw(lightest, heaviestAt(low - slack), random);
      if (isSolution(problem.excessOf(subset)) == solution) {
        return subset;
      }
    }
  }

  private long drawByWalking(double low, double high, boolean solution, SplittableRandom random) {
    int[] seenAndKept = new int[2];
    double slack = problem.imbalance(1e-12);
    forEachState(
        Job.UNWATCHED,
        (subset, excess, drift) -> {
          double s = problem.imbalance(excess + drift);
          boolean fits = s >= low - slack && s <= high + slack && isSolution(excess) == solution;
          if (fits && random.nextInt(++seenAndKept[0]) == 0) {
            seenAndKept[1] = subset;
          }
        });
    return seenAndKept[1];
  }

  /** The greatest weight whose true s is at least this. */
  private long heaviestAt(double imbalance) {
    double excess = Math.ceil(imbalance / problem.imbalance(1));
    if (excess > problem.twiceTarget()) {
      return -1;
    }
    long least = problem.excessOf(problem.states() - 1);
    return (problem.twiceTarget() - Math.max(least, (long) excess)) / 2;
  }
}
