package org.groverscope.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Outcome;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;
import org.groverscope.support.Notation;

/**
 * A search for the best split with no knowledge of it. It is the search in rounds of {@link
 * RandomRounds} with one more rule: each round sets γ to the least |S_z| seen so far.
 *
 * @param rounds the first is a guess
 * @param guesser each guess that bettered the ones before, of as many as the rounds' queries and
 *     checks
 * @param closest the least |S_z| of any subset, which the searcher does not know
 */
public record AdaptiveSearch(
    Scenario scenario, Problem problem, List<Round> rounds, List<Guess> guesser, double closest) {
  /** The usual and the greatest budget, in units of √N queries. */
  private static final int USUAL_BUDGET = 8;

  private static final int GREATEST_BUDGET = 100;

  /**
   * One round.
   *
   * @param gamma NaN for the opening guess
   * @param choices its T was drawn from below this
   * @param subset what was measured; empty if the run was lost
   * @param queries of this round and all before it
   * @param best the best subset so far
   */
  public record Round(
      double gamma, long choices, int steps, OptionalLong subset, long queries, long best) {}

  /** A guess, counted from 1. */
  public record Guess(long count, long subset) {}

  /** Why a scenario cannot be searched so, for the user; empty if it can. */
  public static Optional<String> obstacle(Scenario scenario) {
    if (!scenario.hasWeights()) {
      return Optional.of("Only a problem with weights has a best split to look for.");
    } else if (scenario.platform().isPresent()) {
      return Optional.of(
          "This search sets γ itself, so it cannot take γ from an apparatus. Give ρ alone.");
    } else if (scenario.instance().size() > Problem.MAX_ANY_SIZE) {
      return Optional.of(
          "The search for the best split takes at most %s weights."
              .formatted(Problem.MAX_ANY_SIZE));
    }
    return RoundSearch.obstacle(scenario);
  }

  /**
   * Plays one attempt. The scenario's own γ and steps are ignored.
   *
   * @param budget the most queries; empty for 8√N
   * @throws InvalidInputException if there is an {@link #obstacle}, or the budget passes 100√N
   */
  public static AdaptiveSearch of(
      Scenario scenario, OptionalLong budget, long attempt, Simulator simulator, Job job) {
    obstacle(scenario)
        .ifPresent(
            reason -> {
              throw new InvalidInputException(reason);
            });
    long root = new RandomRounds(scenario.instance().size()).longest() + 1;
    long allowed = budget.orElse(USUAL_BUDGET * root);
    if (allowed < 1 || allowed > GREATEST_BUDGET * root) {
      throw new InvalidInputException(
          "For %s weights the budget must be from 1 to %s queries."
              .formatted(scenario.instance().size(), Notation.count(GREATEST_BUDGET * root)));
    }
    Spectrum spectrum = simulator.spectrum(scenario, job.quiet());
    Problem problem = spectrum.problem();
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(scenario.seed()).nextLong() + attempt);
    SplittableRandom measuring = random.split();
    SplittableRandom guessing = random.split();
    Schedule schedule = scenario.schedule(List.of((int) root - 1));
    Memo<Double, Search> searches = new Memo<>(1);
    Narrowing.Apparatus simulated =
        (gamma, steps) -> {
          if (steps == 0) {
            return OptionalLong.of(measuring.nextLong(problem.states()));
          }
          Search search =
              searches.get(
                  gamma,
                  width ->
                      Simulator.search(
                          scenario.withStepWidth(new StepWidth.Fixed(width)),
                          spectrum,
                          schedule,
                          job.quiet()));
          return search.frame(2 * steps, job.quiet()).measure(1, measuring).get(0)
                  instanceof Outcome.Found found
              ? found.subset()
              : OptionalLong.empty();
        };
    List<Round> rounds =
        new Narrowing(problem, scenario.rho()).search(simulated, allowed, random, job);
    long tries = rounds.get(rounds.size() - 1).queries() + rounds.size();
    return new AdaptiveSearch(
        scenario,
        problem,
        List.copyOf(rounds),
        guesses(problem, tries, guessing),
        problem.imbalance((double) spectrum.closest().excess()));
  }

  public Round last() {
    return rounds.get(rounds.size() - 1);
  }

  /** Whether the searcher knows that no split is better than its best. */
  public boolean isProved() {
    return Narrowing.cannotBeBettered(problem, last().best());
  }

  /** Whether a round, counted from 0, found a better split than any before. */
  public boolean improves(int round) {
    return round == 0 || rounds.get(round).best() != rounds.get(round - 1).best();
  }

  /** How many times as long the last round's queries are as the first's. There must be queries. */
  public double slowing() {
    return rounds.get(1).gamma() / last().gamma();
  }

  /** A subset's |S_z|. */
  public double distance(long subset) {
    return Math.abs(problem.imbalance((double) problem.excessOf(subset)));
  }

  /** The time of all queries in units of 1/J_max, at 1/γ each as the paper counts it. */
  public double time() {
    return rounds.stream().skip(1).mapToDouble(round -> round.steps() / round.gamma()).sum();
  }

  private static List<Guess> guesses(Problem problem, long count, SplittableRandom random) {
    List<Guess> better = new ArrayList<>();
    long least = Long.MAX_VALUE;
    for (long guess = 1; guess <= count; guess++) {
      long subset = random.nextLong(problem.states());
      long miss = Math.abs(problem.excessOf(subset));
      if (miss < least) {
        least = miss;
        better.add(new Guess(guess, subset));
      }
    }
    return List.copyOf(better);
  }
}
