package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.slide.Rendition;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** What a task or a claim looks at: a moment, and the way that it is shown. */
public record Situation(Moment moment, Look look) {
  public Run run() {
    return moment.run();
  }

  /** The picture that shows it, apart from its shots. */
  public Slide slide() {
    return Slide.of(run().scenario(), look.presentation())
        .with(p -> p.position(OptionalDouble.of(moment.position())));
  }

  /** Its views as one figure, with their pins, scan and shots. */
  public Figure figure(Job job) {
    Rendition whole = Rendition.of(slide(), job);
    return new Situation(whole.moment(), whole.look()).withShots(look.shots()).drawn();
  }

  Situation withShots(List<Outcome> shots) {
    return new Situation(
        moment, new Look(look.presentation(), look.pinned(), shots, look.scan(), look.race()));
  }

  private Figure drawn() {
    return look.layout().figure(moment, look);
  }

  Optional<SpinsMoment> spins() {
    return look.spins(moment);
  }

  Situation with(UnaryOperator<Presentation.Builder> change) {
    return new Situation(moment, look.with(change));
  }

  Situation withSpins(UnaryOperator<SpinsState> change) {
    return with(p -> p.spins(change));
  }
}
