package org.groverscope.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/**
 * A step's words, in Markdown, with the engine's numbers in them.
 *
 * @param start the step's opening position, in half-steps
 * @param falseClaims a message for each claim that the engine does not bear out
 */
public record Script(
    String text,
    List<String> options,
    String task,
    String why,
    int start,
    List<String> falseClaims) {
  /** This runs every scenario that the step mentions. */
  public static Script of(LessonStep step, Job job) {
    Engine engine = new Engine(step, job);
    return new Script(
        step.text().filled(engine::write),
        step.question().map(LessonStep.Question::options).orElse(List.of()).stream()
            .map(option -> option.filled(engine::write))
            .toList(),
        step.task().map(task -> task.words().filled(engine::write)).orElse(""),
        step.why().filled(engine::write),
        step.start().halfSteps(engine.run(step.scenario())),
        step.claims().stream()
            .filter(claim -> !Line.at(claim.line(), () -> claim.holds(engine::value)))
            .map(engine::refutation)
            .toList());
  }

  private static final class Engine {
    private final LessonStep step;
    private final Job job;
    private final Simulator simulator = new Simulator();
    private final Map<Scenario, Run> runs = new HashMap<>();

    Engine(LessonStep step, Job job) {
      this.step = step;
      this.job = job;
    }

    Run run(Scenario scenario) {
      return runs.computeIfAbsent(scenario, wanted -> simulator.run(wanted, job));
    }

    double value(Term.Measured term) {
      Run run = run(term.with().map(edit -> edit.applyTo(step.scenario())).orElse(step.scenario()));
      Moment moment =
          Moment.of(run, Optional.empty(), term.at().orElse(step.start()).halfSteps(run), job);
      return term.quantity().of(new Situation(moment, 0, 0));
    }

    String write(Term.Measured term) {
      double value = value(term);
      if (Double.isNaN(value)) {
        throw new InvalidInputException("This scenario has no " + Names.of(term.quantity()) + ".");
      }
      return term.quantity().write(value);
    }

    String refutation(Condition claim) {
      String found =
          claim.measured().stream()
              .map(term -> Names.of(term.quantity()) + " = " + Notation.number(value(term), 4))
              .collect(Collectors.joining(", "));
      return "Line %s: the claim \"%s\" does not hold; the engine finds %s."
          .formatted(claim.line(), claim.source(), found);
    }
  }
}
