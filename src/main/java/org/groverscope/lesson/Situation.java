package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.slide.Rendition;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** What a task or a claim looks at: a moment, and the way that it is shown. */
public record Situation(Moment moment, ViewContext context) {
  public Run run() {
    return moment.run();
  }

  /** The picture that shows it, apart from its shots. */
  public Slide slide() {
    return Slide.of(run().scenario(), context.presentation())
        .with(p -> p.position(OptionalDouble.of(moment.position())));
  }

  /** Its views as one figure, with their pins, scan and shots. */
  public Figure figure(Job job) {
    Rendition whole = Rendition.of(slide(), job);
    return new Situation(whole.moment(), whole.context()).withShots(context.shots()).drawn();
  }

  Situation withShots(List<Outcome> shots) {
    return new Situation(
        moment,
        new ViewContext(
            context.presentation(), context.pinned(), shots, context.scan(), context.race()));
  }

  private Figure drawn() {
    return context.layout().figure(moment, context);
  }

  Optional<SpinsMoment> spins() {
    return context.spins(moment);
  }

  Situation with(UnaryOperator<Presentation.Builder> change) {
    return new Situation(moment, context.with(change));
  }

  Situation withSpins(UnaryOperator<SpinsState> change) {
    return with(p -> p.spins(change));
  }
}
