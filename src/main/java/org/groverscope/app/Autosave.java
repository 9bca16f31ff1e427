package org.groverscope.app;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.io.Preferences;
import org.groverscope.io.PreferencesFile;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Names;

/** Keeps the preferences on disk up with the window, so that even a crash loses little. */
final class Autosave {
  private static final Duration QUIET = Duration.seconds(3);

  private final PreferencesFile store;
  private final MainWindow window;
  private final Worker writer = new Worker("preferences");
  private final PauseTransition quiet = new PauseTransition(QUIET);
  private boolean warned;

  Autosave(PreferencesFile store, MainWindow window) {
    this.store = store;
    this.window = window;
    AppModel model = window.session().model();
    Appearance appearance = model.appearance();
    Stream.<ObservableValue<?>>of(
            model.scenarioProperty(),
            model.screenProperty(),
            appearance.darkProperty(),
            appearance.reducedMotionProperty())
        .forEach(part -> part.addListener((property, before, after) -> quiet.playFromStart()));
    quiet.setOnFinished(
        event -> {
          Preferences present = present();
          writer.submit(job -> save(present), saved -> {}, this::warnOnce);
        });
  }

  /** Ends the writing in the background, and gives the last write to do once the window is gone. */
  Runnable finish() {
    quiet.stop();
    writer.close();
    Preferences last = present();
    return () -> save(last);
  }

  private synchronized Preferences save(Preferences preferences) {
    store.save(preferences);
    return preferences;
  }

  private Preferences present() {
    AppModel model = window.session().model();
    // A scenario that could not run would only greet the next start with its refusal.
    Scenario scenario =
        model.results().runProperty().get().map(Run::scenario).orElse(model.scenario());
    return new Preferences(
        Optional.of(scenario),
        Names.of(model.screenProperty().get()),
        model.appearance().darkProperty().get(),
        model.appearance().reducedMotionProperty().get(),
        window.recentFiles());
  }

  private void warnOnce(String reason) {
    if (!warned) {
      warned = true;
      window.session().model().notify("Your settings will not be remembered. " + reason);
    }
  }
}
