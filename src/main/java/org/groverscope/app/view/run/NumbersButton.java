package org.groverscope.app.view.run;

import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.scenario.Explanation;
import org.kordamp.ikonli.feather.Feather;

/** Opens the account of where each number comes from, the paper's Q among them. */
final class NumbersButton {
  private NumbersButton() {}

  static Button of(Results results) {
    Button button =
        Controls.icon(
            Feather.HELP_CIRCLE, "Where these numbers come from, and the paper's Q", () -> {});
    button.setId("explain-numbers");
    button.setOnAction(
        event ->
            results
                .moment()
                .ifPresent(
                    moment -> {
                      VBox text = Controls.styled(new VBox(), "explanation");
                      text.setId("numbers");
                      for (Explanation.Paragraph paragraph :
                          Explanation.numbers(moment.run(), moment.counterpart())) {
                        text.getChildren()
                            .add(
                                new VBox(
                                    new RichLabel(paragraph.heading(), "bold"),
                                    new RichLabel(paragraph.text())));
                      }
                      Controls.popOver(button, text);
                    }));
    return button;
  }
}
