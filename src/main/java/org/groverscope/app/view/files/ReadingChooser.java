package org.groverscope.app.view.files;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.weights.Reading;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.support.Markup;

/** Says why a text of weights is ambiguous, and lets the user choose how it is read. */
final class ReadingChooser {

  private ReadingChooser() {}

  static void show(
      Window owner,
      Appearance appearance,
      String origin,
      String text,
      Reading.Ambiguous doubt,
      Consumer<ReadOptions> onChoice) {
    ToggleGroup group = new ToggleGroup();
    VBox choices = Controls.column();
    for (Reading.Offer choice : doubt.choices()) {
      RadioButton button = new RadioButton(choice.label());
      button.setMnemonicParsing(false);
      button.setToggleGroup(group);
      button.setAccessibleHelp(choice.preview());
      choices
          .getChildren()
          .add(new VBox(button, new RichLabel(Markup.literal(choice.preview()), "caption")));
    }
    group.selectToggle(group.getToggles().get(0));
    VBox content =
        new VBox(
            new RichLabel(Markup.literal("How should " + origin + " be read?"), "title"),
            new RichLabel(Markup.literal(doubt.reason())),
            Controls.growing(excerpt(text)),
            Controls.scrolling(choices));
    content.getStylesheets().add(Themes.sheet("dialogs"));
    Button use = new Button("Use these weights");
    use.setDefaultButton(true);
    // A radio button would keep Enter for itself.
    choices.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            use.fire();
          }
        });
    Stage stage =
        Dialogs.modal(
            owner,
            appearance,
            "Weights",
            Controls.styled(content, "readings"),
            Dialogs.closing("Cancel"),
            use);
    use.setOnAction(
        event -> {
          stage.close();
          onChoice.accept(
              doubt.choices().get(group.getToggles().indexOf(group.getSelectedToggle())).options());
        });
    stage.show();
  }

  private static TextArea excerpt(String text) {
    TextArea area = new TextArea(text);
    area.setPrefRowCount((int) Math.min(text.lines().count() + 1, 7));
    area.setEditable(false);
    area.setFocusTraversable(false);
    Controls.named(area, "The start of the text");
    return Controls.styled(area, "verbatim");
  }
}
