package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundSearchTest {
  private static final Job JOB = Job.UNWATCHED;

  private static RoundSearch search(Scenario scenario) {
    return RoundSearch.of(scenario, 0.99, new Simulator(), JOB);
  }

  @Test
  void theMeanOnTwoQubitsIsAsWorkedOutByHand() {
    // P is ¼ at T = 0 and 1 at T = 1. After the first round, each costs ½ and wins ⅝ of the time.
    RoundSearch search = search(Scenario.of(new Instance.TwoPhase(2, 1, 0)));
    assertThat(search.expectedQueries()).isCloseTo(0.75 * 0.5 / 0.625, within(1e-12));
    assertThat(search.expectedWork().checks()).isCloseTo(1 + 0.75 / 0.625, within(1e-12));
    assertThat(search.informedWork().queries()).isCloseTo(1, within(1e-12));
    assertThat(search.informedWork().checks()).isCloseTo(1, within(1e-12));
  }

  @Test
  void withTheChecksCountedNotKnowingIsNeverCheaper() {
    for (long solutions = 1; solutions < 64; solutions++) {
      RoundSearch search = search(Scenario.of(new Instance.TwoPhase(6, solutions, 0)));
      RoundSearch.Work rounds = search.expectedWork();
      RoundSearch.Work informed = search.informedWork();

      assertThat(informed.queries() + informed.checks())
          .isLessThan(rounds.queries() + rounds.checks())
          .isLessThan(search.expectedGuesses() + 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, Infinity", "false, Infinity", "true, 3000"})
  void playedRacesAverageToTheExactMean(boolean echo, double rho) {
    Scenario scenario = Scenario.of(new Instance.Drawn(8, 8)).with(s -> s.echo(echo).rho(rho));
    RoundSearch search = RoundSearch.of(scenario, 1 - 1e-12, new Simulator(), JOB);
    SummaryStatistics queries = new SummaryStatistics();
    SummaryStatistics guesses = new SummaryStatistics();
    for (int attempt = 0; attempt < 1500; attempt++) {
      RoundSearch.Race race = search.play(attempt, JOB);
      assertThat(search.run().problem().orElseThrow().excessOf(race.subset().orElseThrow()))
          .isZero();
      assertThat(race.rounds()).allMatch(round -> round.steps() < round.choices());
      queries.addValue((double) race.last().queries());
      guesses.addValue(race.guesses());
    }
    double fourErrors = 4 / Math.sqrt(1500);
    assertThat(queries.getMean())
        .isCloseTo(search.expectedQueries(), within(fourErrors * queries.getStandardDeviation()));
    assertThat(guesses.getMean())
        .isCloseTo(search.expectedGuesses(), within(fourErrors * guesses.getStandardDeviation()));
  }

  @Test
  void anIdealOracleGivesUpNoMoreOftenThanStated() {
    for (long solutions = 1; solutions <= 128; solutions++) {
      assertThat(search(Scenario.of(new Instance.TwoPhase(7, solutions, 0))).chanceOfGivingUp())
          .isLessThan(0.01);
    }
  }

  @Test
  void withoutASolutionItGivesUpAfterSeventeenFullRounds() {
    RoundSearch search = search(Scenario.of(Instance.Typed.of(100, 3, 2, 1)));
    RoundSearch.Race race = search.play(1, JOB);
    assertThat(race.found()).isFalse();
    assertThat(race.rounds()).hasSize(8 + 17);
    assertThat(search.expectedQueries()).isInfinite();
    assertThat(race.guesses()).isInfinite();
  }

  @Test
  void aCurveIsOnlyAsLongAsTheRoundsThatMatter() {
    RoundSearch search = search(Scenario.of(new Instance.TwoPhase(34, 1L << 28, 0)));
    RandomRounds rounds = new RandomRounds(34);
    double[] whole = new double[(int) rounds.longest() + 1];
    Arrays.setAll(whole, steps -> Grover.success(0x1p-6, steps));
    assertThat((long) search.run().trajectory().cycles()).isLessThan(rounds.longest());
    assertThat(search.expectedQueries()).isCloseTo(rounds.expectedQueries(whole), within(1e-9));
  }
}
