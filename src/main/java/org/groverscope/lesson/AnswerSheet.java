package org.groverscope.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Progress;
import org.groverscope.io.export.still.Csv;
import org.groverscope.support.Job;

/** A student's first answers as a CSV file to hand in, with one row for each step of the course. */
public final class AnswerSheet {
  private static final List<Object> HEADINGS =
      List.of(
          "Name",
          "Lesson number",
          "Lesson",
          "Page",
          "Part of",
          "Kind",
          "Done",
          "First answer",
          "Quiz mark",
          "Prediction came true",
          "Right answer");

  private AnswerSheet() {}

  public static void write(String name, Syllabus syllabus, Progress progress, Path file, Job job) {
    List<List<Object>> rows =
        Stream.concat(
                Stream.of(HEADINGS),
                syllabus.steps().stream()
                    .map(placed -> row(name, placed, progress.firstAnswerAt(placed.place()), job)))
            .toList();
    AtomicFiles.write(file, out -> Csv.writeCells(rows, out));
  }

  /** Only a quiz gets a mark that can be summed. */
  private static List<Object> row(String name, CourseStep placed, Progress.Answer first, Job job) {
    LessonStep step = placed.step();
    Optional<Boolean> right = step.verdictOn(first);
    return List.of(
        name,
        placed.number(),
        placed.lesson().title(),
        step.title(),
        step.paths().stream().sorted().map(CoursePath::title).collect(Collectors.joining("; ")),
        step.isQuiz() ? "quiz" : step.question().isPresent() ? "prediction" : "task",
        first.finished() ? "yes" : "no",
        words(placed, first, job),
        right.filter(any -> step.isQuiz()).<Object>map(yes -> yes ? 1 : 0).orElse(""),
        right.filter(any -> !step.isQuiz()).map(yes -> yes ? "yes" : "no").orElse(""),
        // Or a student could read the key of the quiz from an empty sheet.
        step.question()
            .filter(any -> first.finished())
            .map(question -> option(placed, question.right(), job))
            .orElse(""));
  }

  private static String words(CourseStep placed, Progress.Answer first, Job job) {
    OptionalInt choice = placed.step().choiceIn(first);
    return choice.isPresent()
        ? option(placed, choice.getAsInt(), job)
        : first.prediction().map(words -> "To an earlier question: " + words).orElse("");
  }

  /** The option as the student saw it, after its place in the list. */
  private static String option(CourseStep placed, int index, Job job) {
    List<LessonStep.Option> written = placed.step().options();
    List<LessonStep.Option> options =
        written.get(index).words().source().contains("{{")
            ? Script.of(placed, job).options()
            : written;
    return "Option %s: %s".formatted(index + 1, options.get(index).words().source());
  }
}
