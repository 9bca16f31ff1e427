package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Instance;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Saving, reopening and undoing, through the real menus and keys. */
class DocumentsTest extends DialogFixture {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(value = ScreenId.class, mode = EnumSource.Mode.EXCLUDE, names = "LEARN")
  void everyScreenUndoesSavesAndReopensAlike(ScreenId screen) {
    enter("#weights", "7, 5, 4, 2");
    clickOn(
        read(
            () ->
                find("#tabs").lookupAll(".toggle-button").stream()
                    .filter(tab -> ((Labeled) tab).getText().equals(screen.title()))
                    .findFirst()
                    .orElseThrow()));
    if (screen == ScreenId.REGIMES) {
      enter("#map-largest .text-field", "6");
    }
    settle();
    Slide before = shown();
    switch (screen) {
      case EXPLORE, SPINS, RECURSIVE -> enter("#rho .text-field", "900");
      case HARDWARE -> enter("#size .text-field", "5");
      case REGIMES -> clickOn("Off");
      case FIGURES -> type(KeyCode.PAGE_DOWN);
      case LEARN -> throw new AssertionError();
    }
    settle();
    Slide after = shown();
    assertThat(after).isNotEqualTo(before);
    clickOn("Edit").clickOn("Undo");
    settle();
    assertThat(shown()).isEqualTo(before);
    clickOn("Edit").clickOn("Redo");
    settle();
    assertThat(shown()).isEqualTo(after);

    Path file = pick("saved.grover");
    clickOn("File").clickOn("Save");
    settle();
    Document saved = read(window::document);
    assertThat(ScenarioFiles.openDocument(file)).isEqualTo(saved);
    clickOn("#reset-all").push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
    settle();
    clickOn("File").clickOn("Open…");
    settle();
    assertThat(read(window::document).shown()).isEqualTo(saved.shown());
    assertThat(read(model::scenario).instance())
        .isEqualTo(saved.picture(ScreenId.EXPLORE).scenario().instance());
    assertThat(title()).isEqualTo("saved.grover – GroverScope");
  }

  @Test
  void aSavedFileReopensToTheSamePicture() {
    clickOn("#pin");
    enter("#echo-period .text-field", "2");
    clickOn("#step-back").clickOn("Near 0").drag("#bloch").dropBy(60, 25);
    moveTo("#success").scroll(3, VerticalDirection.UP);
    settle();
    Document saved = read(window::document);
    Presentation shown = saved.shown().presentation();
    assertThat(shown.camera()).isNotEqualTo(Camera.DEFAULT);
    assertThat(shown.viewport(RunView.SUCCESS).isWhole()).isFalse();
    int[] pixels = pixels();
    pick("picture.grover");
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    clickOn("#reset-all");
    settle();
    assertThat(pixels()).isNotEqualTo(pixels);
    push(KeyCode.SHORTCUT, KeyCode.O);
    settle();
    assertThat(read(window::document)).isEqualTo(saved);
    assertThat(pixels()).isEqualTo(pixels);
  }

  @Test
  void anEditedFileIsMarkedAndNothingIsLostWithoutAQuestion() throws IOException {
    Path file = Files.writeString(folder.resolve("s1.grover"), "an earlier file");
    pick("s1");
    push(KeyCode.SHORTCUT, KeyCode.S);
    awaitDialog("Replace the file");
    press("Replace");
    awaitNoDialog();
    waitUntil(() -> window.stage().getTitle().equals("s1.grover – GroverScope"));

    clickOn("#step-on").drag("#bloch").dropBy(30, 0);
    settle();
    assertThat(title()).doesNotContain("edited");
    enter("#weights", "3, 5, 8");
    assertThat(title()).isEqualTo("s1.grover (edited) – GroverScope");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(title()).doesNotContain("edited");
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);

    pick("s1.grover");
    for (KeyCode key : List.of(KeyCode.O, KeyCode.R, KeyCode.Q)) {
      push(KeyCode.SHORTCUT, key);
      awaitDialog("Unsaved changes");
      assertThat(dialogText()).contains("the changes to s1.grover");
      press("Cancel");
      awaitNoDialog();
      waitUntil(window.stage()::isFocused);
      assertThat(read(model::scenario).instance()).isEqualTo(Instance.Typed.of(3, 5, 8));
    }
    push(KeyCode.SHORTCUT, KeyCode.Q);
    awaitDialog("Unsaved changes");
    press("Save");
    waitUntil(() -> !window.stage().isShowing());
    assertThat(ScenarioFiles.open(file).instance()).isEqualTo(Instance.Typed.of(3, 5, 8));
  }

  @Test
  void thePlotsFadeWhileTheyShowAnEarlierRun() {
    onFx(() -> model.edit(ScenarioEdit.parse("n=20 diffusion=transverse steps=3000").scenario()));
    onFx(session::cancel);
    Node plots = read(() -> ((Parent) find("#desk")).getChildrenUnmodifiable().get(0));
    waitUntil(() -> plots.getOpacity() < 0.5);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    waitUntil(() -> plots.getOpacity() == 1);
  }

  private Slide shown() {
    return read(window::document).shown().with(p -> p.position(OptionalDouble.empty()));
  }

  private int[] pixels() {
    BufferedImage image =
        Raster.render(
            read(() -> window.screen().figure().orElseThrow()), 900, 600, 1, Style.SCREEN);
    return image.getRGB(0, 0, 900, 600, null, 0, 900);
  }

  private Path pick(String name) {
    Path file = folder.resolve(name);
    onFx(() -> window.pickFilesWith((owner, question) -> Optional.of(file)));
    return file;
  }

  private Node find(String selector) {
    return window.stage().getScene().lookup(selector);
  }

  private String title() {
    return read(window.stage()::getTitle);
  }
}
