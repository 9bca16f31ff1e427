package org.groverscope.app.view.kit.input;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.groverscope.app.view.kit.Controls;

/** A choice among a few values, as joined buttons. */
public final class Segmented<T> extends HBox {
  private final List<T> values;
  private final ToggleGroup group = new ToggleGroup();
  private T chosen;

  /**
   * @param choose hears the user's choice, and answers with {@link #setValue}
   */
  public Segmented(List<T> values, Function<T, String> label, Consumer<T> choose) {
    this.values = List.copyOf(values);
    chosen = values.get(0);
    getStyleClass().add("segmented");
    setMaxHeight(USE_PREF_SIZE);
    setMinWidth(USE_PREF_SIZE);
    for (T value : values) {
      ToggleButton button = Controls.growing(new ToggleButton(label.apply(value)));
      button.setMnemonicParsing(false);
      button.setMaxWidth(Double.MAX_VALUE);
      button.setToggleGroup(group);
      button.setOnAction(event -> pick(value, choose));
      button.addEventFilter(KeyEvent.KEY_PRESSED, event -> arrow(event, value, choose));
      getChildren().add(button);
    }
    setValue(chosen);
  }

  /** A choice that is a property's value. */
  public static <T> Segmented<T> of(
      List<T> values, Function<T, String> label, Property<T> property) {
    Segmented<T> choice = new Segmented<>(values, label, property::setValue);
    Controls.watch(property, choice::setValue);
    return choice;
  }

  public void setValue(T value) {
    chosen = value;
    int index = values.indexOf(value);
    group.selectToggle(index < 0 ? null : group.getToggles().get(index));
  }

  private void pick(T value, Consumer<T> choose) {
    choose.accept(value);
    setValue(chosen);
  }

  private void arrow(KeyEvent event, T from, Consumer<T> choose) {
    if (event.getCode().isArrowKey()) {
      boolean back = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.UP;
      int index = Math.floorMod(values.indexOf(from) + (back ? -1 : 1), values.size());
      getChildren().get(index).requestFocus();
      pick(values.get(index), choose);
      event.consume();
    }
  }
}
