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
            step == 0 ? guesses : run.expectedQueries(),
            guesses));
  }

  /** The best step, or 0 where half the states are solutions and no query can beat a guess. */
  public static int advisedStep(Run run) {
    return run.solutionShare() >= 0.5 ? 0 : run.bestStep();
  }

  /** How many times fewer queries than guesses. */
  public double factor() {
    return guesses / queries;
  }
}
