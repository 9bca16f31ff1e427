package org.groverscope.app.view.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.ExportRequest;
import org.groverscope.app.view.kit.Field;
import org.groverscope.app.view.kit.FigureView;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.RichLabel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.io.export.Animation;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportDialogTest extends DialogFixture {
  @TempDir Path folder;

  @Test
  void aViewsButtonShowsThatViewAsItWillBeExported() {
    Card card = read(() -> Card.within(window.stage().getScene().getRoot()).get(0));
    onFx(() -> card.request(ExportRequest.SAVE));
    awaitDialog("Export: Bloch sphere");
    assertThat(preview().figure()).isInstanceOf(SphereFigure.class);
    assertThat(summary()).startsWith("86 × 68.8 mm.").contains("restores the settings");
    press("GIF");
    assertThat(summary()).contains("960 × 768 pixels", "frames");
    press("Dark");
    assertThat(preview().page().style().dark()).isTrue();
    type(KeyCode.ESCAPE);
    awaitNoDialog();
  }

  @Test
  void aSavedPictureHasTheTypedSizeAndOpensAgain() throws IOException {
    Scenario exported = read(model::scenario);
    open(Optional.empty(), "typed name");
    press("PNG");
    fill("#export-dpi", "100");
    fill("#export-size", "4x3in");
    press("Save…");
    awaitNoDialog();
    Path file = folder.resolve("typed name.png");
    assertThat(ImageIO.read(file.toFile()).getHeight()).isEqualTo(300);

    onFx(() -> model.edit(exported.with(s -> s.echo(false))));
    onFx(() -> window.open(file));
    waitUntil(() -> model.scenario().equals(exported));

    open(Optional.empty(), "typed name");
    assertThat(summary()).as("the last settings").contains("400 × 300 pixels");
    press("Save…");
    assertThat(notice()).isEqualTo("typed name.png already exists.");
  }

  @Test
  void badSettingsAndPlacesAreExplainedAndNothingIsWritten() {
    open(Optional.empty(), "missing/figure.pdf");
    press("Save…");
    waitUntil(() -> inDialog(".notice", Notice.class).getText().contains("folder does not exist"));
    fill("#export-size", "huge");
    press("Save…");
    assertThat(read(() -> inDialog("#export-size", Field.class).problem().getText()))
        .contains("such as 86mm");
    fill("#export-size", "1000mm");
    press("PNG");
    assertThat(notice()).contains("40 million pixels");
    assertThat(read(() -> labelled("Save…").isDisabled())).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void copiesThePictureOrTheNumbers() {
    open(Optional.empty(), "unused");
    fill("#export-size", "500x300");
    press("Copy");
    waitUntil(() -> inDialog(".notice", Notice.class).getText().equals("Copied the picture."));
    assertThat(read(() -> Clipboard.getSystemClipboard().getImage().getWidth())).isEqualTo(500);
    press("CSV");
    waitUntil(() -> inDialog(".text-area", TextArea.class).getText().startsWith("series,Step T"));
    press("Copy");
    waitUntil(() -> inDialog(".notice", Notice.class).getText().equals("Copied the numbers."));
    assertThat(read(() -> Clipboard.getSystemClipboard().getString())).startsWith("series\tStep T");
  }

  @Test
  void anAnimationShowsItsProgressAndCanBeCancelled() {
    open(Optional.of(stallingHalfWay(success())), "run.png");
    press("Frames");
    press("Save…");
    waitUntil(
        () ->
            inDialog(".progress-strip", Node.class).isVisible()
                && inDialog(".progress-bar", ProgressBar.class).getProgress() == 0.5);
    press("Cancel");
    waitUntil(() -> folder.toFile().list().length == 0);
    assertThat(read(() -> labelled("Save…").isDisabled())).isFalse();
  }

  private static Animation stallingHalfWay(Figure figure) {
    return new Animation() {
      @Override
      public int frames() {
        return 4;
      }

      @Override
      public Figure frame(int index, Job job) {
        while (index == 2) {
          job.checkCancelled();
          Thread.onSpinWait();
        }
        return figure;
      }
    };
  }

  private Figure success() {
    return RunView.SUCCESS.of(read(() -> model.results().moment().orElseThrow()), Look.DEFAULT);
  }

  private void open(Optional<Animation> animation, String chosenName) {
    ExportSource source =
        new ExportSource(success(), Optional.of(read(model::scenario)), animation);
    onFx(
        () ->
            ExportDialog.show(
                window.stage(),
                model,
                source,
                (owner, suggested, output) -> Optional.of(folder.resolve(chosenName))));
    awaitDialog("Export: " + source.figure().title());
  }

  private PagePreview preview() {
    waitUntil(() -> inDialog(".figure-view", FigureView.class).isAtRest());
    return read(
        () -> (PagePreview) inDialog(".figure-view", FigureView.class).figure().orElseThrow());
  }

  private String summary() {
    return read(() -> inDialog("#export-summary", RichLabel.class).getText());
  }

  private String notice() {
    return read(() -> inDialog(".notice", Notice.class).getText());
  }
}
