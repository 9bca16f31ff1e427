package org.groverscope.slide.time;

import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Timebase;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Notation;

/**
 * One kind of time, for the player, the transport bar, films, web pages and the lesson check. Times
 * are in the user's terms: steps, 1/J_max, a pulse's share, or rounds.
 */
public sealed interface Timeline
    permits StepTimeline, LabTimeline, EchoTimeline, PulseTimeline, RaceTimeline {
  /** Times that differ by less than this are the same. */
  double SLIGHT = 1e-9;

  /**
   * The present in words.
   *
   * @param stage what is happening, or empty
   * @param value a number that goes with it, or empty
   */
  record Counter(String when, String stage, String value) {
    public String place() {
      return when + (stage.isEmpty() ? "" : ", " + stage);
    }

    public String sentence() {
      return place() + (value.isEmpty() ? "" : ": " + value);
    }
  }

  /** Empty where the slide has no such time: the two-phase model has no spins, for one. */
  static Optional<Timeline> of(ComputedSlide slide, Timebase timebase) {
    return switch (timebase) {
      case RUN -> Optional.of(new StepTimeline(slide));
      case LAB ->
          slide
              .spins()
              .map(spins -> new LabTimeline(new StepTimeline(slide), LabCycle.of(slide.run())));
      case ECHO -> slide.spins().map(EchoTimeline::new);
      case PULSE -> slide.spins().map(PulseTimeline::new);
      case ROUNDS -> slide.context().racing().map(RaceTimeline::new);
    };
  }

  /** That of the slide's views, or else the run's. */
  static Timeline of(ComputedSlide slide) {
    return of(slide, slide.context().layout().timebase()).orElseGet(() -> new StepTimeline(slide));
  }

  /** What one of its times is called: "step". */
  String noun();

  double now();

  double end();

  /** The pace: how long a stretch takes at the usual speed. */
  double seconds(double span);

  Counter counter();

  /** A slide of the same problem, at a time from 0 to the end. */
  Slide at(Slide slide, double time);

  /** Where a step button leads from a time, forwards at +1 and backwards at −1. */
  default double stop(double from, int direction) {
    return settled(from) + direction * grain();
  }

  /** The spacing of the times that have a whole state; 0 where every time has one. */
  default double grain() {
    return 0;
  }

  /** The nearest time that has a whole state. */
  default double settled(double time) {
    return grain() == 0 ? time : grain() * Math.rint(time / grain());
  }

  /** The times that matter, in order. Play waits at each, and a film pauses. */
  default List<Double> rests() {
    return List.of(end());
  }

  /** What a sentence calls them: "the best step". */
  default String restName() {
    return "the end";
  }

  /** Where Play next waits. */
  default double playEnd(double from) {
    return rests().stream().filter(rest -> rest > from + SLIGHT).findFirst().orElse(end());
  }

  /** Where a film stops unless it is told. */
  default double filmEnd(double from) {
    return playEnd(from);
  }

  /** Where a web page stops. */
  default double pageEnd() {
    return end();
  }

  /** The counter of a film, which names a rest when it is at one. */
  default Counter filmCounter() {
    Counter plain = counter();
    return isResting() && !plain.stage().isEmpty()
        ? new Counter(plain.when(), restName(), plain.value())
        : plain;
  }

  default boolean isResting() {
    return rests().contains(now());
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
}
