package org.groverscope.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** A step played with no window. It keeps the runs that it has needed. */
final class HeadlessStep {
  private final LessonStep step;
  private final Job job;
  private final Simulator simulator = new Simulator();
  private final Map<Scenario, Run> runs = new HashMap<>();
  private final Situation opening;

  HeadlessStep(CourseStep placed, Job job) {
    step = placed.step();
    this.job = job;
    Staging staging = step.staging();
    ViewContext context =
        ViewContext.DEFAULT.with(
            p ->
                placed.veiled(
                    p.layout(Layout.ledBy(staging.views()))
                        .zoom(staging.zoom())
                        .scan(staging.scan())
                        .race(race -> race.at(0)),
                    false));
    opening =
        Line.at(
            step.heading().line(),
            () -> after(at(staging.scenario(), staging.start(), context), staging.preparation()));
  }

  LessonStep step() {
    return step;
  }

  Situation opening() {
    return opening;
  }

  /** Where Show me leads. */
  Situation solved() {
    return Line.at(step.heading().line(), () -> after(opening, step.answer()));
  }

  /** A term's value, where the student has made this of the step. */
  double value(Term.Measured term, Situation made) {
    if (term.after() || term.isOfThePresent()) {
      return term.quantity().of(term.after() ? made : opening);
    }
    Scenario own = opening.run().scenario();
    return term.quantity()
        .of(
            at(
                term.with().map(edit -> edit.applyTo(own)).orElse(own),
                term.at().orElse(step.staging().start()),
                opening.context()));
  }

  /** With other settings, and the clock where a turn of their controls would leave it. */
  Situation turned(Situation from, Scenario scenario) {
    return at(
        scenario,
        step.staging().held()
            ? step.staging().start()
            : new Position.AtStep((int) from.moment().position()),
        from.context());
  }

  Situation after(Situation from, Action action) {
    Scenario scenario = from.run().scenario();
    if (action instanceof Action.Change change) {
      return at(
          change.edit().applyTo(scenario),
          step.staging().held() ? step.staging().start() : Position.Named.BEST,
          from.context().timeless());
    } else if (action instanceof Action.Go go) {
      return at(scenario, go.position(), from.context().timeless());
    } else if (action instanceof Action.Measure measure) {
      return measured(from, measure.shots());
    } else if (action instanceof Action.RunRounds) {
      return from.with(p -> p.race(race -> race.at(Double.POSITIVE_INFINITY)));
    } else if (action instanceof Action.Keep) {
      return from.with(
          p ->
              p.pins(
                  Stream.concat(from.context().presentation().pins().stream(), Stream.of(scenario))
                      .distinct()
                      .toList()));
    }
    return onSpins(
        from,
        action,
        from.spins()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The two-phase model has no weights and no spins to act on.")));
  }

  private Situation after(Situation from, List<Action> actions) {
    Situation now = from;
    for (Action action : actions) {
      now = after(now, action);
    }
    return now;
  }

  private static Situation onSpins(Situation from, Action action, SpinsMoment now) {
    if (action instanceof Action.Put put) {
      return from.with(p -> p.onScale(put.subset()));
    } else if (action instanceof Action.Precess precess) {
      return from.withSpins(spins -> spins.withTime(Math.min(precess.time(), now.duration())));
    } else if (action instanceof Action.Fire) {
      EchoSequence fired = now.sequence().firedAt(now.time());
      double echo =
          fired.echoes().stream().filter(time -> time > now.time()).findFirst().orElse(now.time());
      return from.withSpins(spins -> spins.withSequence(fired).withTime(echo));
    } else if (action instanceof Action.Query query) {
      Situation played = from.withSpins(spins -> spins.querying(query.place()).withPulse(1));
      SpinsMoment back = played.spins().orElseThrow();
      return played.withSpins(spins -> spins.having(back.queried(), back.reach()));
    } else if (action instanceof Action.Detune detune) {
      return from.withSpins(
          spins -> spins.withSequence(new EchoSequence(now.sequence().flips(), detune.error())));
    }
    return from.with(p -> p.onScale(from.run().spectrum().orElseThrow().closestSubset()));
  }

  /** Always the same shots, so that a lesson's pictures are too. */
  private static Situation measured(Situation from, int count) {
    ViewContext context = from.context();
    List<Outcome> shots =
        from.moment().frame().measure(count, new SplittableRandom(context.shots().size()));
    long onScale =
        shots.get(count - 1) instanceof Outcome.Found found
            ? found.subset().orElse(context.onScale(from.run()))
            : context.onScale(from.run());
    return from.withShots(Stream.concat(context.shots().stream(), shots.stream()).toList())
        .with(p -> p.onScale(onScale));
  }

  private Situation at(Scenario scenario, Position position, ViewContext context) {
    job.checkCancelled();
    Run run = runs.computeIfAbsent(scenario, wanted -> simulator.run(wanted, job.quiet()));
    Optional<RoundSearch.Race> race =
        context.layout().showsRace() && RoundSearch.obstacle(scenario).isEmpty()
            ? Optional.of(
                RoundSearch.race(
                    scenario, context.presentation().race().attempt(), simulator, job.quiet()))
            : Optional.empty();
    return new Situation(
        Moment.of(run, Optional.empty(), position.halfSteps(run), job.quiet()),
        new ViewContext(
            context.presentation(), context.pinned(), context.shots(), context.scan(), race));
  }
}
