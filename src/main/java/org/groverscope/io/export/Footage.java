package org.groverscope.io.export;

import java.util.Optional;
import java.util.function.BiFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Job;

/**
 * A picture that can be drawn at any time on its clock.
 *
 * @param moment the one on show
 */
public record Footage(Moment moment, Look look, BiFunction<Moment, Look, Figure> view) {
  /** The one that the views of its layout run on. */
  public FilmClock clock() {
    Optional<FilmClock> own =
        switch (look.layout().timebase()) {
          case RUN -> Optional.empty();
          case LAB -> look.spins(moment).map(spins -> new StepClock(moment, true));
          case ECHO -> look.spins(moment).map(EchoClock::new);
          case PULSE -> look.spins(moment).map(spins -> new PulseClock(spins.state().pulse()));
          case ROUNDS -> look.racing().map(RoundClock::new);
        };
    return own.orElseGet(() -> new StepClock(moment, false));
  }

  public Figure figure() {
    return view.apply(moment, look);
  }

  /** The same at another time. This is work, though little from one frame to the next. */
  Footage at(double time, Job job) {
    job.checkCancelled();
    Look then = look.with(p -> clock().set(p, time));
    return new Footage(
        clock() instanceof StepClock ? moment.at(2 * time, job.quiet()) : moment, then, view);
  }

  /** With the eye moved east about each sphere's axis, by an angle in radians. */
  Footage turned(double angle) {
    return angle == 0
        ? this
        : new Footage(moment, look.with(p -> turned(p, look.presentation(), angle)), view);
  }

  static Presentation.Builder turned(
      Presentation.Builder builder, Presentation from, double angle) {
    boolean ancilla = from.layout().views().stream().anyMatch(RunView::showsSpins);
    return builder
        .camera(from.camera().turned(angle, 0))
        .spins(spins -> spins.withCamera(spins.camera().turned(ancilla ? angle : 0, 0)));
  }
}
