package org.groverscope.scenario.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Frequency;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * The paper's model beside the atoms, step by step and state by state.
 *
 * @param paper P_T from T = 0 with the paper's oracle
 * @param corrected the same on the atoms, with every effect, under the corrected programme
 * @param uncorrected and under the programme of the lowest order
 * @param shifts of every state, or of a sample
 */
public record Comparison(
    List<Double> paper, List<Double> corrected, List<Double> uncorrected, List<Shift> shifts) {
  private static final int LEAST_STEPS = 6;
  private static final int MOST_SHIFTS = 256;
  private static final int MOST_SOLUTIONS = 32;

  /**
   * A basis state's weight W, in units of w, and how far it moves the ancilla's line under each
   * programme.
   */
  public record Shift(
      double weight, boolean solution, Frequency corrected, Frequency uncorrected) {}

  public Comparison {
    paper = List.copyOf(paper);
    corrected = List.copyOf(corrected);
    uncorrected = List.copyOf(uncorrected);
    shifts = List.copyOf(shifts);
  }

  /** Empty where the forecast has no atoms. */
  public static Optional<Comparison> of(Forecast forecast, Simulator simulator, Job job) {
    Experiment experiment = forecast.experiment();
    return experiment
        .atoms(simulator, job)
        .map(
            oracle -> {
              int best = Math.max(forecast.bestStep(), forecast.full().bestStep());
              int steps = Math.min(Search.MAX_STEPS, Math.max(LEAST_STEPS, 2 * best + 2));
              Schedule schedule = experiment.schedule(steps);
              DressedAtoms atoms = oracle.atoms();
              DressedAtoms plain =
                  atoms.platform().uncorrected(experiment.weights(), experiment.target(), job);
              AtomSearch search = AtomSearch.of(oracle, job);
              Scenario paper =
                  experiment.onPapersOracle().with(s -> s.steps(OptionalInt.of(steps)));
              return new Comparison(
                  boxed(simulator.run(paper, job).trajectory().successCurve()),
                  boxed(search.curve(atoms.query(), schedule, job)),
                  boxed(
                      search
                          .meeting(new AtomOracle(plain, oracle.spectrum())::exposure)
                          .curve(atoms.query(), schedule, job)),
                  shifts(oracle, plain, job));
            });
  }

  private static List<Shift> shifts(AtomOracle oracle, DressedAtoms plain, Job job) {
    Spectrum spectrum = oracle.spectrum();
    Problem problem = spectrum.problem();
    StateSample sample = StateSample.of(spectrum, job);
    LongStream solutions = Arrays.stream(sample.subsets, 0, sample.solutions).limit(MOST_SOLUTIONS);
    LongStream spread =
        problem.states() <= MOST_SHIFTS
            ? LongStream.range(0, problem.states())
            : new SplittableRandom(0).longs(MOST_SHIFTS, 0, problem.states());
    return LongStream.concat(solutions, spread)
        .distinct()
        .mapToObj(
            subset ->
                new Shift(
                    problem.imbalance(2.0 * (double) problem.weightOf(subset)),
                    spectrum.isSolution(problem.excessOf(subset)),
                    new Frequency(oracle.atoms().levels().shift().at(subset)),
                    new Frequency(plain.levels().shift().at(subset))))
        .toList();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
