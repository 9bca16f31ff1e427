package org.groverscope.app.view.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.Programs;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExportDialogTest extends DialogFixture {
  @TempDir Path folder;

  @Test
  void aViewsButtonShowsThatViewAsItWillBeExported() {
    Card card = read(() -> Card.within(window.stage().getScene().getRoot()).get(0));
    onFx(() -> card.request(ExportRequest.SAVE));
    awaitDialog("Export: Bloch sphere");
    assertThat(preview().figure().description())
        .isEqualTo(
            read(() -> ((SphereView) card.lookup(".sphere-view")).figure())
                .orElseThrow()
                .description());
    assertThat(summary()).startsWith("86 × 68.8 mm.").contains("brings this picture back");
    press("GIF");
    assertThat(summary()).contains("960 × 768 pixels", "seconds");
    press("Dark");
    waitUntil(() -> shownPreview().page().style().dark());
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
  void aJournalsOptionsReachTheFileAndSmallTypeIsPointedOut() throws IOException {
    open(Optional.empty(), "figure.svg");
    press("SVG");
    fill("#export-font-size", "4");
    waitUntil(
        () ->
            inDialog(".notice", Notice.class).getText().contains("journals ask for at least 5 pt"));
    fill("#export-font-size", "8");
    for (String option : List.of("Print", "No gridlines", "Transparent", "Text as outlines")) {
      press(option);
    }
    waitUntil(() -> shownPreview().page().outlines());
    assertThat(preview().page().style().finishes())
        .containsExactlyInAnyOrder(
            Style.Finish.NO_GRID, Style.Finish.PRINT, Style.Finish.TRANSPARENT);
    assertThat(notice()).isEmpty();
    press("Save…");
    awaitNoDialog();
    assertThat(folder.resolve("figure.svg"))
        .content()
        .doesNotContain("<text", "#0072b2", "#dedede")
        .contains("#585858");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aVideoHasTheChosenRangeAndSpeed() {
    TimedFigure timed =
        new TimedFigure(
            new ComputedSlide(
                read(() -> model.results().moment().orElseThrow()), ViewContext.DEFAULT),
            shown -> RunView.SUCCESS.of(shown.moment(), shown.context()));
    open(Optional.of(timed), "run.mp4");
    press("MP4");
    fill("#export-size", "320x240");
    fill("#export-to", "9999");
    assertThat(read(() -> inDialog("#export-to", Field.class).problem().getText()))
        .contains("no step 9999");
    fill("#export-to", "2");
    fill("#export-from", "1");
    fill("#export-speed", "2");
    press("Pause at the best step");
    assertThat(summary()).startsWith("320 × 240 pixels, 2.4 seconds");
    press("Save…");
    awaitNoDialog();
    assertThat(
            Programs.run(
                "ffprobe",
                "-v",
                "warning",
                "-show_entries",
                "stream=width,duration",
                "-of",
                "csv=p=0",
                folder.resolve("run.mp4")))
        .startsWith("320,2.44");
  }

  @Test
  void aDeckBecomesAWebPageWithASlider() {
    Slide slide =
        Slide.of(Scenario.of(Instance.Typed.of(3, 1, 2)))
            .with(p -> p.layout(Layout.of(RunView.PHASE)));
    List<Slide> deck = List.of(slide.withTitle("First"), slide.withTitle("Second"));
    onFx(
        () ->
            ExportDialog.show(
                window.stage(),
                model,
                ExportSource.ofDeck(deck),
                (owner, question) -> Optional.of(folder.resolve("talk")),
                edits -> {}));
    awaitDialog("Export: The slides");
    press("HTML");
    fill("#export-title", "Week <3>");
    onFx(() -> inDialog("#export-slider", ComboBox.class).requestFocus());
    type(
        KeyCode.DOWN,
        read(
            () ->
                inDialog("#export-slider", ComboBox.class)
                    .getItems()
                    .indexOf(Optional.of(Settings.GAMMA))));
    assertThat(summary()).contains("2 slides", "9 values");
    fill("#export-values", "2^-4, 2^-2");
    press("Save…");
    awaitNoDialog();
    assertThat(folder.resolve("talk.html"))
        .content()
        .containsSubsequence("<h1>Week &lt;3&gt;", "First", "γ = 2⁻⁴", "Second", "γ = 2⁻⁴");
    assertThat(ScenarioFiles.openDocument(folder.resolve("talk.html")).deck().slides())
        .isEqualTo(deck);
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
    AtomicBoolean released = new AtomicBoolean();
    open(Optional.of(stallingPartWay(success(), released)), "run.png");
    press("Frames");
    press("Save…");
    waitUntil(
        () ->
            inDialog(".progress-strip", Node.class).isVisible()
                && inDialog(".progress-bar", ProgressBar.class).getProgress() > 0);
    press("Cancel");
    released.set(true);
    waitUntil(() -> folder.toFile().list().length == 0);
    assertThat(read(() -> labelled("Save…").isDisabled())).isFalse();
  }

  private TimedFigure stallingPartWay(Figure figure, AtomicBoolean released) {
    return new TimedFigure(
        new ComputedSlide(read(() -> model.results().moment().orElseThrow()), ViewContext.DEFAULT),
        shown -> {
          while (shown.moment().position() == 1 && !released.get()) {
            Thread.onSpinWait();
          }
          return figure;
        });
  }

  private Figure success() {
    return RunView.SUCCESS.of(
        read(() -> model.results().moment().orElseThrow()), ViewContext.DEFAULT);
  }

  private void open(Optional<TimedFigure> animation, String chosenName) {
    ExportSource source =
        new ExportSource(
            new Exportable(success(), animation), Optional.of(read(model::picture)), List.of());
    onFx(
        () ->
            ExportDialog.show(
                window.stage(),
                model,
                source,
                (owner, question) -> Optional.of(folder.resolve(chosenName)),
                edits -> {}));
    awaitDialog("Export: " + source.figure().title());
  }

  private PagePreview preview() {
    waitUntil(() -> inDialog(".figure-view", FigureView.class).figure().isPresent());
    return read(this::shownPreview);
  }

  private PagePreview shownPreview() {
    return (PagePreview) inDialog(".figure-view", FigureView.class).figure().orElseThrow();
  }

  private String summary() {
    return read(() -> inDialog("#export-summary", RichLabel.class).getText());
  }

  private String notice() {
    return read(() -> inDialog(".notice", Notice.class).getText());
  }
}
