package org.groverscope.app.view.learn;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.figure.Figure;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** A lesson's step beside its live views, or the contents of the course. */
public final class LearnScreen extends Screen {
  /** From this size on, the text is larger, as the figures' labels are. */
  private static final double ROOMY_WIDTH = 1500;

  private static final double ROOMY_HEIGHT = 880;

  private final Session shared;

  private final Course course;
  private final BorderPane lesson = new BorderPane();
  private final LessonPanel panel;
  private final HandIn handIn;

  public LearnScreen(Session shared) {
    super(Optional.empty());
    this.shared = shared;

    course = new Course(shared.model());
    handIn = new HandIn(course, shared.model());
    panel = new LessonPanel(course, this::showContents, this::explore);
    root.setCenter(lesson);
    lesson.setLeft(panel);
    Controls.watch(
        shared
            .model()
            .appearance()
            .presentationProperty()
            .flatMap(
                presenting ->
                    root.layoutBoundsProperty()
                        .map(
                            room ->
                                !presenting
                                    && room.getWidth() >= ROOMY_WIDTH
                                    && room.getHeight() >= ROOMY_HEIGHT)),
        roomy -> panel.pseudoClassStateChanged(PseudoClass.getPseudoClass("roomy"), roomy));
    lesson.setCenter(
        new StackPane(
            Controls.styled(new ProgressStrip("Preparing the page", course.worker()), "panel")));
    root.getStylesheets().add(Themes.sheet("learn"));
    Controls.watch(
        course.attemptProperty(),
        attempt ->
            attempt.ifPresent(
                present -> {
                  lesson.setCenter(new StepStage(present));
                  root.setCenter(lesson);
                }));
  }

  /** Opens a teacher's lesson, in place of an earlier reading of the same file. */
  public void open(Path file) {
    course.open(file);
  }

  public Course course() {
    return course;
  }

  @Override
  public Optional<Figure> figure() {
    return stage().flatMap(stage -> stage.views().figure());
  }

  /** A step's picture opens again in Explore, where every control and every label is. */
  public Optional<Slide> picture() {
    return session().map(own -> own.model().picture().with(p -> p.hidden(Set.of())));
  }

  @Override
  public Optional<Session> session() {
    return attempt().map(Attempt::session);
  }

  /** The keys do nothing before the prediction, nor to a clock that is held. */
  @Override
  public Optional<Player> player() {
    return attempt()
        .filter(
            attempt ->
                !showsContents()
                    && attempt.standingProperty().get() != Attempt.Standing.PREDICT
                    && !attempt.step().staging().held())
        .map(attempt -> attempt.session().player());
  }

  /**
   * Forwards, a clicker does the task, brings the rest of the reason into view, and turns the page.
   */
  @Override
  public void advance(int direction) {
    attempt()
        .filter(attempt -> !course.worker().busyProperty().get())
        .ifPresent(
            attempt -> {
              if (showsContents()) {
                root.setCenter(lesson);
              } else if (direction > 0 && !attempt.isFinished()) {
                if (attempt.isShowing()) {
                  attempt.skipToEnd();
                } else {
                  attempt.showMe();
                }
              } else if (direction < 0 || !panel.scrollOn()) {
                panel.turn(direction);
              }
            });
  }

  @Override
  public boolean isAtRest() {
    return !course.worker().busyProperty().get() && attempt().map(Attempt::isAtRest).orElse(true);
  }

  @Override
  public void reset() {
    course.restart();
  }

  @Override
  public void close() {
    course.close();
  }

  private Optional<Attempt> attempt() {
    return course.attemptProperty().get();
  }

  private Optional<StepStage> stage() {
    return lesson.getCenter() instanceof StepStage stage ? Optional.of(stage) : Optional.empty();
  }

  private boolean showsContents() {
    return root.getCenter() instanceof Contents;
  }

  private void showContents() {
    session()
        .ifPresent(
            own -> {
              own.player().pause();
              root.setCenter(
                  new Contents(course, shared.model(), handIn, () -> root.setCenter(lesson)));
            });
  }

  private void explore() {
    shared.model().show(ScreenId.EXPLORE);
    picture().ifPresent(slide -> shared.model().take(slide.with(p -> p.ahead(true))));
  }
}
