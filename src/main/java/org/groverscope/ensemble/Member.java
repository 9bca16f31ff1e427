package org.groverscope.ensemble;

import java.lang.ref.SoftReference;
import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Digest;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/** One instance of an ensemble. Safe to share between threads. */
public final class Member {
  /** A spectrum of up to this many levels is kept for the next run, while there is memory. */
  private static final long FEW_LEVELS = 1 << 12;

  private final long seed;
  private final Problem problem;
  private final MeetInTheMiddle.Closest closest;
  private final long listedSums;
  private volatile @Nullable Digested digested;

  private volatile SoftReference<@Nullable Listed> listed = new SoftReference<>(null);

  private record Digested(double couplingError, Digest digest) {}

  private record Listed(double couplingError, Spectrum spectrum) {}

  Member(long seed, Problem problem) {
    this.seed = seed;
    this.problem = problem;
    MeetInTheMiddle halves = new MeetInTheMiddle(problem.weightArray());
    closest = halves.closestTo(problem.twiceTarget());
    listedSums = halves.listedSums();
  }

  /** The seed from which a scenario draws this problem and its coupling errors. */
  public long seed() {
    return seed;
  }

  public Problem problem() {
    return problem;
  }

  /** N_A. */
  public long solutions() {
    return closest.solutions(problem.goal());
  }

  /** N_A/N. */
  public double share() {
    return (double) solutions() / problem.states();
  }

  /** The levels, with this instance's own coupling errors at the given rms. */
  public Spectrum spectrum(double couplingError, Job job) {
    return Spectrum.of(
        problem, new CouplingError.Gaussian(couplingError).offsets(problem.size(), seed), job);
  }

  /** What meet in the middle listed to count the solutions. */
  long listedSums() {
    return listedSums;
  }

  /** P_T of the standard algorithm from T = 0, by the fastest method that is exact. */
  double[] success(Protocol protocol, Schedule schedule, Job job) {
    double error = protocol.couplingError();
    Oracle oracle = protocol.oracle(problem);
    if (Simulator.needsEveryState(protocol.template())) {
      return Simulator.search(protocol.template(), spectrum(error, job), schedule, job)
          .trace(job)
          .successCurve();
    }
    if (!schedule.alternates() && oracle instanceof Oracle.Generalized) {
      return Digest.success(keptSpectrum(error, job), oracle, schedule, job);
    }
    Digested known = digested;
    if (known == null || known.couplingError() != error) {
      Digest digest =
          error == 0 ? Digest.of(problem, closest, job) : Digest.of(spectrum(error, job), job);
      known = new Digested(error, digest);
      digested = known;
    }
    return known.digest().success(oracle, schedule.cycles());
  }

  private Spectrum keptSpectrum(double error, Job job) {
    Listed known = listed.get();
    if (known == null || known.couplingError() != error) {
      known = new Listed(error, spectrum(error, job));
      listed = new SoftReference<>(known.spectrum().levelBound() <= FEW_LEVELS ? known : null);
    }
    return known.spectrum();
  }
}
