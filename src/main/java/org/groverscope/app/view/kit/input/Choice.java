package org.groverscope.app.view.kit.input;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A choice among several values, from a list that drops down. */
public final class Choice<T> extends ComboBox<T> {
  private @Nullable T chosen;
  private boolean refilling;

  /**
   * @param choose hears the user's choice, and answers with {@link #select}
   */
  public Choice(List<T> values, Function<T, String> label, Consumer<T> choose) {
    getItems().setAll(values);
    setConverter(
        new StringConverter<T>() {
          @Override
          public String toString(@Nullable T value) {
            return value == null ? "" : label.apply(value);
          }

          @Override
          public T fromString(String text) {
            throw new UnsupportedOperationException("A choice cannot be typed into");
          }
        });
    valueProperty()
        .subscribe(
            (before, after) -> {
              if (after != null && !after.equals(chosen) && !refilling) {
                choose.accept(after);
                // A refused choice goes back, once the list has finished changing.
                Platform.runLater(() -> setValue(chosen));
              }
            });
  }

  /** Shows the chosen value in fewer words than the list has. */
  public Choice<T> abridged(Function<T, String> brief) {
    setButtonCell(
        new ListCell<>() {
          @Override
          protected void updateItem(@Nullable T value, boolean empty) {
            super.updateItem(value, empty);
            setText(empty || value == null ? "" : brief.apply(value));
          }
        });
    return this;
  }

  /** Changes the values to choose from, and the chosen one. */
  public void offer(List<T> values, T value) {
    if (!getItems().equals(values)) {
      refilling = true;
      getItems().setAll(values);
      refilling = false;
    }
    select(value);
  }

  public void select(T value) {
    chosen = value;
    setValue(value);
  }
}
