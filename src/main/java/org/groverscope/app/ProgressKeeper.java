package org.groverscope.app;

import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.io.Progress;
import org.groverscope.io.ProgressFile;
import org.groverscope.support.Job;

/** Writes a student's progress to disk whenever it changes. */
final class ProgressKeeper {
  private final AppModel model;
  private final ProgressFile store;
  private final Worker writer = new Worker("progress");
  private Progress written;
  private boolean warned;

  ProgressKeeper(AppModel model, ProgressFile store) {
    this.model = model;
    this.store = store;
    written = model.progressProperty().get();
    model
        .progressProperty()
        .addListener(
            (property, before, after) ->
                writer.submit(job -> save(after, job), saved -> {}, this::warnOnce));
  }

  /** Gives the model the progress that was stored. */
  static void restore(AppModel model, ProgressFile store) {
    ProgressFile.Loaded stored = store.load();
    model.progressProperty().set(stored.progress());
    stored.notice().ifPresent(model::refuse);
  }

  /** Ends the writing in the background, and gives the last write to do once the window is gone. */
  Runnable finish() {
    writer.close();
    Progress last = model.progressProperty().get();
    return () -> save(last, Job.UNWATCHED);
  }

  /** A window in which no lesson was opened leaves the file alone. */
  private synchronized Progress save(Progress progress, Job job) {
    job.checkCancelled();
    if (!progress.equals(written)) {
      store.save(progress);
      written = progress;
    }
    return progress;
  }

  private void warnOnce(String reason) {
    if (!warned) {
      warned = true;
      model.notify("Your progress in the lessons will not be remembered. " + reason);
    }
  }
}
