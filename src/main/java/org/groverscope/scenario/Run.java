package org.groverscope.scenario;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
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

  public static final int MAX_LISTED_QUBITS = 16;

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

  /** The step of the first peak of P_T. Layers do not revive, so a recursive run has only one. */
  public int firstPeak() {
    return scenario.hasLayers() ? trajectory.peak() : trajectory.firstPeak();
  }

  /** Whether P is still rising where a run of one layer ends, so that its true peak lies beyond. */
  public boolean isCutShort() {
    int last = trajectory.cycles();
    return last > 0
        && trajectory.isComplete()
        && !scenario.hasLayers()
        && firstPeak() == last
        // A run may end just on the ideal search's peak.
        && !(last == Grover.firstPeak(solutionShare())
            && peakSuccess() > Grover.success(solutionShare(), last) - 1e-9);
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
                    "The textbook problem has no weights, and so no histogram."));
    return search.levels(levels, position, job);
  }

  /**
   * The amplitude c of each basis state at a position, by its bit string. The first weight, or
   * qubit, is leftmost.
   *
   * @throws InvalidInputException past {@link #MAX_LISTED_QUBITS}
   */
  public SortedMap<String, Complex> state(int position, Job job) {
    checkListable(size());
    double norm = Math.sqrt(Math.scalb(1.0, size()));
    SortedMap<String, Complex> state = new TreeMap<>();
    if (scenario.instance() instanceof Instance.TwoPhase model) {
      Frame frame = frame(position, job);
      LongStream.range(0, 1L << size())
          .mapToObj(model::bits)
          .forEach(
              bits ->
                  state.put(bits, frame.first(model.isMarked(bits)).orElseThrow().divide(norm)));
    } else {
      Spectrum levels = spectrum.orElseThrow();
      LongFunction<Complex> amplitudes = search.stateAmplitudes(levels, position, job);
      LongStream.range(0, 1L << size())
          .forEach(
              subset ->
                  state.put(levels.problem().bits(subset), amplitudes.apply(subset).divide(norm)));
    }
    return state;
  }

  /** Refuses more qubits than {@link #state} lists. */
  public static void checkListable(int qubits) {
    if (qubits > MAX_LISTED_QUBITS) {
      throw new InvalidInputException(
          "The state can be listed for up to %s qubits, and here are %s."
              .formatted(MAX_LISTED_QUBITS, qubits));
    }
  }
}
