package org.groverscope.app.view.kit.input;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.FillHost;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;

/**
 * Checks what is typed into a control. A bad value stays as typed, marked and with its reason.
 * Enter or leaving applies the text, and Escape restores it.
 */
public final class Entry {
  private final TextInputControl input;
  private final Consumer<String> apply;
  private final RichLabel problem = new RichLabel("", "problem");
  private String accepted = "";

  /**
   * @param apply takes the text, or refuses it with an {@link InvalidInputException}
   */
  public Entry(TextInputControl input, String name, Consumer<String> apply) {
    this.input = input;
    this.apply = apply;
    Controls.named(input, name);
    input.getProperties().put(Entry.class, this);
    Controls.setShown(problem, false);
    input
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused && !isRefused() && input.getScene() != null) {
                submit();
              }
            });
    input.textProperty().subscribe((before, after) -> mark(""));
    input.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
  }

  /**
   * Applies what is being typed in a scene, since a key or a menu takes no focus from its field.
   * Returns the reason if it is refused.
   */
  public static Optional<String> submitFocused(Scene scene) {
    Node focus = scene.getFocusOwner();
    if (focus != null && focus.getProperties().get(Entry.class) instanceof Entry entry) {
      if (!entry.isRefused()) {
        entry.submit();
      }
      return Optional.ofNullable(entry.input.getAccessibleHelp())
          .filter(reason -> entry.isRefused());
    }
    return Optional.empty();
  }

  /** The reason for a refusal; it takes no room while there is none. */
  public RichLabel problem() {
    return problem;
  }

  /** Shows the model's value, in place of whatever was typed. */
  public void show(String text) {
    accepted = text;
    mark("");
    if (!text.equals(input.getText())) {
      input.setText(text);
      input.positionCaret(input.isFocused() ? text.length() : 0);
    }
  }

  /** Makes a change, and marks the control with the reason if it is refused. */
  public boolean attempt(Runnable change) {
    try {
      change.run();
      mark("");
      return true;
    } catch (InvalidInputException refusal) {
      mark(InvalidInputException.reason(refusal));
      return false;
    }
  }

  public boolean isRefused() {
    return problem.isVisible();
  }

  /** Applies what was typed, as Enter does. */
  public void submit() {
    String typed = input.getText();
    if (!typed.equals(accepted) && attempt(() -> apply.accept(typed))) {
      show(accepted);
    }
  }

  private void key(KeyEvent event) {
    boolean changed = isRefused() || !input.getText().equals(accepted);
    if (event.getCode() == KeyCode.ENTER
        && (changed || input instanceof TextArea || FillHost.above(input).isPresent())) {
      submit();
      // After a click and Enter, the keys play again. One who came by Tab keeps their place.
      if (!isRefused() && !input.isFocusVisible()) {
        FillHost.above(input).ifPresent(Node::requestFocus);
      }
      event.consume();
    } else if (event.getCode() == KeyCode.ESCAPE && changed) {
      show(accepted);
      event.consume();
    } else if (event.getCode() == KeyCode.TAB
        && input instanceof TextArea
        && !event.isControlDown()) {
      // A text area would keep the tab for itself; with Control it passes the focus on.
      event.consume();
      input.fireEvent(
          new KeyEvent(
              KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
    }
  }

  private void mark(String reason) {
    problem.setText(Markup.literal(reason));
    Controls.setShown(problem, !reason.isEmpty());
    input.pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
    input.setAccessibleHelp(reason);
  }
}
