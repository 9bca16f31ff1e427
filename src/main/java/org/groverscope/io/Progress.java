package org.groverscope.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How far a student has come. Lessons, steps and options go by their words, so that an edit which
 * moves them loses nothing.
 *
 * @param place the step that was open last
 * @param path the steps that Next keeps to
 * @param firstAnswers the answers as they stood when each step was first finished
 */
public record Progress(
    Optional<Place> place,
    CoursePath path,
    Map<Place, Answer> answers,
    Map<Place, Answer> firstAnswers) {
  public static final Progress NONE =
      new Progress(Optional.empty(), CoursePath.FULL, Map.of(), Map.of());

  /** A step, by its title and that of its lesson. */
  public record Place(String lesson, String step) {}

  /**
   * What was done at a step.
   *
   * @param prediction the chosen option, as the lesson's file has it
   */
  public record Answer(Optional<String> prediction, boolean finished) {
    public static final Answer NONE = new Answer(Optional.empty(), false);
  }

  public Progress {
    answers = Map.copyOf(answers);
    firstAnswers = Map.copyOf(firstAnswers);
  }

  public Answer answerAt(Place step) {
    return answers.getOrDefault(step, Answer.NONE);
  }

  public Answer firstAnswerAt(Place step) {
    return firstAnswers.getOrDefault(step, Answer.NONE);
  }

  /** Finishing a step shows its right option, so no later answer replaces the first. */
  public Progress with(Place step, Answer answer) {
    Map<Place, Answer> changed = new HashMap<>(answers);
    changed.put(step, answer);
    changed.values().removeIf(Answer.NONE::equals);
    Map<Place, Answer> first = new HashMap<>(firstAnswers);
    if (answer.finished()) {
      first.putIfAbsent(step, answer);
    }
    return new Progress(place, path, changed, first);
  }

  public Progress at(Place step) {
    return new Progress(Optional.of(step), path, answers, firstAnswers);
  }

  public Progress on(CoursePath value) {
    return new Progress(place, value, answers, firstAnswers);
  }

  /** With no answers, on the same path. */
  public Progress cleared() {
    return NONE.on(path);
  }
}
