package org.groverscope.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.io.Preferences;
import org.groverscope.io.PreferencesFile;
import org.groverscope.slide.Document;

/** Keeps the preferences on disk up with the window, so that even a crash loses little. */
final class Autosave {
  private static final Duration QUIET = Duration.seconds(3);

  private final MainWindow window;
  private final BackgroundWriter<Preferences> writer;
  private final PauseTransition quiet = new PauseTransition(QUIET);
  private Preferences.WindowSize size;

  Autosave(PreferencesFile store, MainWindow window, Preferences.WindowSize opening) {
    size = opening;

    this.window = window;
    AppModel model = window.session().model();
    writer =
        new BackgroundWriter<>(
            Optional.empty(),
            store::save,
            reason -> model.notify("Your settings will not be remembered. " + reason));
    Appearance appearance = model.appearance();
    Stream.<ObservableValue<?>>of(
            model.history().documentProperty(),
            window.file().pathProperty(),
            window.file().editedProperty(),
            window.stage().widthProperty(),
            window.stage().heightProperty(),
            appearance.darkProperty(),
            appearance.reducedMotionProperty())
        .forEach(part -> part.subscribe((before, after) -> quiet.playFromStart()));
    quiet.setOnFinished(event -> writer.write(present()));
  }

  Runnable finish() {
    quiet.stop();
    return writer.finish(present());
  }

  private Preferences present() {
    AppModel model = window.session().model();
    Stage stage = window.stage();
    if (!model.appearance().presentationProperty().get()) {
      size =
          stage.isMaximized()
              ? new Preferences.WindowSize(size.width(), size.height(), true)
              : new Preferences.WindowSize(
                  (int) stage.getScene().getWidth(), (int) stage.getScene().getHeight(), false);
    }
    return new Preferences(
        Optional.of(document()),
        window.file().pathProperty().get().map(Path::toAbsolutePath),
        window.file().editedProperty().get(),
        Optional.of(size),
        model.appearance().darkProperty().get(),
        model.appearance().reducedMotionProperty().get(),
        window.recentFiles());
  }

  /** A scenario that could not run would only greet the next start with its refusal. */
  private Document document() {
    AppModel model = window.session().model();
    return model
        .runProperty()
        .getValue()
        .filter(run -> model.results().refusalProperty().get().isPresent())
        .map(run -> model.document().edited(model.picture().edited(run.scenario())))
        .orElse(model.document());
  }
}
