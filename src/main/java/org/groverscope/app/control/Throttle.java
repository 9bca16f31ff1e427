package org.groverscope.app.control;

import javafx.animation.PauseTransition;
import javafx.util.Duration;

/**
 * Starts a worker again when its input changes, without starving it: under a steady drag, work that
 * was cancelled at each change would never show.
 */
public final class Throttle {
  /** How long work under way may keep a change waiting. */
  private static final Duration PATIENCE = Duration.millis(120);

  private final Worker worker;
  private final Runnable work;
  private final PauseTransition patience = new PauseTransition(PATIENCE);
  private boolean waiting;
  private boolean urgent;
  private boolean overdue;

  /** Paces work, which gives the worker its request for the input as it then is. */
  public Throttle(Worker worker, Runnable work) {
    this.worker = worker;
    this.work = work;
    patience.setOnFinished(
        event -> {
          overdue = true;
          startIfDue();
        });
    worker.busyProperty().subscribe((before, after) -> startIfDue());
  }

  /** Starts again at once, for a change that no other will follow. */
  public void now() {
    overdue = true;
    restart();
  }

  /** Starts again once the work under way has ended or had its time. */
  public void restart() {
    urgent = true;
    follow();
  }

  /** Starts again once the work under way has ended. */
  public void follow() {
    waiting = true;
    startIfDue();
  }

  public void cancel() {
    waiting = false;
    patience.stop();
    worker.cancel();
  }

  private void startIfDue() {
    if (waiting && (!worker.busyProperty().get() || (urgent && overdue))) {
      waiting = false;
      urgent = false;
      overdue = false;
      patience.playFromStart();
      work.run();
    }
  }
}
