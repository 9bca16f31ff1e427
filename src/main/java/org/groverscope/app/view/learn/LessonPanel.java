package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.io.CoursePath;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.Lesson;
import org.kordamp.ikonli.feather.Feather;

/**
 * The column of a step's words, between the choice of lesson and the buttons that turn the page.
 */
final class LessonPanel extends VBox {
  /** With more steps than this, a count stands in for their dots. */
  private static final int MOST_DOTS = 8;

  /** The share of the column that one press of a clicker scrolls by. */
  private static final double PAGE = 0.8;

  private final Course course;
  private final Runnable showContents;
  private final ScrollPane page = Controls.growing(Controls.scrolling(new Region()));
  private final HBox dots = Controls.styled(new HBox(), "dots");
  private final Choice<Lesson> chooser;
  private final Choice<CoursePath> paths;
  private final Button back = Controls.button(Feather.ARROW_LEFT, "Back", () -> turn(-1));
  private final Button next = Controls.button(Feather.ARROW_RIGHT, "Next", () -> turn(1));

  LessonPanel(Course course, Runnable showContents, Runnable explore) {
    this.course = course;
    this.showContents = showContents;
    chooser = new Choice<>(List.of(), course::nameOf, course::go);
    chooser.setId("lesson");
    Controls.named(chooser, "Lesson");
    chooser.setMaxWidth(Double.MAX_VALUE);
    chooser.setMinWidth(0);
    chooser.setPrefWidth(0);
    chooser.setVisibleRowCount(16);
    paths = Contents.pathChoice(course, course::joinPath);
    back.setId("back");
    next.setId("next");
    next.setContentDisplay(ContentDisplay.RIGHT);
    Button contents = Controls.icon(Feather.LIST, "Contents, and your progress", showContents);
    contents.setId("contents");
    Button open = Controls.icon(Feather.EXTERNAL_LINK, "Open this picture in Explore", explore);
    open.setId("to-explore");
    getStyleClass().addAll("side-panel", "lesson");
    getChildren()
        .addAll(
            Controls.styled(
                new VBox(Controls.row(contents, paths, Controls.spacer(), open), chooser),
                "lesson-head"),
            page,
            Controls.styled(
                Controls.row(back, Controls.spacer(), dots, Controls.spacer(), next),
                "lesson-foot"));
    Controls.watch(course.attemptProperty(), attempt -> attempt.ifPresent(this::show));
    course
        .progressProperty()
        .subscribe((before, after) -> course.attemptProperty().get().ifPresent(this::showPlace));
  }

  /** Past the last step come the contents, with how the student did. */
  void turn(int direction) {
    if (direction > 0 && course.neighbour(1).isEmpty()) {
      showContents.run();
    } else {
      course.move(direction);
    }
  }

  /** Brings more of the words into view, and says whether there were any. */
  boolean scrollOn() {
    double unseen = overflow() * (1 - page.getVvalue());
    if (unseen < 1) {
      return false;
    }
    page.setVvalue(
        Math.min(1, page.getVvalue() + PAGE * page.getViewportBounds().getHeight() / overflow()));
    return true;
  }

  private double overflow() {
    return page.getContent().getLayoutBounds().getHeight() - page.getViewportBounds().getHeight();
  }

  private void show(Attempt attempt) {
    chooser.offer(course.lessons(), attempt.placed().lesson());
    StepText text = new StepText(attempt, course::tryAgain);
    page.setContent(text);
    page.setVvalue(0);
    showPlace(attempt);
    attempt
        .standingProperty()
        .subscribe(
            (before, after) -> {
              page.applyCss();
              page.layout();
              // As far down as still shows where the verdict starts.
              page.setVvalue(overflow() > 0 ? Math.min(1, text.verdictTop() / overflow()) : 0);
            });
  }

  private void showPlace(Attempt attempt) {
    CourseStep placed = attempt.placed();
    Contents.showPath(paths, course);
    back.setDisable(course.neighbour(-1).isEmpty());
    next.setText(
        course
            .neighbour(1)
            .map(after -> after.number() == placed.number() ? "Next" : "Next lesson")
            .orElse("Finish"));
    next.getStyleClass().remove(Styles.ACCENT);
    if (attempt.isFinished()) {
      next.getStyleClass().add(Styles.ACCENT);
    }
    List<CourseStep> path = course.syllabus().path(course.path());
    List<CourseStep> steps =
        course.syllabus().steps().stream()
            .filter(
                each ->
                    each.number() == placed.number()
                        && (path.contains(each) || each.equals(placed)))
            .toList();
    dots.getChildren()
        .setAll(
            steps.size() > MOST_DOTS
                ? List.of(new Label((steps.indexOf(placed) + 1) + " of " + steps.size()))
                : steps.stream().map(each -> dot(each, each.equals(placed))).toList());
  }

  private Node dot(CourseStep placed, boolean present) {
    boolean done = course.answerAt(placed).finished();
    boolean wrong = Contents.quizMark(course, placed).equals(Optional.of(false));
    Button dot =
        Controls.icon(
            wrong
                ? Feather.X_CIRCLE
                : done ? Feather.CHECK_CIRCLE : present ? Feather.DISC : Feather.CIRCLE,
            placed.step().title() + (wrong ? ", done, answered wrongly" : done ? ", done" : ""),
            () -> course.go(placed));
    dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("present"), present);
    dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), done);
    dot.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
    dot.setFocusTraversable(false);
    return dot;
  }
}
