package org.groverscope.app.control;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * One background thread on which the newest request wins. A request cancels the one before it, and
 * nothing from a cancelled request is ever delivered. Call it on the FX thread; it answers there.
 */
public final class Worker implements AutoCloseable {
  private static final int IDLE_SECONDS = 10;

  private final ExecutorService executor;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private volatile @Nullable Job current;

  /** Work that hands over partial results as it goes. */
  @FunctionalInterface
  public interface Stream<T> {
    void run(Job job, Consumer<T> publish);
  }

  public Worker(String name) {
    executor =
        new ThreadPoolExecutor(
            0,
            1,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "groverscope-" + name);
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * Computes one result.
   *
   * @param onRefusal takes the message of an {@link InvalidInputException}; any other failure goes
   *     to the FX thread's handler of uncaught exceptions
   */
  public <T> void submit(Function<Job, T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
    this.<T>stream((job, publish) -> publish.accept(work.apply(job)), onResult, onRefusal);
  }

  /**
   * Like {@link #submit}, for many results. Of those that pile up, only the newest is delivered.
   */
  public <T> void stream(Stream<T> work, Consumer<T> onResult, Consumer<String> onRefusal) {
    if (executor.isShutdown()) {
      return;
    }
    Request<T> request = new Request<>(onResult);
    current = request;
    progress.set(0);
    busy.set(true);
    executor.execute(() -> request.run(work, onRefusal));
  }

  public void cancel() {
    current = null;
    busy.set(false);
  }

  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  @Override
  public void close() {
    cancel();
    executor.shutdown();
  }

  private final class Request<T> implements Job {
    private final Consumer<T> onResult;
    private final AtomicReference<@Nullable T> newest = new AtomicReference<>();
    private final AtomicBoolean progressQueued = new AtomicBoolean();
    private volatile double fraction;

    Request(Consumer<T> onResult) {
      this.onResult = onResult;
    }

    @Override
    public boolean isCancelled() {
      return !equals(current);
    }

    @Override
    public void progress(double value) {
      fraction = value;
      if (!progressQueued.getAndSet(true)) {
        deliver(
            () -> {
              progressQueued.set(false);
              progress.set(fraction);
            });
      }
    }

    void run(Stream<T> work, Consumer<String> onRefusal) {
      try {
        checkCancelled();
        work.run(this, this::publish);
      } catch (CancellationException outdated) {
        // A newer request, or the user, has taken over.
      } catch (InvalidInputException refusal) {
        deliver(() -> onRefusal.accept(InvalidInputException.reason(refusal)));
      } catch (RuntimeException | Error failure) {
        Platform.runLater(
            () -> {
              throw failure;
            });
      }
      deliver(() -> busy.set(false));
    }

    private void publish(T result) {
      if (newest.getAndSet(result) == null) {
        deliver(
            () -> {
              T latest = newest.getAndSet(null);
              if (latest != null) {
                onResult.accept(latest);
              }
            });
      }
    }

    private void deliver(Runnable action) {
      if (!isCancelled()) {
        Platform.runLater(
            () -> {
              if (!isCancelled()) {
                action.run();
              }
            });
      }
    }
  }
}
