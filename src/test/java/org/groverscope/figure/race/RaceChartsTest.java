package org.groverscope.figure.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Table;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;

class RaceChartsTest {
  private static final RoundSearch.Race RACE =
      RoundSearch.race(Scenario.of(new Instance.Drawn(10, 10)), 1, new Simulator(), Job.UNWATCHED);

  private static double[] column(Figure figure, String series, String column) {
    Table table = figure.data();
    assertThat(table.columns()).contains(column);
    return table.rows().stream()
        .filter(row -> row.series().equals(series))
        .mapToDouble(row -> row.values().get(table.columns().indexOf(column)))
        .toArray();
  }

  @Test
  void theRoundsThatHaveEndedAreDrawnAtTheirLengthAndNoOthers() {
    Figure chart = new RaceMoment(RACE, 8).roundsChart();
    double[] steps =
        RACE.rounds().stream().limit(8).mapToDouble(RoundSearch.Round::steps).toArray();
    assertThat(column(chart, "drew", "Steps T")).containsExactly(steps);
    assertThat(column(chart, "may draw", "Steps T")).containsExactly(0, 1, 1, 1, 2, 2, 2, 3);
    assertThat(column(chart, "found", "Steps T")).isEmpty();
  }

  @Test
  void bothRacersHaveHadTheSameTriesAndTheirChancesFollowFromThem() {
    RaceMoment end = new RaceMoment(RACE, Double.POSITIVE_INFINITY);
    Figure chart = RaceCharts.race(end);
    String chance = "Chance of a solution by now";
    double failing =
        RACE.rounds().stream().mapToDouble(round -> 1 - round.chance()).reduce(1, (a, b) -> a * b);
    double tries = (double) RACE.last().queries() + RACE.rounds().size();
    assertThat(column(chart, "found", chance))
        .containsExactly(new double[] {1 - failing}, within(1e-12));
    assertThat(column(chart, "found", "Queries and checks, or guesses")).containsExactly(tries);
    assertThat(StatUtils.max(column(chart, "guesser", chance)))
        .isCloseTo(1 - Math.pow(1 - 2.0 / 1024, tries), within(1e-12));
    assertThat(end.story()).startsWith("Found after " + RACE.last().queries() + " queries");
  }

  @Test
  void theMeansCountTheChecksOfBothSearchers() {
    Scenario one = Scenario.of(new Instance.TwoPhase(2, 1, 0));

    assertThat(RaceCharts.means(RoundSearch.of(one, 0.99, new Simulator(), Job.UNWATCHED)))
        .isEqualTo(
            "On average: 0.6 queries + 2.2 checks, against 1 + 1 knowing N_A, and 4 guesses.");
  }

  @Test
  void onANarrowPageTheChartKeepsItsHeightUnderTheWords() {
    Figure race = RaceFigures.race(Optional.empty(), Optional.of(new RaceMoment(RACE, 999)));
    Page page = PageSetup.of(Preset.WEB).withSize(Size.parse("400")).page(race);

    // Four lines of words, and the room of a plot at ease.
    assertThat(page.height() / page.style().fontSize()).isGreaterThan(4 * 1.3 + 17);
    assertThat(race.reflowed(63).aspect()).isEqualTo(race.aspect());
  }

  @Test
  void withoutASolutionTheStorySaysHowSureItIs() {
    Scenario none = Scenario.of(Instance.Typed.of(100, 3, 2));
    RaceMoment end = new RaceMoment(RoundSearch.race(none, 1, new Simulator(), Job.UNWATCHED), 999);
    assertThat(RaceFigures.race(Optional.empty(), Optional.of(end)).description())
        .contains("Gave up", "99%", "no solution");
  }
}
