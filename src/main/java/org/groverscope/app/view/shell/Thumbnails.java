package org.groverscope.app.view.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.image.Image;
import javafx.util.Duration;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.export.Copier;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** Small pictures of the deck's slides, drawn one by one off the FX thread. */
final class Thumbnails implements AutoCloseable {
  private static final double WIDTH = 720;
  private static final double HEIGHT = 405;
  private static final double SCALE = 0.25;

  private final AppModel model;
  private final Screens screens;
  private final Worker worker = new Worker("thumbnails");
  private final ObservableMap<Slide, Optional<Image>> images = FXCollections.observableHashMap();
  private final PauseTransition patience = new PauseTransition(Duration.millis(300));

  Thumbnails(AppModel model, Screens screens) {
    this.model = model;
    this.screens = screens;
    patience.setOnFinished(event -> drawNext());
    worker.busyProperty().subscribe((before, busy) -> patience.play());
    // Later, so that the screens have followed the document first.
    model
        .history()
        .documentProperty()
        .map(Document::deck)
        .subscribe((before, after) -> Platform.runLater(this::drawNext));
    patience.play();
  }

  /** Empty until it is drawn, and for a slide that cannot be. */
  Optional<Image> of(Slide slide) {
    return images.getOrDefault(slide.withoutWords(), Optional.empty());
  }

  void onChange(Runnable action) {
    images.subscribe(action);
  }

  @Override
  public void close() {
    worker.close();
    patience.setOnFinished(null);
  }

  /**
   * A map or a figure of the paper may take minutes, so it is not computed again: it is taken from
   * the screen while it is on show.
   */
  private void drawNext() {
    Deck deck = model.document().deck();
    List<Slide> slides = deck.slides().stream().map(Slide::withoutWords).toList();
    images.keySet().retainAll(slides);
    Optional<Slide> open =
        deck.presentSlide()
            .map(Slide::withoutWords)
            .filter(slide -> !slide.runsItsScenario() && !images.containsKey(slide));
    Optional<Figure> onShow =
        open.filter(
                any ->
                    model.document().drift() == Document.Drift.NONE && screens.current().isAtRest())
            .flatMap(any -> screens.current().figure());
    if (onShow.isPresent()) {
      draw(open.get(), job -> open.get().edits().on(onShow.get()));
    } else if (!worker.busyProperty().get()) {
      slides.stream()
          .filter(slide -> slide.runsItsScenario() && !images.containsKey(slide))
          .findFirst()
          .ifPresent(slide -> draw(slide, job -> SlideFigures.of(slide, job).figure()));
      open.ifPresent(any -> patience.playFromStart());
    }
  }

  private void draw(Slide slide, Function<Job, Figure> figure) {
    worker.submit(
        job ->
            Copier.image(
                Raster.render(figure.apply(job), WIDTH, HEIGHT, SCALE, Style.SCREEN.sized(13, 5))),
        image -> images.put(slide, Optional.of(image)),
        reason -> images.put(slide, Optional.empty()));
  }
}
