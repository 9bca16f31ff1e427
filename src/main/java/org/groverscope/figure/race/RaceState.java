package org.groverscope.figure.race;

import java.util.Optional;
import java.util.OptionalLong;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.internal.AdaptiveSearch;
import org.groverscope.support.Job;

/**
 * Which race is on show, and how far it has come.
 *
 * @param adaptive whether it is for the best split, with γ narrowing, and not for a solution
 * @param attempt another number is the same search with other luck
 * @param rounds how many have been played, with the fraction of the one under way; infinite for all
 */
public record RaceState(boolean adaptive, long attempt, double rounds) {
  public static final RaceState DEFAULT = new RaceState(false, 1, Double.POSITIVE_INFINITY);

  public RaceState at(double played) {
    return new RaceState(adaptive, attempt, played);
  }

  /** At the start of the next attempt. */
  public RaceState next() {
    return new RaceState(adaptive, attempt + 1, 0);
  }

  public RaceState adapting(boolean value) {
    return new RaceState(value, attempt, rounds);
  }

  /** Why a scenario cannot have this race, for the user; empty if it can. */
  public Optional<String> obstacle(Scenario scenario) {
    return adaptive ? AdaptiveSearch.obstacle(scenario) : RoundSearch.obstacle(scenario);
  }

  /** Plays it from its start to its end. This is work. */
  public Racing play(Scenario scenario, Simulator simulator, Job job) {
    return adaptive
        ? new BestSplitMoment(
            AdaptiveSearch.of(scenario, OptionalLong.empty(), attempt, simulator, job),
            Double.POSITIVE_INFINITY)
        : new RaceMoment(
            RoundSearch.race(scenario, attempt, simulator, job), Double.POSITIVE_INFINITY);
  }
}
