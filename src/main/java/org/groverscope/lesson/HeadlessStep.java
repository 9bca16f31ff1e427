package org.groverscope.lesson;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groverscope.figure.run.Layout;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Overlay;
import org.groverscope.slide.Slide;
import org.groverscope.slide.SlideComputer;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Job;

/** A step played with no window. */
final class HeadlessStep {
  /** No number of a lesson comes from the pins or the scan. */
  private static final List<Overlay> MEASURED = List.of(Overlay.RACE);

  private final LessonStep step;
  private final Job job;
  private final SlideComputer computer = new SlideComputer();
  private final ComputedSlide opening;

  HeadlessStep(CourseStep placed, Job job) {
    step = placed.step();
    this.job = job.quiet();
    Staging staging = step.staging();
    Slide staged =
        Slide.of(staging.scenario())
            .with(
                p ->
                    p.layout(Layout.ledBy(staging.views()))
                        .zoom(staging.zoom())
                        .scan(staging.scan())
                        .race(race -> race.at(0)))
            .with(p -> placed.veiled(p, false));
    opening =
        Line.at(
            step.heading().line(), () -> after(at(staged, staging.start()), staging.preparation()));
  }

  LessonStep step() {
    return step;
  }

  ComputedSlide opening() {
    return opening;
  }

  /** Where Show me leads. */
  ComputedSlide solved() {
    return Line.at(step.heading().line(), () -> after(opening, step.answer()));
  }

  /** A term's value, where the student has made this of the step. */
  double value(Term.Measured term, ComputedSlide made) {
    if (term.after() || term.isOfThePresent()) {
      return term.quantity().of(term.after() ? made : opening);
    }
    Scenario own = opening.run().scenario();
    Slide other =
        opening.slide().withScenario(term.with().map(edit -> edit.applyTo(own)).orElse(own));
    return term.quantity().of(at(other, term.at().orElse(step.staging().start())));
  }

  /** With other settings, and the clock where a turn of their controls would leave it. */
  ComputedSlide turned(ComputedSlide from, Scenario scenario) {
    return changed(
        from,
        from.slide().edited(scenario).with(p -> p.position(OptionalDouble.of(from.position()))));
  }

  /** The same picture after a change. Its measurements last as long as its state does. */
  ComputedSlide changed(ComputedSlide from, Slide slide) {
    ComputedSlide next =
        step.staging().held()
            ? at(slide, step.staging().start())
            : computer.compute(slide, MEASURED, job);
    boolean sameState = next.run().equals(from.run()) && next.position() == from.position();
    return sameState ? next.withShots(from.context().shots()) : next;
  }

  ComputedSlide after(ComputedSlide from, Action action) {
    Action.Effect effect = action.on(from);
    ComputedSlide changed = changed(from, effect.change().apply(from.slide()));
    ComputedSlide measured =
        changed.withShots(
            Stream.concat(changed.context().shots().stream(), effect.shots().stream()).toList());
    return effect
        .until()
        .flatMap(
            stop ->
                Timeline.of(measured, stop.timebase())
                    .map(
                        timeline ->
                            measured.at(timeline, Math.min(stop.time(), timeline.end()), job)))
        .orElse(measured);
  }

  private ComputedSlide after(ComputedSlide from, List<Action> actions) {
    ComputedSlide now = from;
    for (Action action : actions) {
      now = after(now, action);
    }
    return now;
  }

  private ComputedSlide at(Slide slide, Position position) {
    int halfSteps = position.halfSteps(computer.run(slide.scenario(), job, partial -> {}));
    return computer.compute(
        slide.with(p -> p.position(OptionalDouble.of(halfSteps))), MEASURED, job);
  }
}
