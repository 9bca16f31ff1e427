package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groverscope.figure.run.RunView;
import org.groverscope.support.Markup;

/** What would make lessons teach better, though the engine finds nothing false in them. */
public final class Advice {
  /** A right option that is longer than every other by more letters than this stands out. */
  private static final int TELLING_LENGTH = 8;

  private static final int QUESTIONS_FOR_A_PATTERN = 6;
  private static final Set<RunView> SHOWING_AHEAD =
      Set.of(RunView.BLOCH, RunView.COMPARE, RunView.SUCCESS, RunView.ANCILLA);

  private Advice() {}

  /** Each remark names its line. */
  public static List<String> on(CourseStep placed) {
    LessonStep step = placed.step();
    List<String> remarks = new ArrayList<>();
    early(placed, step.heading(), false, remarks);
    step.opening().forEach(passage -> early(placed, passage, false, remarks));
    step.closing().forEach(passage -> early(placed, passage, true, remarks));
    step.question().ifPresent(question -> onOptions(question, remarks));
    step.task().ifPresent(task -> onTask(step, task.words(), remarks));
    return remarks;
  }

  /** Whether the right option can be guessed from its place. */
  public static Optional<String> on(Syllabus syllabus) {
    List<Integer> places =
        syllabus.steps().stream()
            .flatMap(each -> each.step().question().stream())
            .map(LessonStep.Question::right)
            .toList();
    return places.stream()
        .filter(
            place ->
                places.size() >= QUESTIONS_FOR_A_PATTERN
                    && 3 * Collections.frequency(places, place) > 2 * places.size())
        .findFirst()
        .map(
            place ->
                "Option %s is the right one in %s of %s questions. Move some."
                    .formatted(place + 1, Collections.frequency(places, place), places.size()));
  }

  private static void early(
      CourseStep placed, Passage passage, boolean finished, List<String> remarks) {
    passage.terms().stream()
        .filter(placed.untaught(finished)::contains)
        .forEach(
            term ->
                remarks.add(
                    at(
                        passage,
                        "\"%s\" is used before %s has taught it."
                            .formatted(
                                Markup.plain(term.name()),
                                placed.step().paths().size() > 1
                                    ? "a step on each of its paths"
                                    : "a step"))));
  }

  private static void onOptions(LessonStep.Question question, List<String> remarks) {
    LessonStep.Option right = question.options().get(question.right());
    List<LessonStep.Option> wrong =
        question.options().stream().filter(option -> !option.equals(right)).toList();
    wrong.stream()
        .filter(option -> option.reply().isBlank())
        .forEach(
            option ->
                remarks.add(at(option.words(), "this wrong option has no reply of its own.")));
    if (wrong.stream().allMatch(option -> length(right) > length(option) + TELLING_LENGTH)) {
      remarks.add(at(right.words(), "the right option gives itself away by its length."));
    }
  }

  private static void onTask(LessonStep step, Passage words, List<String> remarks) {
    Staging staging = step.staging();
    if (step.answer().isEmpty()) {
      remarks.add(at(words, "the task has no answer, so it can be neither shown nor checked."));
    }
    for (Action action : step.answer()) {
      if (action instanceof Action.Change change) {
        change.edit().settings().stream()
            .filter(
                setting ->
                    !staging.offers(setting.key())
                        && !staging.controls().contains(Control.Other.PLATFORM))
            .forEach(
                setting ->
                    remarks.add(
                        at(
                            words,
                            "the answer sets %s, for which the step has no control."
                                .formatted(setting.key()))));
      } else if (action instanceof Action.Measure
          && !staging.controls().contains(Control.Other.MEASURE)) {
        remarks.add(at(words, "the answer measures, and the step has no control for that."));
      }
    }
    boolean onlyPlays =
        !step.answer().isEmpty()
            && step.answer().stream()
                .allMatch(action -> action instanceof Action.Go || action instanceof Action.Query);
    if (step.question().isPresent()
        && onlyPlays
        && staging.ahead()
        && staging.views().stream().anyMatch(SHOWING_AHEAD::contains)) {
      remarks.add(at(words, "the picture shows what is to be predicted. Add \"ahead: hidden\"."));
    }
  }

  /** A gap counts as a number of a few digits. */
  private static int length(LessonStep.Option option) {
    return option.words().filled(term -> Optional.of("0.00")).source().length();
  }

  private static String at(Passage passage, String remark) {
    return "Line " + passage.line() + ": " + remark;
  }
}
