package org.groverscope.app.view.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.groverscope.app.control.Course;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.FilePicker;
import org.groverscope.io.Progress;
import org.groverscope.lesson.AnswerSheet;
import org.groverscope.lesson.Syllabus;

/** The student's name, and the button that saves their answers under it. */
final class HandIn extends HBox {
  private final Course course;
  private final AppModel window;
  private final Worker writer = new Worker("answers");
  private final TextField name = Controls.identified(new TextField(), "student-name");

  HandIn(Course course, AppModel window) {
    this.course = course;
    this.window = window;
    name.setPromptText("Your name");
    name.setOnAction(event -> choose());
    getStyleClass().add("row");
    getChildren()
        .addAll(
            Controls.named(name, "Your name"),
            Controls.button(
                "save-answers",
                "Save my answers…",
                "Saves your first answer to each page, as a file to hand in.",
                this::choose));
  }

  private void choose() {
    String student = name.getText().strip();
    if (student.isEmpty()) {
      window.refuse("Type your name first, so that the file says whose answers these are.");
      name.requestFocus();
      return;
    }
    Window owner = getScene().getWindow();
    String suggested = "answers-" + student.replaceAll("[^\\p{L}\\d]+", "-") + ".csv";
    FilePicker.of(owner)
        .ask(
            owner,
            new FilePicker.Question(
                "Save my answers",
                "Spreadsheets",
                List.of("csv"),
                Optional.empty(),
                Optional.of(suggested)))
        .ifPresent(
            typed ->
                Dialogs.withEnding(
                    owner, window.appearance(), typed, "csv", file -> save(student, file)));
  }

  private void save(String student, Path file) {
    Syllabus syllabus = course.syllabus();
    Progress progress = course.progressProperty().get();
    writer.submit(
        job -> {
          AnswerSheet.write(student, syllabus, progress, file, job);
          return file;
        },
        saved -> window.notify("Saved your answers as " + saved.getFileName() + "."),
        window::refuse);
  }
}
