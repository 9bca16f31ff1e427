package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Platform;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Settings;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which a lecturer's work could be lost, through the real controls. */
class LostWorkTest extends DialogFixture {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void buildADeckByChangingAndAdding() {
    file = folder.resolve("talk.grover");
    onFx(() -> window.pickFilesWith((owner, question) -> Optional.of(file)));
    for (int bits = 2; bits <= 3; bits++) {
      enter("#gamma .text-field", "2^-" + bits);
      push(KeyCode.SHORTCUT, KeyCode.N);
      settle();
    }
  }

  @Test
  void leavingAScreenKeepsAClockThatStandsBetweenTwoSteps() {
    onFx(() -> session.player().jumpTo(2.2));
    clickOn("Learn");
    settle();
    assertThat(read(this::position)).isEqualTo(4.4);
  }

  @Test
  void addingASlideMovesNoThumbnailFromUnderThePointer() {
    Button add = find("#add-slide", Button.class);
    Node first = find("#slide-1", Node.class);
    double before = read(() -> first.localToScene(0, 0).getX());
    double after =
        read(
            () -> {
              add.fire();
              first.getScene().getRoot().applyCss();
              first.getScene().getRoot().layout();
              return first.localToScene(0, 0).getX();
            });
    assertThat(read(window::document).deck().slides()).hasSize(3);
    assertThat(after).isEqualTo(before);
  }

  @Test
  void aChangedSlideIsNotDroppedBySavingOrByLeavingIt() {
    assertThat(title()).startsWith("Untitled (edited)");
    assertThat(drifts()).isFalse();
    clickOn("#slide-1");
    enter("#gamma .text-field", "2^-5");
    assertThat(drifts()).isTrue();

    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    assertThat(message()).contains("Slide 1 itself does not have your changes");
    assertThat(ScenarioFiles.openDocument(file).drift()).isEqualTo(Document.Drift.CONTENT);
    clickOn("Update slide 1 and save");
    settle();
    assertThat(widths(ScenarioFiles.openDocument(file))).containsExactly("2^-5", "2^-3");

    enter("#gamma .text-field", "2^-6");
    clickOn("#slide-2");
    awaitDialog("The slide has changed");
    press("Add a new slide");
    awaitNoDialog();
    assertThat(widths(read(window::document))).containsExactly("2^-5", "2^-6", "2^-3");
    assertThat(read(window::document).deck().present()).isEqualTo(2);

    enter("#gamma .text-field", "2^-7");
    clickOn("#slide-revert");
    settle();
    assertThat(Settings.GAMMA.text(read(model::scenario))).isEqualTo("2^-3");
    clickOn("#step-on").clickOn("#slide-1");
    settle();
    clickOn("Keep it as I left it");
    settle();
    List<Slide> slides = read(window::document).deck().slides();
    assertThat(slides.get(2).presentation().position().orElseThrow() % 2).isEqualTo(1);
  }

  @Test
  void aTitleThatIsBeingTypedIsSavedAndUndoBringsBackADeletedSlide() {
    clickOn("#slide-title").write("Narrow");
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    Document saved = ScenarioFiles.openDocument(file);
    assertThat(saved.deck().slides()).map(Slide::title).containsExactly("", "Narrow");

    clickOn("#slide-delete");
    settle();
    assertThat(Settings.GAMMA.text(read(model::scenario)))
        .as("the bar names the picture")
        .isEqualTo("2^-2");
    assertThat(title()).contains("(edited)");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(read(window::document)).isEqualTo(saved);
    assertThat(title()).doesNotContain("(edited)");
  }

  @Test
  void weightsThatAreBeingTypedAreTakenWhenAKeyChangesTheScreen() {
    clickOn("#weights").push(KeyCode.SHORTCUT, KeyCode.A);
    write("3 5 8").push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
    settle();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.Typed.of(3, 5, 8));
  }

  @Test
  void savingOnTheWayToOpeningTheSameFileOpensWhatWasSaved() {
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    push(KeyCode.SHORTCUT, KeyCode.N).push(KeyCode.SHORTCUT, KeyCode.O);
    awaitDialog("Unsaved changes");
    press("Save");
    awaitNoDialog();
    waitUntil(() -> model.history().previous().isEmpty());
    assertThat(read(window::document).deck().slides()).hasSize(3);
  }

  @Test
  void changesInFrontOfAnAudienceLeaveTheSlidesAlone() {
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    Deck deck = read(window::document).deck();
    clickOn("#present-slides");
    waitUntil(window.stage()::isFullScreen);
    settle();
    type(KeyCode.E);
    waitUntil(() -> !model.scenario().echo());
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(read(window::document).deck()).isEqualTo(deck);
    assertThat(title()).doesNotContain("(edited)");
  }

  @Test
  void constantsAndWeightsThatAreNotInUseAreUndoneAndSaved() {
    onFx(() -> model.show(ScreenId.HARDWARE));
    settle();
    String rabi = "#constant-" + Constants.RABI.key() + " .text-field";
    String before = text(rabi);
    enter(rabi, "7 MHz");
    Platform entered = read(model::document).platform();
    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(text(rabi)).isEqualTo(before);

    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
    enter("#size .text-field", "5");
    assertThat(message()).contains("errors are drawn at random");
    onFx(() -> model.edit(model.scenario().with(s -> s.platform(Optional.empty()))));
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    Document saved = ScenarioFiles.openDocument(file);
    assertThat(saved.platform()).isEqualTo(entered);
    assertThat(saved.setAside().typed().orElseThrow().instance())
        .isEqualTo(Examples.opening().instance());
  }

  private static List<String> widths(Document document) {
    return document.deck().slides().stream()
        .map(slide -> Settings.GAMMA.text(slide.scenario()))
        .toList();
  }

  private boolean drifts() {
    return read(find("#slide-drift", Node.class)::isVisible);
  }

  private String message() {
    return read(find("#message", Notice.class)::getText);
  }

  private String title() {
    return read(window.stage()::getTitle);
  }

  private String text(String field) {
    Field found = find(field, Field.class);
    return read(() -> found.getText());
  }
}
