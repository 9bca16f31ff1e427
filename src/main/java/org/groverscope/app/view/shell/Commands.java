package org.groverscope.app.view.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventType;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.groverscope.app.control.Player;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.History;
import org.groverscope.app.view.export.Copier;
import org.groverscope.app.view.export.EditControls;
import org.groverscope.app.view.export.ExportDialog;
import org.groverscope.app.view.export.ExportSource;
import org.groverscope.app.view.help.AboutDialog;
import org.groverscope.app.view.help.ManualWindow;
import org.groverscope.app.view.kit.FilePicker;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.EditRequest;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FillHost;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.run.Layout;
import org.groverscope.io.Examples;
import org.groverscope.io.Manual;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** What the menus, the keys and the top bar do, to whichever screen is on show. */
record Commands(
    Stage stage,
    Session shared,
    Screens screens,
    Documents documents,
    SlideShow slides,
    FillHost body) {
  Appearance appearance() {
    return shared.model().appearance();
  }

  /** In a lesson, Undo acts on the step's picture, and on a slide that was added from there. */
  History history() {
    History document = shared.model().history();
    boolean own = document.previous().filter(before -> before.screen() == ScreenId.LEARN).isEmpty();
    return screens
        .current()
        .session()
        .map(session -> session.model().history())
        .filter(step -> own || step.previous().isPresent() || step.canRedo())
        .orElse(document);
  }

  /** The message goes too, since it may speak of what is undone. */
  void undo() {
    shared.model().dismissMessage();
    history().undo();
  }

  /** An action on the run on show. A screen without one has nothing for it to act on. */
  Runnable onSession(Consumer<Session> action) {
    return () -> screens.current().session().ifPresent(action);
  }

  Runnable onPlayer(Consumer<Player> action) {
    return () -> screens.current().player().ifPresent(action);
  }

  List<Card> cards() {
    return Card.within(body);
  }

  /** What a clicker does: it turns the slides, or else moves the screen on. */
  void advance(int direction) {
    // Leaving a field applies what was typed into it.
    if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
      body.requestFocus();
    }
    if (slides.takesTheClicker()) {
      slides.advance(direction);
    } else {
      screens.current().advance(direction);
    }
  }

  /**
   * It can be undone. It leaves the open file, unless that holds slides, which it may be meant for.
   */
  void showExample(Examples.Example example) {
    Runnable show =
        () -> {
          shared.model().dismissMessage();
          shared.model().show(example.slide().screen());
          shared.play(example.slide());
        };
    OpenFile file = documents.file();
    if (file.pathProperty().get().isPresent() && slides.deck().slides().isEmpty()) {
      documents.afterAsking(
          "opening the example",
          () -> {
            show.run();
            file.settle(Optional.empty(), Optional.of(shared.model().document()));
          });
    } else {
      show.run();
    }
  }

  void resetAll() {
    documents.afterAsking(
        "resetting everything",
        () -> {
          body.restore();
          appearance().sidePanelProperty().set(true);
          shared.model().dismissMessage();
          shared.model().results().clearShots();
          shared.player().pause();
          shared
              .model()
              .history()
              .edit(document -> Document.of(Examples.openingSlide()).on(document.screen()));
          screens.reset();
          documents.file().settle(Optional.empty(), Optional.of(shared.model().document()));
        });
  }

  void quit() {
    documents.afterAsking("closing", stage::close);
  }

  /** Shows the three spheres in Explore, or the overview again. */
  void toggleComparison() {
    Layout.Preset preset =
        shared.model().results().context().comparing()
            ? Layout.Preset.OVERVIEW
            : Layout.Preset.COMPARE;
    if (screens.currentId() == ScreenId.EXPLORE) {
      shared.model().arrange(p -> p.layout(preset.layout()));
    }
  }

  /** Escape closes the message first, and then presentation mode. */
  void dismiss() {
    if (shared.model().messageProperty().get().isPresent()) {
      shared.model().dismissMessage();
    } else if (stage.getScene().getFocusOwner() instanceof TextInputControl) {
      body.requestFocus();
    } else {
      appearance().presentationProperty().set(false);
    }
  }

  void exportScreen(EventType<ExportRequest> type) {
    screens
        .current()
        .figure()
        .ifPresentOrElse(
            figure ->
                body.fireEvent(
                    new ExportRequest(
                        type, figure, screens.current().overTime(), Optional.empty())),
            () -> shared.model().refuse("There is no picture to export yet."));
  }

  void export(ExportRequest request) {
    screens.current().player().ifPresent(Player::pause);
    ExportDialog.show(stage, shared.model(), sourceOf(request), FilePicker.of(stage), this::keep);
  }

  void edit(EditRequest request) {
    if (screens.currentId() == ScreenId.LEARN) {
      shared
          .model()
          .notify(
              "A lesson's picture stays as its author made it. Add it as a slide, and edit that.");
    } else {
      EditControls.show(stage, appearance(), request, screens.picture().edits(), this::keep);
    }
  }

  /** In a lesson, edits hold for the one export. */
  private void keep(FigureEdits edits) {
    if (screens.currentId() != ScreenId.LEARN) {
      shared
          .model()
          .history()
          .edit(
              document ->
                  document.withPicture(document.picture(document.screen()).withEdits(edits)));
    }
  }

  void exportSlides() {
    if (slides.deck().slides().isEmpty()) {
      shared.model().refuse("There are no slides to export yet: add a picture as a slide first.");
    } else {
      slides.afterAsking(
          0,
          first ->
              ExportDialog.show(
                  stage,
                  shared.model(),
                  ExportSource.ofDeck(slides.deck().slides()),
                  FilePicker.of(stage),
                  edits -> {}));
    }
  }

  private ExportSource sourceOf(ExportRequest request) {
    Optional<TimedFigure> timed =
        screens
            .current()
            .session()
            .flatMap(session -> session.model().computed())
            .filter(shown -> shown.run().trajectory().isComplete())
            .flatMap(
                shown ->
                    request
                        .overTime()
                        .map(view -> new TimedFigure(inItsPlace(shown, request), view)));
    return new ExportSource(
        new Exportable(request.figure(), timed), Optional.of(pictureOf(request)), List.of());
  }

  /** A view that is exported alone runs on the timeline of its layout. */
  private static ComputedSlide inItsPlace(ComputedSlide shown, ExportRequest request) {
    return shown
        .withShots(List.of())
        .with(p -> request.view().isPresent() ? p.enlarged(request.view()) : p);
  }

  /**
   * The picture that an export reopens as. Only the whole screen has the slide's title and caption.
   */
  private Slide pictureOf(ExportRequest request) {
    Slide whole =
        body.equals(request.getTarget()) && screens.currentId() != ScreenId.LEARN
            ? shared.model().document().presented()
            : screens.picture();
    Slide part =
        request
            .view()
            .map(view -> whole.on(ScreenId.EXPLORE).with(p -> p.layout(Layout.of(view))))
            .orElse(whole);
    // While a new run is under way, its views still show the one before.
    return screens
        .current()
        .session()
        .filter(any -> screens.currentId() != ScreenId.HARDWARE)
        .flatMap(session -> session.model().runProperty().getValue())
        .map(run -> part.withScenario(run.scenario()))
        .orElse(part);
  }

  void copy(ExportRequest request) {
    Copier.copy(sourceOf(request).figure(), shared.model());
  }

  void showManual() {
    ManualWindow.show(stage, appearance(), Manual.INDEX);
  }

  void showAbout() {
    AboutDialog.show(stage, appearance());
  }

  void showShortcuts() {
    ShortcutsPage.show(stage, appearance());
  }
}
