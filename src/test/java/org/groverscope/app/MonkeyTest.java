package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.DrawnState;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.DocumentJson;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.page.Preset;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A seeded random run of the whole window; -Dmonkey.actions and -Dmonkey.seed vary it, and
 * -Dmonkey.burst takes that many actions for each frame.
 */
class MonkeyTest extends WindowFixture {
  private static final int BETWEEN_RESTS = 100;
  private static final int MOST_UNCHECKED = 2500;

  @TempDir Path folder;

  /** Where the history starts: at the last file that was opened. */
  private volatile Document first;

  @Test
  void randomInputBreaksNothing() throws IOException {
    List<Figure> toExport = new CopyOnWriteArrayList<>();
    Monkey monkey = new Monkey(window, Long.getLong("monkey.seed", 1), toExport::add);
    int burst = Integer.getInteger("monkey.burst", 1);
    Path saved = folder.resolve("saved.grover");
    Path weights = Files.writeString(folder.resolve("weights.txt"), "4 18\n11 7 6 12\n");
    onFx(
        () ->
            window.pickFilesWith(
                (owner, question) ->
                    Optional.of(question.title().contains("weights") ? weights : saved)));
    onFx(
        () ->
            Controls.watch(
                model.history().documentProperty(),
                document -> {
                  if (model.history().previous().isEmpty()
                      && !model.history().canRedo()
                      && !model.history().isDragging()) {
                    first = document;
                  }
                }));
    for (int action = 1; action <= Integer.getInteger("monkey.actions", 400) / burst; action++) {
      onFx(() -> IntStream.range(0, burst).forEach(turn -> monkey.act()));
      awaitPulse();
      assertThat(read(monkey::unfitTexts)).as("after action " + action).isEmpty();
      for (Figure figure : toExport) {
        // A figure that plots no numbers is rightly refused as CSV.
        int formats = figure.data().rows().isEmpty() ? 3 : 4;
        Path file =
            folder.resolve("figure." + List.of("svg", "pdf", "png", "csv").get(action % formats));
        Exporter.write(figure, Preset.WEB.page(figure), Optional.empty(), file);
      }
      toExport.clear();
      if (action % Math.max(1, Math.min(BETWEEN_RESTS, MOST_UNCHECKED / burst)) == 0) {
        quieten();
        assertTheMarkTellsTheTruth();
        assertEverythingUndoes(first);
        assertTheDocumentReopens();
        assertViewsAgreeAtRest();
      }
    }
  }

  /** What Save would write comes back whole, and the window then shows just that. */
  private void assertTheDocumentReopens() {
    Document document = read(window::document);
    assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
    boolean drawn =
        read(
            () ->
                document.screen() != ScreenId.LEARN
                    && window.screen().session().map(MonkeyTest::showsItsScenario).orElse(true));
    Optional<String> seen =
        read(() ->
                window
                    .screen()
                    .player()
                    .filter(any -> drawn)
                    .flatMap(player -> window.screen().figure()))
            .map(Figure::description);
    Path file = folder.resolve("saved.grover");
    onFx(() -> menuItem("Save").fire());
    waitUntil(
        () ->
            !window.file().editedProperty().get()
                && window.file().pathProperty().get().isPresent());
    settle();
    assertThat(ScenarioFiles.openDocument(file)).isEqualTo(document);
    onFx(
        () -> {
          window.show(Document.of(Examples.openingSlide()), Optional.empty(), false);
          window.open(file);
        });
    settle();
    assertThat(read(window::document)).isEqualTo(document);
    seen.ifPresent(
        picture ->
            assertThat(read(() -> window.screen().figure()).map(Figure::description))
                .contains(picture));
  }

  /** The mark is held against the file on the disk, by what that would lose. */
  private void assertTheMarkTellsTheTruth() {
    Optional<Path> file = read(window.file().pathProperty()::get);
    if (file.isPresent()) {
      Document stored = ScenarioFiles.openDocument(file.get());
      Document document = read(window::document);
      boolean marked = read(window.stage()::getTitle).contains("(edited)");
      assertThat(marked).isEqualTo(!document.isSavedIn(stored));
      if (!document.deck().slides().equals(stored.deck().slides())
          || work(document).equals(work(stored))) {
        assertThat(marked).isEqualTo(!work(document).equals(work(stored)));
      }
    }
  }

