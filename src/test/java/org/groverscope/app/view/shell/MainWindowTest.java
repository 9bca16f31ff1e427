package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.figure.Figure;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.page.Preset;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainWindowTest extends WindowFixture {
  @Test
  void anExamplePlaysToItsBestStepAndWaits() {
    onFx(
        () -> {
          model.appearance().reducedMotionProperty().set(false);
          session.player().speedProperty().set(8);
        });
    clickOn("#examples").clickOn("Five weights");
    waitUntil(() -> model.runProperty().getValue().orElseThrow().size() == 5);
    settle();
    assertThat(read(this::position)).isEqualTo(4);

    type(KeyCode.SPACE);
    waitUntil(() -> position() > 4);
    settle();
    assertThat(read(this::position))
        .isEqualTo(
            read(() -> model.runProperty().getValue().orElseThrow().lastPosition()).doubleValue());
  }

  @Test
  void aScenarioOrAnExportedFigureOpens(@TempDir Path folder) {
    Scenario scenario = ScenarioEdit.parse("n=7 rho=300 echo=false").scenario();
    Path saved = folder.resolve("mine.grover");
    ScenarioFiles.save(Document.of(Slide.of(scenario)), saved);
    Figure figure = drawn("#phase");
    Path exported = folder.resolve("phase.svg");
    Exporter.write(
        figure, Preset.WEB.page(figure), Optional.of(Slide.of(Examples.opening())), exported);

    open(saved);
    assertThat(read(model::scenario)).isEqualTo(scenario);
    assertThat(read(window.stage()::getTitle)).startsWith("mine.grover");
    type(KeyCode.E);
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    assertThat(ScenarioFiles.open(saved)).isEqualTo(scenario.with(s -> s.echo(true)));

    open(exported);
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
    assertThat(read(window::recentFiles)).containsExactly(exported, saved);
  }

  @Test
  void aDamagedFileChangesNothing(@TempDir Path folder) throws IOException {
    open(Files.writeString(folder.resolve("torn.grover"), "{\"format\": \"groversc"));
    assertThat(read(find("#message", Notice.class)::getText)).contains("torn.grover");
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
    assertThat(read(window::recentFiles)).isEmpty();
  }

  @Test
  void keysChangeTheScreenAndItsLook() {
    double usual = read(find("#bloch", Card.class)::getWidth);
    push(KeyCode.SHORTCUT, KeyCode.B).push(KeyCode.SHORTCUT, KeyCode.D);
    waitUntil(model.appearance().darkProperty()::get);
    settle();
    assertThat(read(find("#bloch", Card.class)::getWidth)).isGreaterThan(usual);
    assertThat(read(find("#phase .figure-view", FigureView.class)::figureStyle).dark()).isTrue();

    push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
    settle();
    assertThat(read(model.screenProperty()::getValue)).isEqualTo(ScreenId.LEARN);
  }

  private void open(Path file) {
    onFx(() -> window.open(file));
    settle();
  }
}
