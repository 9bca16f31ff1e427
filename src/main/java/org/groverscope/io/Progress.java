package org.groverscope.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How far a student has come. Lessons, steps and options go by their words, so that an edit which
 * moves them loses nothing.
 *
 * @param place the step that was open last
 * @param corePath whether Next keeps to the core steps
 */
public record Progress(Optional<Place> place, boolean corePath, Map<Place, Answer> answers) {
  public static final Progress NONE = new Progress(Optional.empty(), false, Map.of());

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
  }

  public Answer answerAt(Place step) {
    return answers.getOrDefault(step, Answer.NONE);
  }

  public Progress with(Place step, Answer answer) {
    Map<Place, Answer> changed = new HashMap<>(answers);
    changed.put(step, answer);
    changed.values().removeIf(Answer.NONE::equals);
    return new Progress(place, corePath, changed);
  }

  public Progress at(Place step) {
    return new Progress(Optional.of(step), corePath, answers);
  }

  public Progress onCorePath(boolean value) {
    return new Progress(place, value, answers);
  }

  /** With no answers, on the same path. */
  public Progress cleared() {
    return NONE.onCorePath(corePath);
  }
}
