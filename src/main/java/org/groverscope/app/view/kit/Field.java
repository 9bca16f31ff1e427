package org.groverscope.app.view.kit;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Markup;

/**
 * A text field whose value is checked. A bad one stays as typed, marked and with the reason in
 * {@link #problem}, which the caller places. Enter or leaving applies the text; Escape restores it.
 */
public final class Field extends TextField {
  private final RichLabel problem = new RichLabel("", "problem");
  private final Consumer<String> apply;
  private String accepted = "";

  /**
   * @param apply takes the text, or refuses it with an {@link InvalidInputException}
   */
  public Field(String name, Consumer<String> apply) {
    this.apply = apply;
    setAccessibleText(name);
    Controls.setShown(problem, false);
    setOnAction(event -> submit());
    focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused && !isRefused()) {
                submit();
              }
            });
    textProperty().addListener((property, before, after) -> mark(""));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && (isRefused() || !getText().equals(accepted))) {
            show(accepted);
            event.consume();
          }
        });
  }

  /** The reason for a refusal; it takes no room while there is none. */
  public RichLabel problem() {
    return problem;
  }

  /** Shows the model's value, in place of whatever was typed. */
  public void show(String text) {
    accepted = text;
    mark("");
    if (!text.equals(getText())) {
      setText(text);
      positionCaret(isFocused() ? text.length() : 0);
    }
  }

  /** Makes a change, and marks the field with the reason if it is refused. */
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
    String typed = getText();
    if (!typed.equals(accepted) && attempt(() -> apply.accept(typed))) {
      show(accepted);
    }
  }

  private void mark(String reason) {
    problem.setText(Markup.literal(reason));
    Controls.setShown(problem, !reason.isEmpty());
    pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
    setAccessibleHelp(reason);
  }
}
