package org.groverscope.app.view.run;

import java.util.Optional;
import javafx.scene.layout.StackPane;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.figure.spins.Narration;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Markup;

/** Says what is happening to the spins just now. */
public final class NarrationLine extends StackPane {
  public NarrationLine(Session session) {
    AppModel model = session.model();
    Notice notice = new Notice();
    notice.setId("narration");
    ProgressStrip running =
        Controls.styled(new ProgressStrip("Running", session.runner(), session::cancel), "panel");
    running.setMaxHeight(Double.MAX_VALUE);
    getStyleClass().addAll("sentence", "narration");
    getChildren().addAll(notice, running);
    Runnable show =
        () -> {
          Optional<String> refusal = model.results().refusalProperty().get();
          if (refusal.isPresent()) {
            notice.offer(Notice.Tone.ERROR, Markup.literal(refusal.get()), "Undo", model::undo);
          } else if (getScene() != null && model.results().moment().isPresent()) {
            notice.show(
                Notice.Tone.INFO, Narration.of(model.computed().flatMap(ComputedSlide::spins)));
          }
        };
    model.results().onChange(show);
    model.results().refusalProperty().subscribe((before, after) -> show.run());
    sceneProperty().subscribe((before, after) -> show.run());
  }
}
