package org.groverscope.app.view.kit;

import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.groverscope.app.control.Worker;

/** A worker's progress, with a button to cancel it. Work that ends at once never shows it. */
public final class ProgressStrip extends HBox {
  private static final Duration DELAY = Duration.millis(300);

  public ProgressStrip(String doing, Worker worker) {
    this(doing, worker, worker::cancel);
  }

  /**
   * @param cancel stops the worker, and does whatever else cancelling means
   */
  public ProgressStrip(String doing, Worker worker, Runnable cancel) {
    ProgressBar bar = new ProgressBar(0);
    bar.progressProperty().bind(worker.progressProperty());
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setAccessibleText(doing);
    Label label = new Label(doing);
    label.setMinWidth(USE_PREF_SIZE);
    getStyleClass().add("progress-strip");
    getChildren().addAll(label, Controls.growing(bar), Controls.button("Cancel", cancel));
    setMaxHeight(USE_PREF_SIZE);
    PauseTransition delay = new PauseTransition(DELAY);
    delay.setOnFinished(event -> Controls.setShown(this, true));
    Controls.watch(
        worker.busyProperty(),
        busy -> {
          Controls.setShown(this, false);
          if (busy) {
            delay.playFromStart();
          } else {
            delay.stop();
          }
        });
  }
}
