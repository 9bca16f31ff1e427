package org.groverscope.io.export;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.export.film.FrameTimes;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/**
 * What an animation runs on. Times are in the user's terms: steps, 1/J_max, a pulse's share, or
 * rounds.
 */
public sealed interface FilmClock permits StepClock, EchoClock, PulseClock, RoundClock {
  /**
   * The present in words, for over or under its picture.
   *
   * @param value a number that goes with it, or empty
   * @param resting whether this is a time to pause at
   */
  record Counter(String when, String stage, String value, boolean resting) {
    public String sentence() {
      return when + (stage.isEmpty() ? "" : ", " + stage) + (value.isEmpty() ? "" : ": " + value);
    }
  }

  /** What one of its times is called: "step". */
  String noun();

  /** Where it pauses, as a sentence has it: "the best step". */
  String restName();

  double now();

  double end();

  /** The times to pause at, in order. */
  List<Double> rests();

  /** How long a stretch takes at the usual speed. */
  double seconds(double span);

  Counter counter();

  Presentation.Builder set(Presentation.Builder presentation, double time);

  /** Where a film stops unless it is told. */
  default double usualEnd(double from) {
    return end();
  }

  /** Where a web page stops. */
  default double pageEnd() {
    return end();
  }

  /** Whether a step button stops there. */
  default boolean isStop(double time) {
    return true;
  }

  /** Returns a time if a film can start or end there, and otherwise refuses it. */
  default double check(double time) {
    // The end is shown to three digits, and may be typed so.
    if (!(time >= 0 && time <= 1.005 * end())) {
      throw new InvalidInputException(
          "There is no %s %s: give one from 0 to %s."
              .formatted(noun(), Notation.number(time, 16), Notation.number(end())));
    }
    return Math.min(time, end());
  }

  /**
   * The times of about so many frames: both ends, the rests, and others evenly between.
   *
   * @param fewest the frames to a half-step below which a run shows whole steps only
   */
  default double[] times(double from, double to, int intervals, int fewest) {
    DoubleStream even =
        IntStream.range(1, intervals)
            .mapToDouble(i -> from + (to - from) * i / intervals)
            .filter(
                time ->
                    rests().stream()
                        .allMatch(rest -> Math.abs(time - rest) > (to - from) / intervals / 2));
    return FrameTimes.within(from, to, even, rests());
  }
}