  private void assertEverythingUndoes(Document first) {
    Document last = read(window::document);
    int steps = 0;
    for (; read(model.history()::previous).isPresent(); steps++) {
      onFx(model.history()::undo);
    }
    assertThat(work(read(window::document))).isEqualTo(work(first));
    assertTheMarkTellsTheTruth();
    for (; steps > 0; steps--) {
      onFx(model.history()::redo);
    }
    assertThat(work(read(window::document))).isEqualTo(work(last));
    quieten();
  }

  /** A document without its clocks, angles and zooms. */
  private static List<?> work(Document document) {
    return List.of(
        document.deck().slides(),
        document.setAside(),
        Stream.of(ScreenId.values()).map(id -> document.picture(id).content()).toList());
  }

  private MenuItem menuItem(String text) {
    return ((MenuBar) window.stage().getScene().lookup(".menu-bar"))
        .getMenus().stream()
            .flatMap(menu -> menu.getItems().stream())
            .filter(item -> text.equals(item.getText()))
            .findFirst()
            .orElseThrow();
  }

  /** Stops the clocks, and the work that might take minutes. A file keeps no measurements. */
  private void quieten() {
    onFx(
        () -> {
          List.copyOf(Window.getWindows()).stream()
              .filter(other -> !other.equals(window.stage()))
              .forEach(Window::hide);
          model.chooseMap(
              new MapChoice(
                  MapPlan.DEFAULT.withLargest(6).withInstances(10),
                  MapChoice.fromText(model.document().picture(ScreenId.REGIMES).choices())
                      .quantity()));
          if (model.screenProperty().getValue() == ScreenId.FIGURES) {
            model
                .of(ScreenId.FIGURES)
                .change(slide -> slide.choosing(Map.of("figure", "1", "quality", "quick")));
          }
          // Text that is still being typed is entered.
          window.stage().getScene().getRoot().requestFocus();
        });
    onFx(() -> window.screen().session().ifPresent(own -> own.player().pause()));
    settle();
    onFx(() -> window.screen().session().ifPresent(own -> own.model().results().clearShots()));
    settle();
  }

  private static boolean showsItsScenario(Session own) {
    return own.model()
        .runProperty()
        .getValue()
        .filter(
            run -> run.trajectory().isComplete() && run.scenario().equals(own.model().scenario()))
        .isPresent();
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
          session.player().pause();
          model
              .results()
              .present(
                  p ->
                      p.enlarged(Optional.empty())
                          .ahead(true)
                          .layout(Layout.Preset.EVERYTHING.layout()));
        });
    settle();
    Moment shown = read(() -> model.results().moment().orElseThrow());
    Scenario scenario = read(model::scenario);
    String sentence = read(find("#sentence", Notice.class)::getText);
    if (sentence.startsWith("Cancelled")
        || read(() -> model.results().refusalProperty().get().isPresent())) {
      assertThat(sentence).isNotEmpty();
      return;
    }
    assertThat(shown.run().scenario()).isEqualTo(scenario);
    assertThat(shown.position()).isEqualTo(read(this::position));
    Moment expected =
        Moment.of(
            Simulator.runOnce(scenario), shown.counterpart(), shown.position(), Job.UNWATCHED);
    ViewContext context = read(model.results()::context);
    for (RunView view :
        Stream.of(RunView.SUCCESS, RunView.HISTOGRAM, RunView.PHASE, RunView.AMPLITUDES)
            .filter(context.layout()::shows)
            .toList()) {
      assertThat(drawn("#" + Names.of(view)).description())
          .isEqualTo(view.of(expected, context).description());
    }
    assertThat(read(find("#success-now", Readout.class)::getValue))
        .isEqualTo(Notation.probability(DrawnState.of(expected).success()));
  }
}
