package org.groverscope.io.export.film;

import java.util.OptionalDouble;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Parameter;

/**
 * What a user has chosen about an animation.
 *
 * @param from the first time on its clock; of a run, step 2.5 is after the third oracle
 * @param to the last; empty for the clock's usual end
 * @param speed a multiple of the usual, which is about a step a second
 * @param turn how far the eye goes round the sphere, in degrees
 * @param counter whether a line over the picture gives the step
 * @param pause whether it rests at the best step, or at an echo
 */
public record FilmSetup(
    double from, OptionalDouble to, double speed, double turn, boolean counter, boolean pause) {
  public static final Parameter SPEED =
      new Parameter(
          "speed",
          "",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(0.25, 8),
          new Parameter.Range(0.25, 8),
          "At 1, a step takes about a second, and a long run 15 seconds.");
  public static final Parameter TURN =
      new Parameter(
          "turn",
          "",
          "degrees",
          Parameter.Scale.LINEAR,
          new Parameter.Range(-360, 360),
          new Parameter.Range(-1440, 1440),
          "How far the eye goes round the sphere, from the first frame to the last.");
  public static final FilmSetup USUAL = new FilmSetup(0, OptionalDouble.empty(), 1, 0, true, true);

  public FilmSetup {
    SPEED.check(speed);
    TURN.check(turn);
  }

  public FilmSetup withRange(double first, OptionalDouble last) {
    return new FilmSetup(first, last, speed, turn, counter, pause);
  }

  public FilmSetup withSpeed(double value) {
    return new FilmSetup(from, to, value, turn, counter, pause);
  }

  public FilmSetup withTurn(double degrees) {
    return new FilmSetup(from, to, speed, degrees, counter, pause);
  }

  public FilmSetup withCounter(boolean value) {
    return new FilmSetup(from, to, speed, turn, value, pause);
  }

  public FilmSetup withPause(boolean value) {
    return new FilmSetup(from, to, speed, turn, counter, value);
  }

  public double last(Timeline timeline) {
    return to.orElse(timeline.filmEnd(from));
  }
}
