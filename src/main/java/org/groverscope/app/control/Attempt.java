package org.groverscope.app.control;

import java.util.OptionalInt;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.run.Presentation;
import org.groverscope.io.Progress;
import org.groverscope.lesson.Action;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Script;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;

/** A student's go at one step of a lesson, on a session of its own. */
public final class Attempt implements AutoCloseable {
  private final CourseStep placed;
  private final LessonStep step;
  private final Script script;
  private final Session session;
  private final Results results;
  private final ActionPlayer actions;
  private final ReadOnlyObjectWrapper<OptionalInt> prediction = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<Standing> standing = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<ComputedSlide> made = new ReadOnlyObjectWrapper<>();

  /** How far the student has come. The picture cannot be moved until the prediction is made. */
  public enum Standing {
    PREDICT,
    TRY,
    FINISHED
  }

  /** A step that was finished before opens as Show me would leave it. */
  Attempt(AppModel window, CourseStep placed, Script script, Progress.Answer before) {
    this.placed = placed;
    this.script = script;
    step = placed.step();
    prediction.set(step.choiceIn(before));
    boolean open = step.question().isPresent() && prediction.get().isEmpty();
    standing.set(
        before.finished() || (!open && step.task().isEmpty())
            ? Standing.FINISHED
            : open ? Standing.PREDICT : Standing.TRY);
    made.set(script.solved());

    Slide slide = (isFinished() ? script.solved() : script.opening()).slide();
    AppModel model = window.scratch(slide);
    results = model.results();
    session = new Session(model);
    actions = new ActionPlayer(session);
    if (step.staging().held()) {
      session.holdAt(step.staging().start());
      session.run();
    }
    // Play waits where the answer first stops the clock.
    session
        .player()
        .aimAt(
            step.answer().stream()
                .filter(action -> action instanceof Action.Go || action instanceof Action.Precess)
                .findFirst());
    if (isFinished()) {
      actions.play(step.answer().stream().filter(Action.Measure.class::isInstance).toList());
    }
    results.onChange(this::watchTask);

    // Undo brings back a whole picture, with whatever it hid at the time.
    results
        .presentationProperty()
        .map(Presentation::hidden)
        .subscribe((old, hidden) -> Platform.runLater(this::veil));
    standing.subscribe((old, now) -> veil());
  }

  public CourseStep placed() {
    return placed;
  }

  public LessonStep step() {
    return step;
  }

  public Script script() {
    return script;
  }

  public Session session() {
    return session;
  }

  /** The option that the student chose. */
  public ReadOnlyObjectProperty<OptionalInt> predictionProperty() {
    return prediction.getReadOnlyProperty();
  }

  /** Once finished, a step stays so, and the student can go on playing. */
  public ReadOnlyObjectProperty<Standing> standingProperty() {
    return standing.getReadOnlyProperty();
  }

  public boolean isFinished() {
    return standing.get() == Standing.FINISHED;
  }

  /** The latest picture that met the task, whose numbers the reason quotes. */
  public ReadOnlyObjectProperty<ComputedSlide> madeProperty() {
    return made.getReadOnlyProperty();
  }

  /** It can be changed until the step is finished. */
  public void predict(int option) {
    if (isFinished()) {
      return;
    }
    prediction.set(OptionalInt.of(option));
    if (step.task().isPresent()) {
      standing.set(Standing.TRY);
    } else {
      showMe();
    }
  }

  /** Does the task from the step's own picture, with or without a prediction. */
  public void showMe() {
    if (!isFinished()) {
      standing.set(
          step.task().isPresent() && !step.answer().isEmpty() ? Standing.TRY : Standing.FINISHED);
    }
    if (!step.answer().isEmpty()) {
      results.clearShots();
      show(script.opening().slide().with(p -> placed.veiled(p, isFinished())));
      actions.play(step.answer());
    }
  }

  /** Whether Show me is under way. */
  public boolean isShowing() {
    return actions.isPlaying();
  }

  /** Goes straight to where Show me would end. */
  public void skipToEnd() {
    standing.set(Standing.FINISHED);
    show(script.solved().slide());
    actions.play(step.answer().stream().filter(Action.Measure.class::isInstance).toList());
  }

  public boolean isAtRest() {
    return !isShowing() && session.isAtRest();
  }

  @Override
  public void close() {
    actions.stop();
    session.close();
  }

  Progress.Answer answer() {
    return new Progress.Answer(
        prediction.get().stream().mapToObj(this::wordsOf).findFirst(), isFinished());
  }

  private void show(Slide slide) {
    session.player().pause();
    session.model().take(slide);
  }

  private void veil() {
    results.present(p -> placed.veiled(p, isFinished()));
  }

  private String wordsOf(int option) {
    return step.options().get(option).words().source();
  }

  private void watchTask() {
    results
        .moment()
        .filter(
            moment -> standing.get() != Standing.PREDICT && moment.run().trajectory().isComplete())
        .map(moment -> new ComputedSlide(moment, results.context()))
        .filter(now -> step.task().filter(task -> task.done().holdsIn(now)).isPresent())
        .ifPresent(
            now -> {
              // The reason's words were checked only for what the step's own controls can make.
              if (step.staging().connects(script.solved().run().scenario(), now.run().scenario())) {
                made.set(now);
              }
              standing.set(Standing.FINISHED);
            });
  }
}
