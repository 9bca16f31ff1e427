package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * What the engine makes of a step.
 *
 * @param ways how many ways of finishing it were held against its claims
 * @param faults a message for each false claim, and for a task that does not work
 */
public record StepCheck(CourseStep placed, Script script, int ways, List<String> faults) {
  /**
   * Plays the step, and holds each claim against every way of finishing it.
   *
   * @throws InvalidInputException if the step cannot be run, with its line
   */
  public static StepCheck of(CourseStep placed, Job job) {
    LessonStep step = placed.step();
    HeadlessStep headless = new HeadlessStep(placed, job);
    Script script = Script.of(headless, placed);
    List<String> faults = new ArrayList<>(script.falseClaims());
    step.task()
        .map(LessonStep.Task::done)
        .ifPresent(
            done -> {
              if (done.holdsIn(script.opening())) {
                faults.add(
                    "Line %s: the task is done before the student does anything."
                        .formatted(done.line()));
              } else if (!step.answer().isEmpty() && !done.holdsIn(script.solved())) {
                faults.add(
                    "Line %s: the answer does not meet \"%s\"."
                        .formatted(done.line(), done.source()));
              }
            });
    List<Condition> ranging = step.claims().stream().filter(Condition::looksAfter).toList();
    List<ComputedSlide> ways =
        faults.isEmpty() && !ranging.isEmpty()
            ? TaskSolutions.accepted(headless)
            : List.of(script.solved());
    for (Condition claim : faults.isEmpty() ? ranging : List.<Condition>of()) {
      ways.stream()
          .flatMap(
              way ->
                  Script.refutation(claim, headless, way)
                      .map(
                          reason ->
                              reason
                                  + " That is at "
                                  + where(way, step)
                                  + ", which the task accepts.")
                      .stream())
          .findFirst()
          .ifPresent(faults::add);
    }
    return new StepCheck(placed, script, ways.size(), List.copyOf(faults));
  }

  private static String where(ComputedSlide way, LessonStep step) {
    Scenario scenario = way.run().scenario();
    Stream<String> settings =
        Settings.withProblem().stream()
            .filter(
                setting -> step.staging().offers(setting.shortKey()) && setting.appliesTo(scenario))
            .map(setting -> setting.shortKey() + " = " + setting.text(scenario));
    Stream<Measurable> clocks =
        switch (way.context().layout().timebase()) {
          case ECHO ->
              Stream.of(
                  SpinQuantity.TIME,
                  SpinQuantity.DRIVE,
                  SpinQuantity.PULSES,
                  SpinQuantity.SPINFLIPS,
                  SpinQuantity.ONANCILLA);
          case PULSE -> Stream.of(SpinQuantity.IMBALANCE);
          default -> Stream.of(RunQuantity.T);
        };
    return Stream.concat(
            settings, clocks.map(clock -> clock.word() + " = " + Notation.number(clock.of(way))))
        .collect(Collectors.joining(", "));
  }
}
