package org.groverscope.figure.race;

import java.util.List;
import java.util.OptionalLong;
import org.groverscope.figure.chart.Chart;
import org.groverscope.scenario.Scenario;

/** A race against a guesser at one instant. A query and a check each take as long as one guess. */
public sealed interface Racing permits RaceMoment, BestSplitMoment {
  /**
   * What any round did.
   *
   * @param choices its T was drawn from below this
   * @param subset what it measured; empty if the run was lost, or there are no weights
   * @param queries of this round and all before it
   * @param success whether it found what the race is for, or came closer to it
   */
  record Round(
      long choices, int steps, OptionalLong subset, long queries, boolean lost, boolean success) {}

  Scenario scenario();

  List<Round> rounds();

  /** In rounds, with the fraction of the one under way. */
  double position();

  /** The same race at another position. One past its end is its end. */
  Racing at(double rounds);

  /** The guesser's guesses so far. */
  double guesses();

  /** What has just happened, in markup. */
  String story();

  /** What there is to add once it is over, in markup. */
  String summary();

  Chart raceChart();

  Chart roundsChart();

  /** The rounds that have ended. */
  default List<Round> finished() {
    return rounds().subList(0, (int) position());
  }

  default boolean isOver() {
    return position() == rounds().size();
  }

  /** The queries of the finished rounds. */
  default long queries() {
    return position() < 1 ? 0 : rounds().get((int) position() - 1).queries();
  }

  /** The queries and checks so far. */
  default double tries() {
    int done = (int) position();
    return queries() + done + (isOver() ? 0 : position() % 1 * (rounds().get(done).steps() + 1));
  }

  /** The subset for the scale: what the last round measured, if anything. */
  default long measured() {
    return position() < 1 ? 0 : rounds().get((int) position() - 1).subset().orElse(0);
  }
}
