package org.groverscope.lesson;

import java.util.List;
import java.util.Optional;
import org.groverscope.figure.run.RunView;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Scenario;

/**
 * One step of a lesson: predict, try, see why.
 *
 * @param start where the run stands when the step opens
 * @param ahead whether the rest of the run shows before the step is done
 * @param question a prediction; with a task, its verdict waits until the task is done
 * @param why what is revealed when the step is done
 * @param claims what the text asserts of the scenario, for the engine to check
 */
public record LessonStep(
    String title,
    Scenario scenario,
    Position start,
    List<RunView> views,
    List<Control> controls,
    Zoom zoom,
    boolean ahead,
    Passage text,
    Optional<Question> question,
    Optional<Task> task,
    Passage why,
    List<Condition> claims) {

  /** Options, of which one is right. */
  public record Question(List<Passage> options, int right) {}

  /**
   * Something for the student to do.
   *
   * @param answer one way to do it, for the Show me button
   */
  public record Task(Passage words, Condition done, List<Action> answer) {}
}
