package org.groverscope.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** When each frame of an animation is shown, and what of the run it shows. */
final class Cues {
  private static final double SECONDS_A_HALF_STEP = 0.48;
  private static final double LONGEST_SECONDS = 14.4;

  /** The length of a film in which only the eye moves. */
  private static final double TURNING_SECONDS = 6;

  private static final double REST_AT_ENDS = 1;
  private static final double REST_AT_BEST = 2.5;

  /** With fewer frames to a half-step, motion would look like flicker. */
  private static final int JERKIEST = 3;

  /**
   * One frame.
   *
   * @param position in half-steps
   * @param turn of the eye, in radians
   */
  record Cue(double position, double turn, double seconds) {}

  private Cues() {}

  /**
   * The frames of a film, none shorter than the given seconds.
   *
   * @throws InvalidInputException if the run does not have the range
   */
  static List<Cue> of(Run run, FilmSetup setup, double shortest) {
    int first = position(setup.from(), run);
    int last = position(setup.last(run), run);
    if (first > last || (first == last && setup.turn() == 0 && run.lastPosition() > 0)) {
      throw new InvalidInputException(
          "Nothing happens from step %s to step %s: end later than you start."
              .formatted(Notation.number(first / 2.0, 16), Notation.number(last / 2.0, 16)));
    }
    int best = bestPosition(run);
    boolean onlyTurns = first == last && setup.turn() != 0;
    double seconds = (onlyTurns ? TURNING_SECONDS : seconds(last - first)) / setup.speed();
    int intervals = (int) (seconds / shortest + 1e-9);
    double[] positions =
        onlyTurns
            ? DoubleStream.generate(() -> first).limit(intervals + 1).toArray()
            : positions(first, last, best, intervals, JERKIEST);
    int end = positions.length - 1;
    List<Cue> cues = new ArrayList<>();
    for (int i = 0; i <= end; i++) {
      double rest =
          setup.pause() && positions[i] == best
              ? REST_AT_BEST
              : i == 0 || i == end ? REST_AT_ENDS : 0;
      double share = (double) i / Math.max(1, end);
      double usual = Math.max(shortest, seconds / Math.max(1, end));
      cues.add(
          new Cue(
              positions[i],
              share * Math.toRadians(setup.turn()),
              onlyTurns ? usual : Math.max(usual, rest)));
    }
    return cues;
  }

  /** How long so many half-steps take at the usual speed. */
  static double seconds(int halfSteps) {
    return Math.min(LONGEST_SECONDS, SECONDS_A_HALF_STEP * halfSteps);
  }

  /** Negative where there is no solution, and so no step is best. */
  static int bestPosition(Run run) {
    return run.solutions() > 0 ? 2 * Payoff.advisedStep(run) : -1;
  }

  /**
   * A short range glides through each half-step; a long one has evenly spaced whole steps, its ends
   * and the best step.
   *
   * @param fewest the frames to a half-step below which it does not glide
   */
  static double[] positions(int first, int last, int best, int intervals, int fewest) {
    int each = intervals / Math.max(1, last - first);
    if (each >= fewest) {
      return IntStream.rangeClosed(0, (last - first) * each)
          .mapToDouble(i -> first + (double) i / each)
          .toArray();
    }
    IntStream even =
        IntStream.range(1, intervals)
            .map(i -> 2 * (int) Math.round((first + (double) (last - first) * i / intervals) / 2));
    return IntStream.concat(even, IntStream.of(first, last, best))
        .filter(position -> position >= first && position <= last)
        .distinct()
        .sorted()
        .asDoubleStream()
        .toArray();
  }

  private static int position(double step, Run run) {
    return (int) (2 * FilmSetup.checkStep(step, run));
  }
}
