package org.groverscope.app.view.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.io.Examples;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Lessons;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnScreenTest extends WindowFixture {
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

  @Override
  protected ScreenId firstScreen() {
    return ScreenId.LEARN;
  }

  @Test
  void everyLessonPlaysToItsEndAndItsClaimsHold() {
    List<LessonStep> played = new ArrayList<>();
    do {
      settle();
      Attempt attempt = read(this::attempt);
      LessonStep step = attempt.step();
      played.add(step);
      assertThat(attempt.script().falseClaims()).as(step.title()).isEmpty();
      assertThat(step.claims()).as(step.title()).isNotEmpty();
      assertThat(read(attempt.taskDoneProperty()::get))
          .as(step.title() + " starts undone")
          .isFalse();
      assertThat(read(() -> Card.within(window.screen().node()).stream().map(Card::getId).toList()))
          .isEqualTo(step.views().stream().map(Names::of).toList());

      step.question().ifPresent(question -> press("#option-" + question.right()));
      assertThat(read(find("#why", Node.class)::isVisible)).isFalse();
      press("#show-me");
      settle();
      assertThat(read(find("#why", Node.class)::isVisible))
          .as(step.title() + " is finished")
          .isTrue();
      press("#next");
    } while (read(() -> course().worker().busyProperty().get())
        || !read(this::attempt).step().equals(played.get(played.size() - 1)));

    assertThat(Lessons.bundled()).hasSize(9);
    assertThat(played.stream().map(LessonStep::title))
        .containsExactlyElementsOf(
            Lessons.bundled().stream()
                .flatMap(lesson -> lesson.steps().stream())
                .map(LessonStep::title)
                .toList());
  }

  @Test
  void aPredictionIsJudgedOnlyOnceItHasBeenTried() {
    onFx(() -> course().go(course().lessons().get(0), 2));
    settle();
    assertThat(drawn("#success").description()).doesNotContain("peaks");
    clickOn("#option-0");
    assertThat(read(find("#option-0", Button.class)::getAccessibleText)).endsWith("chosen");

    type(KeyCode.RIGHT);
    settle();
    assertThat(read(find("#option-0", Button.class)::getAccessibleText)).endsWith("wrong");
    assertThat(read(find("#option-2", Button.class)::getAccessibleText)).endsWith("right");
    assertThat(drawn("#success").description()).contains("peaks");
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  @Test
  void aTeachersLessonOpensWithItsTextAsText(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("own.md"), OWN);
    onFx(() -> window.open(file));
    settle();
    String shown =
        read(
            () ->
                window.screen().node().lookupAll(".step-text .run").stream()
                    .map(run -> ((javafx.scene.text.Text) run).getText())
                    .collect(Collectors.joining("|")));
    assertThat(shown)
        .contains(
            "Look at my_file",
            "There are 2.",
            "<img src=\"x.png\">",
            "Line 6: the claim \"solutions = 3\" does not hold");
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

  private void press(String selector) {
    onFx(find(selector, Button.class)::fire);
  }

  private Course course() {
    return ((LearnScreen) window.screen()).course();
  }

  private Attempt attempt() {
    return course().placeProperty().get().orElseThrow().attempt();
  }
}
