package org.groverscope.app;

import java.util.Optional;
import java.util.function.Consumer;
import org.groverscope.app.control.Worker;
import org.groverscope.support.Job;

/** Keeps one of the program's own files up to date, off the FX thread. The newest value wins. */
final class BackgroundWriter<T> {
  private final Consumer<T> store;
  private final Consumer<String> warn;
  private final Worker worker = new Worker("remember");
  private Optional<T> written;
  private boolean warned;

  /** What the file holds already is not written again. Only the first failure is a warning. */
  BackgroundWriter(Optional<T> stored, Consumer<T> store, Consumer<String> warn) {
    written = stored;
    this.store = store;
    this.warn = warn;
  }

  void write(T value) {
    worker.submit(job -> save(value, job), saved -> {}, this::warnOnce);
  }

  /** Ends the writing in the background, and gives the last write to do once the window is gone. */
  Runnable finish(T last) {
    worker.close();
    return () -> save(last, Job.UNWATCHED);
  }

  /** A write that was cancelled while it waited must not land after the last one. */
  private synchronized T save(T value, Job job) {
    job.checkCancelled();
    if (!written.equals(Optional.of(value))) {
      store.accept(value);
      written = Optional.of(value);
    }
    return value;
  }

  private void warnOnce(String reason) {
    if (!warned) {
      warned = true;
      warn.accept(reason);
    }
  }
}
