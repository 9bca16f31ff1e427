package org.groverscope.io.export.film;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/** When each frame of an animation is shown, and for how long. */
public final class FrameTimes {
  /** The length of a film in which only the eye moves. */
  private static final double TURNING_SECONDS = 6;

  private static final double REST_AT_ENDS = 1;
  private static final double PAUSE = 2.5;

  /** With fewer frames to a half-step, motion would look like flicker. */
  private static final int JERKIEST = 3;

  /**
   * One frame.
   *
   * @param time on the film's clock
   * @param turn of the eye, in radians
   */
  record Cue(double time, double turn, double seconds) {}

  private FrameTimes() {}

  /**
   * The frames of a film, none shorter than the given seconds.
   *
   * @throws InvalidInputException if the clock does not have the range
   */
  static List<Cue> of(Timeline timeline, FilmSetup setup, double shortest) {
    double from = timeline.check(setup.from());
    double to = timeline.check(setup.last(timeline));
    if (from > to || (from == to && setup.turn() == 0 && timeline.end() > 0)) {
      throw new InvalidInputException(
          "Nothing happens from %s %s to %s: end later than you start."
              .formatted(timeline.noun(), Notation.number(from, 7), Notation.number(to, 7)));
    }
    boolean onlyTurns = from == to && setup.turn() != 0;
    double seconds = (onlyTurns ? TURNING_SECONDS : timeline.seconds(to - from)) / setup.speed();
    int intervals = (int) (seconds / shortest + 1e-9);
    double[] times =
        onlyTurns
            ? DoubleStream.generate(() -> from).limit(intervals + 1).toArray()
            : times(timeline, from, to, intervals, JERKIEST);
    int end = times.length - 1;
    double usual = Math.max(shortest, seconds / Math.max(1, end));
    List<Double> rests = setup.pause() ? timeline.rests() : List.of();
    List<Cue> cues = new ArrayList<>();
    for (int i = 0; i <= end; i++) {
      double rest = rests.contains(times[i]) ? PAUSE : i == 0 || i == end ? REST_AT_ENDS : 0;
      cues.add(
          new Cue(
              times[i],
              Math.toRadians(setup.turn()) * i / Math.max(1, end),
              onlyTurns ? usual : Math.max(usual, rest)));
    }
    return cues;
  }

  /**
   * The times of about so many frames: both ends, the rests, and others evenly between.
   *
   * @param fewest the frames to a grain of the timeline below which only whole times are shown
   */
  public static double[] times(
      Timeline timeline, double from, double to, int intervals, int fewest) {
    return times(timeline.grain(), timeline.rests(), from, to, intervals, fewest);
  }

  static double[] times(
      double grain, List<Double> rests, double from, double to, int intervals, int fewest) {
    DoubleStream even =
        IntStream.range(1, intervals).mapToDouble(i -> from + (to - from) * i / intervals);
    if (grain == 0) {
      double crowded = (to - from) / intervals / 2;
      return within(
          from,
          to,
          even.filter(time -> rests.stream().allMatch(rest -> Math.abs(time - rest) > crowded)),
          rests);
    }
    int grains = (int) Math.ceil((to - from) / grain);
    int each = intervals / Math.max(1, grains);
    return within(
        from,
        to,
        each >= fewest
            ? IntStream.range(0, grains * each).mapToDouble(i -> from + grain * i / each)
            : even.map(time -> Math.floor(time + 0.5)),
        rests);
  }

  /** Both ends of a range, and those of the times and the rests that lie in it, in order. */
  public static double[] within(double from, double to, DoubleStream times, List<Double> rests) {
    return Stream.of(times.boxed(), rests.stream(), Stream.of(from, to))
        .flatMap(part -> part)
        .mapToDouble(time -> time + 0.0)
        .filter(time -> time >= from && time <= to)
        .distinct()
        .sorted()
        .toArray();
  }
}
