package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.Readout;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Preset;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seeded random run of the whole window; -Dmonkey.actions and -Dmonkey.seed vary it. */
class MonkeyTest extends WindowFixture {
  private static final int BETWEEN_RESTS = 100;

  @Test
  void randomInputBreaksNothing(@TempDir Path folder) {
    List<Figure> toExport = new CopyOnWriteArrayList<>();
    Monkey monkey = new Monkey(window, Long.getLong("monkey.seed", 1), toExport::add);
    for (int action = 1; action <= Integer.getInteger("monkey.actions", 400); action++) {
      onFx(monkey::act);
      awaitPulse();
      assertThat(read(monkey::unfitTexts)).as("after action " + action).isEmpty();
      for (Figure figure : toExport) {
        Path file = folder.resolve("figure." + List.of("svg", "pdf", "png", "csv").get(action % 4));
        Exporter.write(figure, Preset.WEB.page(figure), Optional.empty(), file);
      }
      toExport.clear();
      if (action % BETWEEN_RESTS == 0) {
        assertViewsAgreeAtRest();
      }
    }
  }

  private void awaitPulse() {
    CompletableFuture<Boolean> pulsed = new CompletableFuture<>();
    onFx(
        () ->
            new AnimationTimer() {
              @Override
              public void handle(long now) {
                stop();
                pulsed.complete(true);
              }
            }.start());
    pulsed.join();
  }

  /** The views show the scenario, unless the window says that it was refused or cancelled. */
  private void assertViewsAgreeAtRest() {
    onFx(
        () -> {
          model.show(ScreenId.EXPLORE);
          session.playback().pause();
          window.screen().reset();
        });
    settle();
    Moment shown = read(() -> model.results().moment().orElseThrow());
    Scenario scenario = read(model::scenario);
    String sentence = read(find("#sentence", Notice.class)::getText);
    if (!read(() -> model.results().moment().orElseThrow().run().trajectory().isComplete())
        || sentence.startsWith("Cancelled")
        || read(() -> model.results().refusalProperty().get().isPresent())) {
      assertThat(sentence).isNotEmpty();
      return;
    }
    assertThat(shown.run().scenario()).isEqualTo(scenario);
    assertThat(shown.position()).isEqualTo(read(session.playback()::position));
    Moment expected =
        Moment.of(
            Simulator.runOnce(scenario), shown.counterpart(), shown.position(), Job.UNWATCHED);
    Look look = read(model.results()::look);
    for (RunView view :
        Stream.of(RunView.SUCCESS, RunView.HISTOGRAM, RunView.PHASE, RunView.AMPLITUDES)
            .filter(look.layout()::shows)
            .toList()) {
      assertThat(drawn("#" + Names.of(view)).description())
          .isEqualTo(view.of(expected, look).description());
    }
    assertThat(read(find("#success-now", Readout.class)::getValue))
        .isEqualTo(Notation.probability(expected.observation().success()));
  }
}
