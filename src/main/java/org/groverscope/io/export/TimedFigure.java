package org.groverscope.io.export;

import java.util.Optional;
import java.util.function.BiFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Job;

/**
 * A picture that can be drawn at any time on its clock.
 *
 * @param moment the one on show
 */
public record TimedFigure(
    Moment moment, ViewContext context, BiFunction<Moment, ViewContext, Figure> view) {
  /** The one that the views of its layout run on. */
  public FilmClock clock() {
    Optional<FilmClock> own =
        switch (context.layout().timebase()) {
          case RUN -> Optional.empty();
          case LAB -> context.spins(moment).map(spins -> new StepClock(moment, true));
          case ECHO -> context.spins(moment).map(EchoClock::new);
          case PULSE -> context.spins(moment).map(spins -> new PulseClock(spins.state().pulse()));
          case ROUNDS -> context.racing().map(RoundClock::new);
        };
    return own.orElseGet(() -> new StepClock(moment, false));
  }

  public Figure figure() {
    return view.apply(moment, context);
  }

  /** The same at another time. This is work, though little from one frame to the next. */
  public TimedFigure at(double time, Job job) {
    job.checkCancelled();
    ViewContext then = context.with(p -> clock().set(p, time));
    return new TimedFigure(
        clock() instanceof StepClock ? moment.at(2 * time, job.quiet()) : moment, then, view);
  }

  /** With the eye moved east about each sphere's axis, by an angle in radians. */
  public TimedFigure turned(double angle) {
    return angle == 0
        ? this
        : new TimedFigure(
            moment, context.with(p -> turned(p, context.presentation(), angle)), view);
  }

  public static Presentation.Builder turned(
      Presentation.Builder builder, Presentation from, double angle) {
    boolean ancilla = from.layout().views().stream().anyMatch(RunView::showsSpins);
    return builder
        .camera(from.camera().turned(angle, 0))
        .spins(spins -> spins.withCamera(spins.camera().turned(ancilla ? angle : 0, 0)));
  }
}
