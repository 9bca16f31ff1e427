package org.groverscope.slide;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Job;

/** A slide with its results: all that a figure, a timeline or a lesson's claim looks at. */
public record ComputedSlide(Moment moment, ViewContext context) {

  /** Computes all that a slide shows. */
  public static ComputedSlide of(Slide slide, Job job) {
    return new SlideComputer().compute(slide, List.of(Overlay.values()), job);
  }

  public Run run() {
    return moment.run();
  }

  /** The position in half-steps. In the window the moment may still be on its way there. */
  public double position() {
    return Math.min(
        run().lastPosition(), context.presentation().position().orElse(moment.position()));
  }

  /** The slide that shows it, apart from its shots. */
  public Slide slide() {
    return Slide.of(run().scenario(), context.presentation())
        .with(p -> p.position(OptionalDouble.of(position())));
  }

  /** Its views as one figure. */
  public Figure figure() {
    return RunView.DASHBOARD.of(moment, context);
  }

  /** Empty in the two-phase model. */
  public Optional<SpinsMoment> spins() {
    return context.spins(moment);
  }

  /** Shown in another way, which must call for no other results. */
  public ComputedSlide with(UnaryOperator<Presentation.Builder> change) {
    return new ComputedSlide(moment, context.with(change));
  }

  public ComputedSlide withShots(List<Outcome> shots) {
    return new ComputedSlide(moment, context.withShots(shots));
  }

  /** At another time. This is work, though little from one frame to the next. */
  public ComputedSlide at(Timeline timeline, double time, Job job) {
    job.checkCancelled();
    Presentation then = timeline.at(slide(), time).presentation();
    Moment next = moment.at(then.positionIn(run()), job.quiet());
    ViewContext kept = next.position() == moment.position() ? context : context.timeless();
    return new ComputedSlide(next, kept.withPresentation(then));
  }
}
