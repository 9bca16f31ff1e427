package org.groverscope.app.view.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventType;
import javafx.scene.control.TextInputControl;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.model.ScreenId;
import org.groverscope.app.view.export.Copier;
import org.groverscope.app.view.export.ExportDialog;
import org.groverscope.app.view.export.ExportSource;
import org.groverscope.app.view.help.AboutDialog;
import org.groverscope.app.view.help.ManualWindow;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.ExportRequest;
import org.groverscope.app.view.kit.FillHost;
import org.groverscope.io.Examples;
import org.groverscope.io.Manual;
import org.groverscope.io.export.Animation;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;

/** What the menus, the keys and the top bar do, to whichever screen is on show. */
record Commands(Stage stage, Session shared, Screens screens, Documents documents, FillHost body) {
  Appearance appearance() {
    return shared.model().appearance();
  }

  Optional<Session> session() {
    return screens.current().session();
  }

  /** An action on the present screen's run, which does nothing on a screen without one. */
  Runnable onSession(Consumer<Session> action) {
    return () -> session().ifPresent(action);
  }

  List<Card> cards() {
    return Card.within(body);
  }

  void showExample(Examples.Example example) {
    shared.model().show(ScreenId.EXPLORE);
    documents.forgetFile();
    shared.play(example.scenario());
    shared.model().notify(example.about());
  }

  /** The scenario's part can be undone. */
  void resetAll() {
    body.restore();
    screens.reset();
    documents.forgetFile();
    appearance().sidePanelProperty().set(true);
    shared.model().dismissMessage();
    shared.model().results().resetView();
    shared.playback().speedProperty().set(1);
    shared.showAtBest(Examples.opening());
    shared.model().platforms().reset(shared.model().scenario().platform());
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
            figure -> body.fireEvent(new ExportRequest(type, figure, screens.current().overTime())),
            () -> shared.model().refuse("There is no picture to export yet."));
  }

  void export(ExportRequest request) {
    Optional<Moment> moment = session().flatMap(shown -> shown.model().results().moment());
    Optional<Animation> animation =
        request
            .overTime()
            .flatMap(
                view ->
                    moment
                        .filter(shown -> shown.run().trajectory().isComplete())
                        .map(shown -> Animation.of(shown, view)));
    // While a new run is under way, the picture is still that of the one before.
    Optional<Scenario> scenario =
        moment
            .filter(shown -> request.overTime().isPresent())
            .map(shown -> shown.run().scenario())
            .or(screens.current()::scenario);
    session().ifPresent(shown -> shown.playback().pause());
    ExportDialog.show(
        stage, shared.model(), new ExportSource(request.figure(), scenario, animation));
  }

  void copy(ExportRequest request) {
    Copier.copy(request.figure(), shared.model());
  }

  void pasteWeights() {
    documents.paste();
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
