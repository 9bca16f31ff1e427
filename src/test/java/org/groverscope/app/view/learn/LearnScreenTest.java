package org.groverscope.app.view.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.text.TextFlow;
import javafx.stage.Window;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.CoursePath;
import org.groverscope.io.Examples;
import org.groverscope.lesson.CourseStep;
import org.groverscope.slide.ScreenId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnScreenTest extends LearnFixture {
  private static final String OWN =
      """
      # My <b>lesson</b>
      ## Look at my_file
      ```step
      scenario: weights=3,2,1
      show: bloch
      claim: solutions = 3
      ```
      There are {{solutions}}. <img src="x.png"> stays text.
      """;

  @Test
  void thePictureWaitsForThePrediction() {
    go("How many steps?");
    type(KeyCode.RIGHT);
    type(KeyCode.H);
    click("#success .figure-view");
    assertThat(read(() -> attempt().session().model().computed().orElseThrow().position()))
        .isZero();
    assertThat(read(find("#play", Button.class)::isDisabled)).isTrue();
    assertThat(drawn("#success").description()).doesNotContain("peaks");

    click("#option-0");
    assertThat(read(find("#option-0", Button.class)::getAccessibleText)).endsWith("chosen");
    assertThat(words("#reply-0")).isEmpty();
    click("#show-me");
    assertThat(read(find("#option-0", Button.class)::getAccessibleText))
        .as("a prediction gets no cross")
        .endsWith("chosen");
    assertThat(read(find("#option-1", Button.class)::getAccessibleText)).endsWith("right");
    assertThat(words("#reply-0")).contains("Three steps reach");
    assertThat(words("#reply-2")).isEmpty();
    assertThat(drawn("#success").description())
        .as("the next prediction needs the rest hidden")
        .doesNotContain("peaks");
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  @Test
  void theReasonQuotesTheStudentsOwnPicture() {
    go("A short life");
    click("#option-0");
    enter("#rho .text-field", "10");
    assertThat(words("#why")).contains("only 0.67");
    // At the echo, t = 8, decay has left exp(−t/2ρ).
    enter("#rho .text-field", "4");
    assertThat(words("#why")).contains("only 0.37");
  }

  @Test
  void aKeyThatLeavesTheStepLeavesItsReasonAlone() {
    go("A small error");
    click("#show-me");
    String reason = words("#why");
    type(KeyCode.E);
    waitUntil(() -> attempt().session().model().scenario().echo());
    settle();
    assertThat(words("#why")).isEqualTo(reason).contains("After 11 steps");
  }

  @Test
  void answersOutliveBackAndARestartUntilTheyAreCleared() {
    go("Mark");
    click("#option-1");
    click("#show-me");
    click("#next");
    click("#back");
    assertThat(words("#reply-1")).contains("negative amplitude");
    assertThat(read(() -> attempt().session().model().computed().orElseThrow().position()))
        .isEqualTo(1);

    Course again = read(() -> new Course(model));
    waitUntil(() -> again.attemptProperty().get().isPresent());
    Attempt resumed = read(() -> again.attemptProperty().get().orElseThrow());
    assertThat(resumed.step().title()).isEqualTo("Mark");
    assertThat(read(resumed.predictionProperty()::get)).hasValue(1);
    assertThat(read(resumed::isFinished)).isTrue();
    onFx(again::close);

    click("#contents");
    assertThat(words("#summary")).contains("done 1 of").doesNotContain("right");
    clickOn("#clear-progress");
    clickOn("Clear");
    waitUntil(() -> model.progressProperty().get().answers().isEmpty());
    settle();
    assertThat(read(() -> attempt().step().title())).isEqualTo("A puzzle");
  }

  @Test
  void tryingAgainLeavesTheFirstAnswerToBeHandedIn(@TempDir Path folder) throws IOException {
    go("Quiz: one query");
    click("#option-0");
    assertThat(read(find("#option-0", Button.class)::getAccessibleText)).endsWith("wrong");
    assertThat(read(() -> attempt().session().model().computed().orElseThrow().position()))
        .isEqualTo(3);
    click("#try-again");
    assertThat(read(attempt().predictionProperty()::get)).isEmpty();
    assertThat(read(() -> attempt().session().model().computed().orElseThrow().position()))
        .isEqualTo(2);
    click("#option-2");
    assertThat(read(find(".dots > .button", Button.class)::getAccessibleText)).endsWith("wrongly");
    click("#contents");
    assertThat(words("#summary")).contains("0 of your 1 first");

    onFx(
        () ->
            window.pickFilesWith(
                (owner, question) -> question.suggestedName().map(folder::resolve)));
    click("#save-answers");
    assertThat(read(find("#message", Notice.class)::getText)).contains("name first");
    enter("#student-name", "Ada L");
    Path file = folder.resolve("answers-Ada-L.csv");
    waitUntil(() -> Files.exists(file));
    assertThat(Files.readString(file))
        .contains(
            "Ada L,15,Quiz,Quiz: one query,Whole course; Core path; Grover only,"
                + "quiz,yes,Option 1: About 0.9,0,,Option 3: The same");
  }

  @Test
  void aPathStartsAtItsOwnFirstPage() {
    choosePath(CoursePath.ECHO);
    assertThat(read(() -> attempt().step().title())).isEqualTo("Many needles");
  }

  private void choosePath(CoursePath path) {
    ComboBox<?> paths = find("#path", ComboBox.class);
    onFx(() -> paths.getSelectionModel().select(paths.getItems().indexOf(path)));
    settle();
  }

  @Test
  void aClickerCarriesALecturerAlongTheCorePath() {
    choosePath(CoursePath.CORE);
    List<CourseStep> core = read(() -> course().syllabus().path(CoursePath.CORE));
    for (CourseStep placed : core) {
      assertThat(read(() -> attempt().placed().place())).isEqualTo(placed.place());
      type(KeyCode.PAGE_DOWN);
      settle();
      assertThat(read(attempt()::isFinished)).as(placed.step().title()).isTrue();
      assertThat(words("#why")).contains("Why");
      for (int presses = 0;
          presses < 4
              && read(
                  () ->
                      attempt().placed().equals(placed)
                          && window.screen().node().lookup("#summary") == null);
          presses++) {
        type(KeyCode.PAGE_DOWN);
        settle();
      }
    }
    assertThat(words("#summary")).contains("done %1$s of %1$s".formatted(core.size()));
  }

  @Test
  void whatIsNotTaughtIsHiddenAndExploreShowsItAgain() {
    go("Mark");
    assertThat(words(".step-stage")).contains("Success P").doesNotContain("T = 0");
    assertThat(drawn("#amplitudes").data().rows()).noneMatch(row -> row.series().equals("Mean"));
    click("#show-me");
    assertThat(drawn("#amplitudes").data().rows()).anyMatch(row -> row.series().equals("Mean"));
    click("#to-explore");
    assertThat(read(() -> model.results().presentation().hidden())).isEmpty();
    assertThat(words("#status")).isEqualTo("T = 1, after the oracle");
  }

  @Test
  void aTermOpensItsLineOnAnyScreen() {
    onFx(() -> model.show(ScreenId.SPINS));
    settle();
    TextFlow label = find("#drive-error .name", TextFlow.class);
    clickOn(read(() -> label.localToScreen(12, label.getHeight() / 2)));
    waitUntil(() -> glossary().equals(List.of("drive error")));

    onFx(() -> model.notify("Escape is for the line alone."));
    type(KeyCode.ESCAPE);
    waitUntil(() -> glossary().isEmpty());
    assertThat(read(model.messageProperty()::get)).isPresent();
    rightClickOn("#star");
    clickOn("Explain its terms");
    waitUntil(() -> glossary().equals(List.of("split", "imbalance")));
  }

  @Test
  void aTeachersLessonOpensWithItsTextAsText(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("own.md"), OWN);
    onFx(() -> window.open(file));
    settle();
    assertThat(words(".step-text"))
        .contains(
            "Look at my_file",
            "There are 2.",
            "<img src=\"x.png\">",
            "Line 6: the claim \"solutions = 3\" does not hold");
  }

  @Test
  void aVersionOneLessonPlays() {
    onFx(() -> window.open(Path.of("src/test/resources/lesson-v1.md")));
    settle();
    click("#option-1");
    click("#step-on");
    assertThat(words("#why")).contains("It is 0.781.");
    assertThat(read(() -> attempt().session().model().results().presentation().hidden())).isEmpty();
  }

  @Test
  void aLessonWithAMistakeChangesNothing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("own.md"), OWN.replace("bloch", "block"));
    Attempt before = read(this::attempt);
    onFx(() -> window.open(file));
    settle();
    assertThat(read(find("#message", Notice.class)::getText)).contains("own.md", "Line 5", "block");
    assertThat(read(this::attempt)).isSameAs(before);
  }

  /** The names of the terms whose lines are open. */
  private static List<String> glossary() {
    return Window.getWindows().stream()
        .flatMap(open -> open.getScene().getRoot().lookupAll(".glossary").stream())
        .flatMap(lines -> ((Parent) lines).getChildrenUnmodifiable().stream())
        .map(line -> ((RichLabel) line.lookup(".bold")).getText())
        .toList();
  }
}
