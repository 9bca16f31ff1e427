package org.groverscope.app.view.shell;

import javafx.animation.PauseTransition;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.support.Markup;

/**
 * The window's message, in a row of its own that covers nothing. A refusal stays until it is
 * dismissed.
 */
final class MessageBar extends StackPane {
  private static final double SECONDS_A_LETTER = 0.07;
  private static final double LEAST_SECONDS = 4;

  MessageBar(AppModel model) {
    Notice notice = new Notice();
    notice.setId("message");
    PauseTransition reading = new PauseTransition();
    reading.setOnFinished(event -> model.dismissMessage());
    getStyleClass().add("message-bar");
    getChildren().add(notice);
    Controls.watch(
        model.messageProperty(),
        message -> {
          reading.stop();
          notice.hide();
          Controls.setShown(this, message.isPresent());
          message.ifPresent(
              word -> {
                AppModel.Sequel sequel =
                    word.sequel().orElse(new AppModel.Sequel("Close", model::dismissMessage));
                notice.offer(
                    word.isError() ? Notice.Tone.ERROR : Notice.Tone.INFO,
                    Markup.literal(word.text()),
                    sequel.label(),
                    sequel.action());
                if (!word.isError()) {
                  reading.setDuration(
                      Duration.seconds(LEAST_SECONDS + SECONDS_A_LETTER * word.text().length()));
                  reading.playFromStart();
                }
              });
        });
  }
}
