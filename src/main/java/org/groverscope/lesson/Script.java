package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * A step's words, with the engine's numbers in them. The replies and the reason keep their gaps for
 * what the student makes.
 *
 * @param opening the picture that the step starts from
 * @param solved where Show me leads
 * @param falseClaims a message for each claim that the engine does not bear out there
 */
public record Script(
    String text,
    List<LessonStep.Option> options,
    String task,
    Passage why,
    ComputedSlide opening,
    ComputedSlide solved,
    List<String> falseClaims) {
  /** This runs every scenario that the step mentions. */
  public static Script of(CourseStep placed, Job job) {
    return of(new HeadlessStep(placed, job), placed);
  }

  static Script of(HeadlessStep headless, CourseStep placed) {
    LessonStep step = placed.step();
    ComputedSlide solved = headless.solved().with(p -> placed.veiled(p, true));
    UnaryOperator<Passage> fill =
        passage ->
            passage.filled(
                term -> {
                  double value = headless.value(term, solved);
                  if (Double.isNaN(value)) {
                    throw new InvalidInputException(
                        "This scenario has no " + term.quantity().word() + ".");
                  }
                  return term.after()
                      ? Optional.empty()
                      : Optional.of(term.quantity().write(value));
                });
    return new Script(
        fill.apply(step.text()).source(),
        step.options().stream()
            .map(
                option ->
                    new LessonStep.Option(fill.apply(option.words()), fill.apply(option.reply())))
            .toList(),
        step.task().map(task -> fill.apply(task.words()).source()).orElse(""),
        fill.apply(step.why()),
        headless.opening(),
        solved,
        step.claims().stream()
            .flatMap(claim -> refutation(claim, headless, solved).stream())
            .toList());
  }

  /** Why a claim is false where the student has made this of the step, if it is. */
  static Optional<String> refutation(Condition claim, HeadlessStep headless, ComputedSlide made) {
    if (Line.at(claim.line(), () -> claim.holds(term -> headless.value(term, made)))) {
      return Optional.empty();
    }
    String found =
        claim.measured().stream()
            .map(
                term ->
                    term.quantity().word() + " = " + Notation.number(headless.value(term, made), 4))
            .collect(Collectors.joining(", "));
    return Optional.of(
        "Line %s: the claim \"%s\" does not hold; the engine finds %s."
            .formatted(claim.line(), claim.source(), found));
  }
}
