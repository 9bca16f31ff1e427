package org.groverscope.io.export;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Job;

/** A view of a slide, which can be drawn at any time on the slide's timeline. */
public record TimedFigure(ComputedSlide shown, Function<ComputedSlide, Figure> view) {
  public Timeline timeline() {
    return Timeline.of(shown);
  }

  public Figure figure() {
    return view.apply(shown);
  }

  TimedFigure map(UnaryOperator<Figure> change) {
    return new TimedFigure(shown, view.andThen(change));
  }

  /** This is work, though little from one frame to the next. */
  public TimedFigure at(double time, Job job) {
    return new TimedFigure(shown.at(timeline(), time, job), view);
  }

  /** With the eye moved east about each sphere's axis, by an angle in radians. */
  public TimedFigure turned(double angle) {
    return angle == 0 ? this : new TimedFigure(shown.with(turning(angle)), view);
  }

  /** That turn, for a slide of the same picture. */
  public UnaryOperator<Presentation.Builder> turning(double angle) {
    boolean ancilla = shown.context().layout().views().stream().anyMatch(RunView::showsSpins);
    return p ->
        p.camera(shown.context().camera().turned(angle, 0))
            .spins(spins -> spins.withCamera(spins.camera().turned(ancilla ? angle : 0, 0)));
  }
}
