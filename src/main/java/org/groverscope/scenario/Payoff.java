package org.groverscope.scenario;

import java.util.Optional;

/**
 * What a run is worth, in plain terms: the work that a solution takes on average.
 *
 * @param step when to measure
 * @param queries T/P at that step, since a run that fails must be repeated
 * @param guesses N/N_A, for one who guesses blindly
 */
public record Payoff(int step, double success, double queries, double guesses) {
  /** Empty where there is nothing to find, or the run is not finished. */
  public static Optional<Payoff> of(Run run) {
    if (run.solutions() == 0 || !run.trajectory().isComplete()) {
      return Optional.empty();
    }
    int step = advisedStep(run);
    double guesses = 1 / run.solutionShare();
    return Optional.of(
        new Payoff(
            step,
            run.trajectory().success(step),
            step == 0 ? guesses : run.schedule().queries(step) / run.trajectory().success(step),
            guesses));
  }

  /**
   * The best step, or in the textbook problem the first peak. It is 0 where half the states are
   * solutions, since guessing then does as well.
   */
  public static int advisedStep(Run run) {
    return run.solutionShare() >= 0.5
        ? 0
        : run.scenario().hasWeights() ? run.bestStep() : run.firstPeak();
  }

  /** How many times fewer queries than guesses. */
  public double factor() {
    return guesses / queries;
  }
}
