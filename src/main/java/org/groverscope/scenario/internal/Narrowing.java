package org.groverscope.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.scenario.Parameters;
import org.groverscope.support.Job;

/**
 * The searcher of {@link AdaptiveSearch}. It has the weights, the decay and what it has measured,
 * and nothing else: no levels, no count of solutions and no best split.
 */
final class Narrowing {
  /** Under decay γ stops narrowing where a query's decay r = 1/(ργ) reaches this. */
  private static final double MOST_DECAY = 0.1;

  /** Short rounds under heavy decay spend few queries, so the rounds have a limit too. */
  private static final int MOST_ROUNDS = 1000;

  private final Problem problem;
  private final double rho;

  /**
   * Runs so many steps at a step width, and gives the subset that was measured, unless it was lost.
   */
  @FunctionalInterface
  interface Apparatus {
    OptionalLong measure(double gamma, int steps);
  }

  Narrowing(Problem problem, double rho) {
    this.problem = problem;
    this.rho = rho;
  }

  /** Plays rounds until the best split cannot be bettered, or the queries are spent. */
  List<AdaptiveSearch.Round> search(
      Apparatus apparatus, long budget, SplittableRandom random, Job job) {
    RandomRounds plan = new RandomRounds(problem.size());
    long best = random.nextLong(problem.states());
    List<AdaptiveSearch.Round> rounds = new ArrayList<>();
    rounds.add(new AdaptiveSearch.Round(Double.NaN, 1, 0, OptionalLong.of(best), 0, best));
    long queries = 0;
    int failures = 0;
    while (queries < budget && rounds.size() < MOST_ROUNDS && !cannotBeBettered(problem, best)) {
      job.checkCancelled();
      double gamma =
          Parameters.GAMMA
              .allowed()
              .clamp(Math.max(problem.imbalance((double) miss(best)), 1 / (MOST_DECAY * rho)));
      // A marked amplitude falls by 2r a query, so steps past 1/2r add little to it.
      long choices = Math.min(plan.choices(failures), (long) Math.ceil(rho * gamma / 2 + 1));
      int steps = (int) Math.min(random.nextLong(choices), budget - queries);
      OptionalLong measured = apparatus.measure(gamma, steps);
      queries += steps;
      if (measured.isPresent() && miss(measured.getAsLong()) < miss(best)) {
        best = measured.getAsLong();
      } else {
        failures++;
      }
      rounds.add(new AdaptiveSearch.Round(gamma, choices, steps, measured, queries, best));
      job.progress((double) queries / budget);
    }
    return rounds;
  }

  /**
   * Every sum is a multiple of the weights' common divisor, so none comes closer than the nearest
   * multiple.
   */
  static boolean cannotBeBettered(Problem problem, long subset) {
    return Math.abs(problem.excessOf(subset)) <= problem.divisor();
  }

  private long miss(long subset) {
    return Math.abs(problem.excessOf(subset));
  }
}
