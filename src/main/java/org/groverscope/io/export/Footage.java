package org.groverscope.io.export;

import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Moment;

/**
 * A picture of a run that can be drawn at any of its moments.
 *
 * @param moment the one on show
 */
public record Footage(Moment moment, View view) {
  public static View viewOf(RunView view, Look look) {
    return (moment, turn) -> view.of(moment, look.withCamera(look.camera().turned(turn, 0)));
  }

  /** Draws a moment. */
  @FunctionalInterface
  public interface View {
    /** With the eye moved east about the sphere's axis, by an angle in radians. */
    Figure of(Moment moment, double turn);
  }
}
