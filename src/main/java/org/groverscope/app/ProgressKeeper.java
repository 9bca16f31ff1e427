package org.groverscope.app;

import java.util.Optional;
import org.groverscope.app.model.AppModel;
import org.groverscope.io.Progress;
import org.groverscope.io.ProgressFile;

/** Writes a student's progress to disk whenever it changes. */
final class ProgressKeeper {
  private final AppModel model;
  private final BackgroundWriter<Progress> writer;

  ProgressKeeper(AppModel model, ProgressFile store) {
    this.model = model;
    writer =
        new BackgroundWriter<>(
            Optional.of(model.progressProperty().get()),
            store::save,
            reason ->
                model.notify("Your progress in the lessons will not be remembered. " + reason));
    model.progressProperty().subscribe((before, after) -> writer.write(after));
  }

  /** Gives the model the progress that was stored. */
  static void restore(AppModel model, ProgressFile store) {
    ProgressFile.Loaded stored = store.load();
    model.progressProperty().set(stored.progress());
    stored.notice().ifPresent(model::refuse);
  }

  Runnable finish() {
    return writer.finish(model.progressProperty().get());
  }
}
