package org.groverscope.app;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The window under a robot, for tests of what opens over it. */
public abstract class DialogFixture extends WindowFixture {
  /** Waits until the newest window has the title and has drawn. */
  protected final void awaitDialog(String title) {
    waitUntil(() -> dialog().getTitle().equals(title));
    onFx(() -> dialog().requestFocus());
    targetWindow(read(this::dialog));
    awaitLayout();
  }

  protected final void awaitNoDialog() {
    waitUntil(() -> dialog().equals(window.stage()));
    targetWindow(window.stage());
    settle();
  }

  /** Clicks the dialog's button with this text. */
  protected final void press(String text) {
    awaitLayout();
    clickOn(read(() -> labelled(text)));
  }

  /** Replaces the text of a field in the dialog, and presses Enter. */
  protected final void fill(String selector, String text) {
    awaitLayout();
    TextInputControl input = read(() -> inDialog(selector, TextInputControl.class));
    clickOn(input);
    onFx(() -> input.setText(text));
    type(KeyCode.ENTER);
  }

  /** Every word that the dialog shows. */
  protected final String dialogText() {
    return read(() -> words(dialog().getScene().getRoot()));
  }

  /** Call this, and the two below, on the FX thread. */
  protected final Stage dialog() {
    List<Window> stages = Window.getWindows().filtered(Stage.class::isInstance);
    return (Stage) stages.get(stages.size() - 1);
  }

  protected final <T extends Node> T inDialog(String selector, Class<T> type) {
    return type.cast(Objects.requireNonNull(dialog().getScene().lookup(selector), selector));
  }

  protected final Node labelled(String text) {
    return dialog().getScene().getRoot().lookupAll("*").stream()
        .filter(node -> node instanceof Labeled button && text.equals(button.getText()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Nothing says " + text));
  }

  private void awaitLayout() {
    waitUntil(() -> !dialog().getScene().getRoot().isNeedsLayout());
  }

  private static String words(Node node) {
    if (node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream()
          .map(DialogFixture::words)
          .collect(Collectors.joining());
    }
    return node instanceof Text text ? text.getText() : "";
  }
}
