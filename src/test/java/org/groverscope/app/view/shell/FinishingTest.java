package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finishing a figure and a lecture, through the real controls. */
class FinishingTest extends DialogFixture {
  @TempDir Path folder;

  @Test
  void aFigureIsEditedExportedUndoneAndReopened() throws IOException {
    Path file = pick("figure.pdf");
    clickOn("#success .export");
    awaitDialog("Export: Chance of success");
    press("Words and marks");
    waitUntil(() -> dialog().getScene().lookup("#edit-title") != null);
    typeInto("#edit-title", "Mine");
    typeInto("#edit-label-x", "$\\nosuch$");
    assertThat(dialogText()).contains("cannot be typeset");
    typeInto("#edit-label-x", "Chance $P_T$");
    typeInto("#edit-range-x", "0:40");
    typeInto("#edit-name-1", "Measured");
    onFx(() -> labelled("Ideal").requestFocus());
    type(KeyCode.SPACE);
    press("Save…");
    awaitNoDialog();
    assertThat(text(file))
        .contains("Mine", "Chance", "Measured", "40")
        .doesNotContain("Ideal", "This run");
    assertThat(read(find("#success", Card.class)::title)).isEqualTo("Mine");
    assertThat(words()).contains("Measured", "40").doesNotContain("Ideal");

    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(words()).contains("Measured", "Ideal");
    onFx(() -> window.show(ScenarioFiles.openDocument(file), Optional.of(file), false));
    settle();
    assertThat(words()).contains("Measured").doesNotContain("Ideal");
  }

  @Test
  void aDeckIsCaptionedNotedPrintedAndPresented() throws IOException {
    clickOn("#add-slide");
    enter("#slide-caption", "The peak of $P_T$");
    assertThat(read(model::document).drift()).isEqualTo(Document.Drift.NONE);
    clickOn("#success .figure-view", MouseButton.SECONDARY).clickOn("Add a note here…");
    awaitDialog("Words and marks");
    waitUntil(() -> dialog().getScene().lookup("#edit-note-0") != null);
    fill("#edit-note-0", "Look");
    press("Done");
    awaitNoDialog();
    assertThat(words()).contains("Look");
    clickOn("#slide-update");
    assertThat(read(find("#caption", RichLabel.class)::getText)).startsWith("The peak of");

    clickOn("Learn");
    settle();
    clickOn("#add-slide");
    Slide page = read(model::document).deck().slides().get(1);
    assertThat(page.title()).isNotBlank();
    assertThat(page.caption()).endsWith(".").doesNotContain("*", "{{");
    waitUntil(
        () ->
            Stream.of("#slide-1", "#slide-2")
                .allMatch(
                    id ->
                        ((ImageView) window.stage().getScene().lookup(id + " ImageView")).getImage()
                            != null));

    Path file = pick("talk.pdf");
    clickOn("Slides").clickOn("Export the slides…");
    awaitDialog("Export: The slides");
    press("Save…");
    awaitNoDialog();
    assertThat(text(file)).containsSubsequence("The peak of", "Look", page.title());

    present();
    for (int slide = 0; slide < 2; slide++) {
      Bounds views = read(find("#desk", Node.class)::getLayoutBounds);
      Bounds screen = read(window.stage().getScene().getRoot()::getLayoutBounds);
      assertThat(views.getWidth() * views.getHeight())
          .isGreaterThan(0.85 * screen.getWidth() * screen.getHeight());
      assertThat(isShown("#slide-bar")).as("only a typed title shows").isEqualTo(slide == 1);
      assertThat(List.of(".top-bar", ".transport")).noneMatch(this::isShown);
      type(KeyCode.PAGE_DOWN);
      settle();
    }
    type(KeyCode.B);
    assertThat(isShown("#blank")).isTrue();
    type(KeyCode.PAGE_UP);
    assertThat(isShown("#blank")).isFalse();
    assertThat(read(model::document).deck().present()).isEqualTo(1);
    assertThat(isShown("#present-buttons")).isFalse();
    moveBy(20, 20).moveBy(20, 20).clickOn("#present-controls");
    settle();
    assertThat(List.of(".top-bar", ".transport", ".side-panel")).allMatch(this::isShown);
  }

  @Test
  void aScreenThatIsFirstBuiltInPresentShowsItsViewsAlone() {
    clickOn("#add-slide");
    present();
    for (ScreenId screen :
        List.of(ScreenId.SPINS, ScreenId.HARDWARE, ScreenId.RECURSIVE, ScreenId.FIGURES)) {

      onFx(() -> model.show(screen));
      settle();
      assertThat(isShown(".figure-view")).as("a view of " + screen).isTrue();
      assertThat(List.of("#stages", ".transport")).noneMatch(this::isShown);
    }
  }

  private void present() {
    push(KeyCode.SHIFT, KeyCode.F5);
    waitUntil(
        () ->
            window.stage().getScene().getWidth()
                == javafx.stage.Screen.getPrimary().getBounds().getWidth());
    settle();
  }

  private Path pick(String name) {
    Path file = folder.resolve(name);
    onFx(() -> window.pickFilesWith((owner, question) -> Optional.of(file)));
    return file;
  }

  /** The field may be scrolled out of view. */
  private void typeInto(String selector, String text) {
    onFx(
        () -> {
          TextInputControl field = inDialog(selector, TextInputControl.class);
          field.requestFocus();
          field.setText(text);
        });
    type(KeyCode.ENTER);
  }

  private boolean isShown(String selector) {
    return read(
        () ->
            Optional.ofNullable(window.stage().getScene().lookup(selector))
                .filter(Node::isVisible)
                .isPresent());
  }

  private List<String> words() {
    FigureView view = find("#success .figure-view", FigureView.class);
    PlacedChart shown = read(view::charts).get(0);
    return Recording.of(g -> shown.chart().draw(g, shown.area(), Style.SCREEN))
        .letterings()
        .stream()
        .map(Lettering::markup)
        .toList();
  }

  private static String text(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf);
    }
  }
}
