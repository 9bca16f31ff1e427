package org.groverscope.io.export;

import java.util.Optional;
import java.util.function.BiFunction;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.Timebase;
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
    Timebase timebase = look.layout().timebase();
    Optional<SpinsMoment> spins = timebase == Timebase.RUN ? Optional.empty() : look.spins(moment);
    return switch (spins.isPresent() ? timebase : Timebase.RUN) {
      case RUN -> new StepClock(moment, false);
      case LAB -> new StepClock(moment, true);
      case ECHO -> new EchoClock(spins.orElseThrow());
      case PULSE -> new PulseClock(spins.orElseThrow().state().pulse());
    };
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
