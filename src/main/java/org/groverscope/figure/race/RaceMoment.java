package org.groverscope.figure.race;

import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Notation;

/** The race for a solution. */
public record RaceMoment(RoundSearch.Race race, double position) implements Racing {
  public RaceMoment {
    position = Math.min(position, race.rounds().size());
  }

  @Override
  public Scenario scenario() {
    return race.search().run().scenario();
  }

  @Override
  public List<Round> rounds() {
    return race.rounds().stream()
        .map(
            each ->
                new Round(
                    each.choices(),
                    each.steps(),
                    each.subset(),
                    each.queries(),
                    each.outcome() instanceof Outcome.Lost,
                    each.succeeded()))
        .toList();
  }

  @Override
  public RaceMoment at(double rounds) {
    return new RaceMoment(race, rounds);
  }

  @Override
  public double guesses() {
    return Math.min(tries(), race.guesses());
  }

  @Override
  public String summary() {
    return RaceCharts.means(race.search());
  }

  @Override
  public Chart raceChart() {
    return RaceCharts.race(this);
  }

  @Override
  public Chart roundsChart() {
    ChartBuilder chart =
        RaceCharts.rounds(this, "found", hasFound() ? race.search().informedStep() : 0);
    return (hasFound()
            ? chart.horizontalRule(
                race.search().informedStep(), "best T", Pen.of(Ink.MUTED).dotted())
            : chart)
        .build();
  }

  public boolean hasFound() {
    return isOver() && race.found();
  }

  public boolean guesserHasFound() {
    return race.guesses() <= tries();
  }

  @Override
  public String story() {
    int done = finished().size();
    if (position > done) {
      return heading(done) + "…";
    }
    if (done == 0) {
      return "The searcher does not know how many solutions there are, and so not when to stop.";
    }
    return isOver()
        ? verdict()
        : heading(done - 1) + ", and " + failure(race.rounds().get(done - 1)) + ".";
  }

  private String heading(int index) {
    RoundSearch.Round round = race.rounds().get(index);
    return round.choices() == 1
        ? "Round %s measures at once".formatted(index + 1)
        : "Round %s draws T = %s from 0 to %s"
            .formatted(index + 1, round.steps(), round.choices() - 1);
  }

  private String failure(RoundSearch.Round round) {
    if (round.outcome() instanceof Outcome.Lost) {
      return "is lost to decay";
    }
    if (round.subset().isEmpty()) {
      return "misses";
    }
    Run run = race.search().run();
    Problem problem = run.problem().orElseThrow();
    long miss = problem.difference(Math.abs(problem.excessOf(round.subset().getAsLong())));
    return "misses by " + run.scenario().scale().typed(miss).toPlainString();
  }

  private String verdict() {
    int rounds = race.rounds().size();
    String spent =
        count((double) queries(), "query", "queries") + " and " + count(rounds, "check", "checks");
    if (!race.found() && race.search().run().solutions() > 0) {
      return "Gave up after %s, as %s%% of searches do with this oracle."
          .formatted(spent, Notation.number(100 * race.search().chanceOfGivingUp()));
    }
    if (!race.found()) {
      return "Gave up after %s: an ideal oracle would have found any solution with a chance of %s%%."
          .formatted(spent, Notation.number(100 * race.search().confidence()));
    }
    String guesses = count(race.guesses(), "guess", "guesses");
    return "Found after %s. The guesser %s."
        .formatted(
            spent,
            race.guesses() < tries()
                ? "was first, after " + guesses
                : race.guesses() == tries() ? "ties" : "needs " + Notation.number(race.guesses()));
  }

  static String count(double count, String one, String several) {
    return Notation.number(count) + " " + (count == 1 ? one : several);
  }
}
