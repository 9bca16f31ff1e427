package org.groverscope.app.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.run.Layout;
import org.groverscope.lesson.Action;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Script;
import org.groverscope.lesson.Situation;
import org.groverscope.scenario.Run;
import org.groverscope.slide.Slide;

/** A student's go at one step of a lesson, on a session of its own. */
public final class Attempt implements AutoCloseable {
  private final LessonStep step;
  private final Script script;
  private final Session session;
  private final Results results;
  private final Worker balancer = new Worker("balance");
  private final ReadOnlyObjectWrapper<OptionalInt> prediction =
      new ReadOnlyObjectWrapper<>(OptionalInt.empty());
  private final ReadOnlyBooleanWrapper taskDone = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();
  private final Deque<Action> toShow = new ArrayDeque<>();

  /** Show me takes its next action whenever the one before has come to rest. */
  private final AnimationTimer demonstration =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          if (toShow.isEmpty()) {
            stop();
          } else if (session.isAtRest()) {
            perform(toShow.remove());
          }
        }
      };

  public Attempt(AppModel window, LessonStep step, Script script) {
    this.step = step;
    this.script = script;
    AppModel model = window.fork(step.scenario());
    results = model.results();
    session = new Session(model);
    session.show(
        Slide.of(step.scenario())
            .with(
                p ->
                    p.layout(Layout.ledBy(step.views()))
                        .zoom(step.zoom())
                        .position(OptionalDouble.of(script.start()))));
    model.forgetHistory();
    taskDone.set(step.task().isEmpty());
    finished.bind(
        Bindings.createBooleanBinding(
            () -> taskDone.get() && (step.question().isEmpty() || prediction.get().isPresent()),
            taskDone,
            prediction));
    results.present(p -> p.ahead(finished.get() || step.ahead()));
    finished.addListener(
        (property, before, done) -> results.present(p -> p.ahead(done || step.ahead())));
    results.onChange(this::watchTask);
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

  public void predict(int option) {
    if (!finished.get()) {
      prediction.set(OptionalInt.of(option));
    }
  }

  /** Once done, a task stays done, so that the student can go on playing. */
  public ReadOnlyBooleanProperty taskDoneProperty() {
    return taskDone.getReadOnlyProperty();
  }

  /** Whether the question is answered and the task is done. */
  public ReadOnlyBooleanProperty finishedProperty() {
    return finished.getReadOnlyProperty();
  }

  /** Does the task, from the step's own settings. */
  public void showMe() {
    toShow.clear();
    session.model().edit(step.scenario());
    step.task().ifPresent(task -> toShow.addAll(task.answer()));
    demonstration.start();
  }

  public boolean isAtRest() {
    return toShow.isEmpty() && session.isAtRest() && !balancer.busyProperty().get();
  }

  @Override
  public void close() {
    demonstration.stop();
    balancer.close();
    session.close();
  }

  private void watchTask() {
    results
        .moment()
        .filter(moment -> moment.run().trajectory().isComplete())
        .map(
            moment ->
                new Situation(
                    moment, results.shotsProperty().get().size(), results.presentation().onScale()))
        .filter(now -> step.task().filter(task -> task.done().holdsIn(now)).isPresent())
        .ifPresent(now -> taskDone.set(true));
  }

  private void perform(Action action) {
    Optional<Run> run = results.runProperty().get();
    if (action instanceof Action.Change change) {
      session.showAtBest(change.edit().applyTo(session.model().scenario()));
    } else if (action instanceof Action.Go go) {
      run.ifPresent(shown -> session.playback().playTo(go.position().halfSteps(shown)));
    } else if (action instanceof Action.Measure measure) {
      session.measure(measure.shots());
    } else {
      run.flatMap(Run::spectrum)
          .ifPresent(
              levels ->
                  balancer.submit(
                      job -> levels.closestSubset(), results::putOnScale, session.model()::refuse));
    }
  }
}
