package org.groverscope.app.view.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.support.Markup;

/** Windows over the main one. None blocks its caller, and Escape closes each. */
public final class Dialogs {
  private Dialogs() {}

  /** A dialog that holds its owner until it is closed, with buttons at its foot; not yet shown. */
  public static Stage modal(
      Window owner, Appearance appearance, String title, Node content, Button... buttons) {
    Stage stage = beside(owner, appearance, title, content, buttons);
    stage.initModality(Modality.WINDOW_MODAL);
    return stage;
  }

  /** A window that can stay open while its owner is used; not yet shown. */
  public static Stage beside(
      Window owner, Appearance appearance, String title, Node content, Button... buttons) {
    Stage stage = new Stage();
    stage.initOwner(owner);
    stage.setTitle(title);
    if (owner instanceof Stage main) {
      stage.getIcons().setAll(main.getIcons());
    }
    VBox root = Controls.styled(new VBox(Controls.growing(content)), "dialog");
    if (buttons.length > 0) {
      root.getChildren().add(Controls.styled(new HBox(buttons), "dialog-buttons"));
    }
    root.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            stage.close();
          }
        });
    stage.setScene(Themes.scene(root, appearance));
    WindowFit.atOpening(stage);
    return stage;
  }

  /** A button of a question, and what it does. */
  public record Answer(String text, Runnable action) {}

  /**
   * Shows a question in plain text with its answers, of which the last is the usual, and Cancel.
   */
  public static void ask(
      Window owner, Appearance appearance, String title, String question, Answer... answers) {
    List<Button> buttons = new ArrayList<>(List.of(closing("Cancel")));
    for (Answer answer : answers) {
      Button button = closing(answer.text());
      button.addEventHandler(ActionEvent.ACTION, event -> Platform.runLater(answer.action()));
      buttons.add(button);
    }
    Button usual = buttons.get(buttons.size() - 1);
    usual.setDefaultButton(true);
    modal(
            owner,
            appearance,
            title,
            new Group(new RichLabel(Markup.literal(question), "question")),
            buttons.toArray(Button[]::new))
        .show();
    usual.requestFocus();
  }

  /**
   * Goes on with a chosen file, with an ending added if it lacks it. The system's dialog asked only
   * about replacing the name as typed, so this asks about the longer one.
   */
  public static void withEnding(
      Window owner, Appearance appearance, Path typed, String ending, Consumer<Path> write) {
    boolean whole = typed.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
    Path path = whole ? typed : typed.resolveSibling(typed.getFileName() + "." + ending);
    if (!whole && Files.exists(path)) {
      ask(
          owner,
          appearance,
          "Replace the file",
          path.getFileName() + " already exists. Replace it?",
          new Answer("Replace", () -> write.accept(path)));
    } else {
      write.accept(path);
    }
  }

  /** A button that closes the dialog that it is in. */
  public static Button closing(String text) {
    Button button = new Button(text);
    button.setOnAction(event -> button.getScene().getWindow().hide());
    return button;
  }
}
