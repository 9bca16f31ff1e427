package org.groverscope.figure.race;

import java.util.List;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.support.Notation;

/**
 * A race at one instant. A query and a check each take as long as one guess.
 *
 * @param position in rounds, with the fraction of the one under way
 */
public record RaceMoment(RoundSearch.Race race, double position) {
  public RaceMoment {
    position = Math.min(position, race.rounds().size());
  }

  /** The rounds that have ended. */
  public List<RoundSearch.Round> finished() {
    return race.rounds().subList(0, (int) position);
  }

  public boolean isOver() {
    return finished().size() == race.rounds().size();
  }

  public boolean hasFound() {
    return isOver() && race.found();
  }

  /** The queries of the finished rounds. */
  public long queries() {
    return race.tries(finished().size()) - finished().size();
  }

  /** The queries and checks so far, and so the guesses. */
  public double tries() {
    int done = finished().size();
    return race.tries(done)
        + (isOver() ? 0 : (position - done) * (race.rounds().get(done).steps() + 1));
  }

  /** The subset that the last round measured; none before the first, or if it was lost. */
  public long measured() {
    return finished().isEmpty() ? 0 : finished().get(finished().size() - 1).subset().orElse(0);
  }

  public boolean guesserHasFound() {
    return race.guesses() <= tries();
  }

  /** What has just happened, in markup. */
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

  private static String count(double count, String one, String several) {
    return Notation.number(count) + " " + (count == 1 ? one : several);
  }
}
