package org.groverscope.scenario;

import java.util.List;
import java.util.Optional;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.Trajectory;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * A scenario with its results.
 *
 * @param spectrum empty in the two-phase model
 * @param solutions N_A
 * @param trajectory complete, unless it was handed over while a slow run was under way
 */
public record Run(
    Scenario scenario,
    Optional<Spectrum> spectrum,
    Oracle oracle,
    long solutions,
    Search search,
    Trajectory trajectory) {

  public Optional<Problem> problem() {
    return spectrum.map(Spectrum::problem);
  }

  public Schedule schedule() {
    return trajectory.schedule();
  }

  /** n. */
  public int size() {
    return scenario.instance().size();
  }

  /** N_A/N. */
  public double solutionShare() {
    return Math.scalb((double) solutions, -size());
  }

  /** The oracle's phase step; empty for the ideal and two-phase oracles, which have none. */
  public Optional<Oracle.Generalized> step() {
    return oracle instanceof Oracle.Generalized step ? Optional.of(step) : Optional.empty();
  }

  /** The last computed position, in half-steps. */
  public int lastPosition() {
    return 2 * trajectory.cycles();
  }

  /** T_opt: the step at which to stop and measure for the fewest queries, repeats counted. */
  public int bestStep() {
    return trajectory.cheapest();
  }

  /** P_opt. */
  public double bestSuccess() {
    return trajectory.success(bestStep());
  }

  /** The greatest P_T. */
  public double peakSuccess() {
    return trajectory.success(trajectory.peak());
  }

  /** Whether P is still rising where a run of one layer ends, so that its true peak lies beyond. */
  public boolean isCutShort() {
    int last = trajectory.cycles();
    return last > 0
        && trajectory.isComplete()
        && !scenario.hasLayers()
        && trajectory.peak() == last;
  }

  /** Q at the best step; see {@link Grover#speedup}. */
  public double speedup() {
    return Grover.speedup(schedule().queries(bestStep()), bestSuccess(), solutionShare());
  }

  /** T/P at the best step, to hold against the N/N_A guesses of a random search. */
  public double expectedQueries() {
    return schedule().queries(bestStep()) / bestSuccess();
  }

  /** The state at a position, in half-steps. This is work: keep it off the window's thread. */
  public Frame frame(int position, Job job) {
    return search.frame(position, job);
  }

  /**
   * Every level of S_z at a position, unmerged.
   *
   * @throws InvalidInputException in the two-phase model, or past 2^20 levels
   */
  public List<Search.Level> levels(int position, Job job) {
    Spectrum levels =
        spectrum.orElseThrow(
            () ->
                new InvalidInputException(
                    "The two-phase model has no weights, and so no histogram."));
    return search.levels(levels, position, job);
  }
}
