package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Course;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.CoursePath;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.Lesson;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;

/** Every step of the course, with how the student did at it. */
final class Contents extends BorderPane {
  private final Course course;
  private final Choice<CoursePath> paths;
  private final RichLabel summary = new RichLabel("");
  private final FlowPane lessons = Controls.styled(new FlowPane(), "lesson-list");

  Contents(Course course, AppModel window, HandIn handIn, Runnable close) {
    this.course = course;
    paths = pathChoice(course, this::fill);
    Button back = Controls.button(Feather.ARROW_LEFT, "Back to the lesson", close);
    Button clear =
        Controls.button(
            "Clear my progress…",
            () ->
                Dialogs.ask(
                    getScene().getWindow(),
                    window.appearance(),
                    "Clear your progress",
                    "Forget your answers in every lesson, the first ones too, and start again?",
                    new Dialogs.Answer("Clear", course::clearProgress)));
    clear.setId("clear-progress");
    Button explore =
        Controls.styled(
            Controls.button("Go and explore", () -> window.show(ScreenId.EXPLORE)), Styles.ACCENT);
    summary.setId("summary");
    summary.setMaxHeight(USE_PREF_SIZE);
    setTop(
        Controls.styled(
            Controls.row(
                new RichLabel("Contents", "title").unwrapped(), Controls.growing(summary), paths),
            "contents-head"));
    setCenter(Controls.scrolling(lessons));
    setBottom(
        Controls.styled(
            Controls.row(back, Controls.spacer(), handIn, Controls.spacer(), clear, explore),
            "lesson-foot"));
    getStyleClass().add("contents");
    fill();
  }

  static Choice<CoursePath> pathChoice(Course course, Runnable then) {
    Choice<CoursePath> choice =
        new Choice<>(
            List.of(),
            CoursePath::title,
            path -> {
              course.keepTo(path);
              then.run();
            });
    choice.setId("path");
    choice.setMinWidth(USE_PREF_SIZE);

    return Controls.named(
        Controls.explained(choice, "Keep to a part of the course that stands by itself."), "Path");
  }

  static void showPath(Choice<CoursePath> choice, Course course) {
    choice.offer(course.syllabus().paths(), course.path());
    Controls.setShown(choice, course.syllabus().paths().size() > 1);
  }

  private void fill() {
    showPath(paths, course);
    List<CourseStep> path = course.syllabus().path(course.path());
    List<Boolean> marks =
        path.stream().flatMap(placed -> quizMark(course, placed).stream()).toList();
    summary.setText(
        "You have done %s of %s pages."
                .formatted(
                    path.stream().filter(placed -> course.firstAnswerAt(placed).finished()).count(),
                    path.size())
            + (marks.isEmpty()
                ? ""
                : " In the quiz, %s of your %s first answers were right."
                    .formatted(Collections.frequency(marks, true), marks.size()))
            + (path.stream().anyMatch(this::standsOut)
                ? " The pages in bold make the core path."
                : ""));
    lessons.getChildren().clear();
    for (Lesson lesson : course.syllabus().lessons()) {
      VBox card =
          Controls.styled(
              new VBox(new RichLabel(Markup.literal(course.nameOf(lesson)), "bold")), "panel");
      path.stream()
          .filter(placed -> placed.lesson().equals(lesson))
          .map(this::entry)
          .forEach(card.getChildren()::add);
      if (card.getChildren().size() > 1) {
        lessons.getChildren().add(card);
      }
    }
  }

  private Node entry(CourseStep placed) {
    boolean done = course.firstAnswerAt(placed).finished();
    boolean wrong = quizMark(course, placed).equals(Optional.of(false));
    Button entry =
        Controls.styled(
            Controls.button(
                wrong ? Feather.X_CIRCLE : done ? Feather.CHECK_CIRCLE : Feather.CIRCLE,
                placed.step().title(),
                () -> course.go(placed)),
            Styles.FLAT,
            "entry");
    entry.setMinWidth(0);
    entry.setAccessibleText(
        placed.step().title() + (wrong ? ", done, answered wrongly" : done ? ", done" : ""));
    entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), done);
    entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
    entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("core"), standsOut(placed));
    return entry;
  }

  private boolean standsOut(CourseStep placed) {
    return course.path() == CoursePath.FULL && placed.step().paths().contains(CoursePath.CORE);
  }

  /** A prediction is made before the teaching, so only a quiz is marked. */
  static Optional<Boolean> quizMark(Course course, CourseStep placed) {
    return placed
        .step()
        .verdictOn(course.firstAnswerAt(placed))
        .filter(any -> placed.step().isQuiz());
  }
}
