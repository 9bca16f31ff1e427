package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.kit.Choice;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.figure.Figure;
import org.groverscope.lesson.Lesson;
import org.groverscope.lesson.LessonStep;
import org.groverscope.scenario.Moment;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.kordamp.ikonli.feather.Feather;

/** A lesson's step beside its live views. */
public final class LearnScreen implements Screen {
  private final Session shared;

  /** Stands in until the first step is ready. */
  private final AppModel waiting;

  private final Course course;
  private final BorderPane root = new BorderPane();
  private final ScrollPane page = Controls.growing(Controls.scrolling(new Region()));
  private final HBox dots = Controls.styled(new HBox(), "dots");
  private final Choice<Lesson> chooser;
  private final Button back;
  private final Button next;

  public LearnScreen(Session shared) {
    this.shared = shared;
    waiting = shared.model().fork(shared.model().scenario());
    course = new Course(shared.model());
    chooser = new Choice<>(List.of(), course::nameOf, lesson -> course.go(lesson, 0));
    chooser.setId("lesson");
    Controls.named(chooser, "Lesson");
    chooser.setMaxWidth(Double.MAX_VALUE);
    chooser.setVisibleRowCount(14);
    back = Controls.button(Feather.ARROW_LEFT, "Back", () -> course.move(-1));
    next = Controls.button(Feather.ARROW_RIGHT, "Next", () -> course.move(1));
    back.setId("back");
    next.setId("next");
    next.setContentDisplay(ContentDisplay.RIGHT);
    Button explore =
        Controls.icon(Feather.EXTERNAL_LINK, "Open this scenario in Explore", this::explore);
    explore.setId("to-explore");
    HBox head = Controls.styled(Controls.row(Controls.growing(chooser), explore), "lesson-head");
    HBox foot =
        Controls.styled(
            Controls.row(back, Controls.spacer(), dots, Controls.spacer(), next), "lesson-foot");
    root.setLeft(Controls.styled(new VBox(head, page, foot), "side-panel", "lesson"));
    root.setCenter(
        new StackPane(
            Controls.styled(new ProgressStrip("Preparing the step", course.worker()), "panel")));
    root.getStylesheets().add(Themes.sheet("learn"));
    Controls.watch(course.placeProperty(), place -> place.ifPresent(this::show));
  }

  /** Opens a teacher's lesson, in place of an earlier reading of the same file. */
  public void open(Path file) {
    course.open(file);
  }

  public Course course() {
    return course;
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Optional<Figure> figure() {
    return session()
        .flatMap(session -> session.model().results().moment())
        .flatMap(moment -> overTime().map(view -> view.apply(moment)));
  }

  @Override
  public Optional<Function<Moment, Figure>> overTime() {
    return root.getCenter() instanceof StepStage stage
        ? Optional.of(stage.views().overTime())
        : Optional.empty();
  }

  @Override
  public AppModel model() {
    return session().map(Session::model).orElse(waiting);
  }

  /** A step's picture opens again in Explore, where every control is. */
  @Override
  public Slide picture(ScreenId id) {
    return session().map(Session::picture).orElseGet(shared::picture);
  }

  /** The course keeps its own place. */
  @Override
  public void show(Slide slide) {}

  @Override
  public Optional<Session> session() {
    return attempt().map(Attempt::session);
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
    return course.placeProperty().get().map(Course.Place::attempt);
  }

  private void explore() {
    session()
        .ifPresent(
            own -> {
              shared.show(own.picture().with(p -> p.ahead(true)));
              shared.model().show(ScreenId.EXPLORE);
            });
  }

  private void show(Course.Place place) {
    Attempt attempt = place.attempt();
    if (!chooser.getItems().equals(course.lessons())) {
      chooser.getItems().setAll(course.lessons());
    }
    chooser.select(place.lesson());
    StepText text = new StepText(attempt);
    page.setContent(text);
    page.setVvalue(0);
    root.setCenter(new StepStage(attempt.step(), attempt.session()));
    back.setDisable(!course.canMove(-1));
    next.setDisable(!course.canMove(1));
    next.setText(
        place.index() + 1 < place.lesson().steps().size() || !course.canMove(1)
            ? "Next"
            : "Next lesson");
    Controls.watch(
        attempt.finishedProperty(),
        finished -> {
          next.getStyleClass().remove(Styles.ACCENT);
          if (finished) {
            next.getStyleClass().add(Styles.ACCENT);
          }
          showDots(place);
        });
    attempt
        .finishedProperty()
        .addListener(
            (property, before, after) -> {
              page.applyCss();
              page.layout();
              page.setVvalue(1);
            });
  }

  private void showDots(Course.Place place) {
    List<LessonStep> steps = place.lesson().steps();
    dots.getChildren().clear();
    if (steps.size() > 8) {
      dots.getChildren().add(new Label((place.index() + 1) + " of " + steps.size()));
      return;
    }
    for (int i = 0; i < steps.size(); i++) {
      int index = i;
      boolean done = course.isFinished(steps.get(i));
      Button dot =
          Controls.icon(
              done ? Feather.CHECK_CIRCLE : i == place.index() ? Feather.DISC : Feather.CIRCLE,
              steps.get(i).title() + (done ? ", done" : ""),
              () -> course.go(place.lesson(), index));
      dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("present"), i == place.index());
      dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), done);
      dot.setFocusTraversable(false);
      dots.getChildren().add(dot);
    }
  }
}
