package org.groverscope.ensemble;

import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Digest;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.CouplingError;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/** One instance of an ensemble. Safe to share between threads. */
public final class Member {
  private final long seed;
  private final Problem problem;
  private final MeetInTheMiddle.Closest closest;
  private final long listedSums;
  private volatile @Nullable Digested digested;

  private record Digested(double couplingError, Digest digest) {}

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
  double[] success(Protocol protocol, Oracle oracle, int steps, Job job) {
    double error = protocol.couplingError();
    if (protocol.diffusion().isDense()) {
      Schedule schedule = Schedule.standard(steps, protocol.echo());
      return Search.standard(spectrum(error, job), oracle, protocol.diffusion(), schedule, job)
          .trace(job)
          .successCurve();
    }
    if (!protocol.echo() && oracle instanceof Oracle.Generalized) {
      return Digest.successWithoutEcho(spectrum(error, job), oracle, steps, job);
    }
    Digested known = digested;
    if (known == null || known.couplingError() != error) {
      Digest digest =
          error == 0 ? Digest.of(problem, closest, job) : Digest.of(spectrum(error, job), job);
      known = new Digested(error, digest);
      digested = known;
    }
    return known.digest().success(oracle, steps);
  }
}
