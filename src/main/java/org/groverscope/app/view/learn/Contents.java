package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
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
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.Progress;
import org.groverscope.lesson.CourseStep;
import org.groverscope.lesson.Lesson;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;

/** Every step of the course, with how the student did at it. */
final class Contents extends BorderPane {
  private final Course course;
  private final RichLabel summary = new RichLabel("");
  private final FlowPane lessons = Controls.styled(new FlowPane(), "lesson-list");

  Contents(Course course, AppModel window, Runnable close) {
    this.course = course;
    Switch core = corePathSwitch(course);
    core.setSelected(course.isOnCorePath());
    core.selectedProperty().subscribe((before, after) -> Platform.runLater(this::fill));
    Controls.setShown(core, course.syllabus().hasCorePath());
    Button back = Controls.button(Feather.ARROW_LEFT, "Back to the lesson", close);
    Button clear =
        Controls.button(
            "Clear my progress…",
            () ->
                Dialogs.ask(
                    getScene().getWindow(),
                    window.appearance(),
                    "Clear your progress",
                    "Forget your answers in every lesson, and start again?",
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
                new RichLabel("Contents", "title").unwrapped(), Controls.growing(summary), core),
            "contents-head"));
    setCenter(Controls.scrolling(lessons));
    setBottom(
        Controls.styled(Controls.row(back, Controls.spacer(), clear, explore), "lesson-foot"));
    getStyleClass().add("contents");
    fill();
  }

  static Switch corePathSwitch(Course course) {
    Switch core =
        new Switch(
            "Core path",
            "Keep to the steps that tell the whole story in about 20 minutes.",
            course::keepToCorePath);
    core.setId("core-path");
    core.setMinWidth(USE_PREF_SIZE);
    return core;
  }

  private void fill() {
    List<CourseStep> path = course.syllabus().path(course.isOnCorePath());
    List<Boolean> verdicts = path.stream().flatMap(placed -> verdict(placed).stream()).toList();
    summary.setText(
        "You have done %s of %s pages%s."
                .formatted(
                    path.stream().filter(placed -> course.answerAt(placed).finished()).count(),
                    path.size(),
                    course.isOnCorePath() ? " on the 20-minute core path" : "")
            + (verdicts.isEmpty()
                ? ""
                : " You predicted %s of %s right."
                    .formatted(Collections.frequency(verdicts, true), verdicts.size()))
            + (course.syllabus().hasCorePath() && !course.isOnCorePath()
                ? " Those in bold make a core path of 20 minutes."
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
    boolean done = course.answerAt(placed).finished();
    boolean wrong = verdict(placed).equals(Optional.of(false));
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
        placed.step().title() + (wrong ? ", done, predicted wrongly" : done ? ", done" : ""));
    entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), done);
    entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
    entry.pseudoClassStateChanged(
        PseudoClass.getPseudoClass("core"), placed.step().core() && !course.isOnCorePath());
    return entry;
  }

  /** Whether the prediction was right, once it has been tried. */
  private Optional<Boolean> verdict(CourseStep placed) {
    Progress.Answer answer = course.answerAt(placed);
    return placed
        .step()
        .question()
        .filter(question -> answer.finished())
        .flatMap(
            question ->
                answer
                    .prediction()
                    .map(question.options().get(question.right()).words().source()::equals));
  }
}
