package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One step of a lesson: predict, try, see why.
 *
 * @param heading its title, with its line
 * @param core whether it lies on the short path through the course
 * @param teaches the glossary's terms that it explains for the first time
 * @param question a prediction; with a task, its verdict waits until the task is done
 * @param answer what Show me does; with no task, it follows the student's choice
 * @param why what is revealed when the step is done
 * @param claims what the text asserts, for the engine to check
 */
public record LessonStep(
    Passage heading,
    Staging staging,
    boolean core,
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
