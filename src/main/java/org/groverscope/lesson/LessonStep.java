package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Progress;

/**
 * One step of a lesson: predict, try, see why.
 *
 * @param heading its title, with its line
 * @param paths the paths through the course that it lies on
 * @param teaches the glossary's terms that it explains for the first time
 * @param question a prediction; with a task, its verdict waits until the task is done
 * @param answer what Show me does; with no task, it follows the student's choice
 * @param why what is revealed when the step is done
 * @param claims what the text asserts, for the engine to check
 */
public record LessonStep(
    Passage heading,
    Staging staging,
    Set<CoursePath> paths,
    List<Glossary.Entry> teaches,
    Passage text,
    Optional<Question> question,
    Optional<Task> task,
    List<Action> answer,
    Passage why,
    List<Condition> claims) {
  /** Options, of which one is right. */
  public record Question(List<Option> options, int right) {}

  /** An option, with what is said to someone who chose it. */
  public record Option(Passage words, Passage reply) {}

  /** Something for the student to do, and the condition that notices it. */
  public record Task(Passage words, Condition done) {}

  public String title() {
    return heading.source();
  }

  /** A quiz tests what has been taught, where a prediction asks before it is taught. */
  public boolean isQuiz() {
    return question.isPresent() && title().startsWith("Quiz");
  }

  /** Which option an answer chose; empty if it chose none, or one that is no longer offered. */
  public OptionalInt choiceIn(Progress.Answer answer) {
    return IntStream.range(0, options().size())
        .filter(i -> answer.prediction().equals(Optional.of(options().get(i).words().source())))
        .findFirst();
  }

  /** Whether an answer chose the right option, if it chose any. */
  public Optional<Boolean> verdictOn(Progress.Answer answer) {
    return choiceIn(answer).stream()
        .mapToObj(choice -> choice == question.orElseThrow().right())
        .findFirst();
  }

  public List<Option> options() {
    return question.map(Question::options).orElse(List.of());
  }

  /** All that can be read before it is done. */
  List<Passage> opening() {
    return Stream.of(
            Stream.of(text), options().stream().map(Option::words), task.map(Task::words).stream())
        .flatMap(part -> part)
        .toList();
  }

  /** All that waits until it is done. */
  List<Passage> closing() {
    return Stream.concat(options().stream().map(Option::reply), Stream.of(why)).toList();
  }
}
