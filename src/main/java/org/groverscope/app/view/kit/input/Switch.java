package org.groverscope.app.view.kit.input;

import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import org.groverscope.app.view.kit.Controls;

/** A named setting that is on or off. */
public final class Switch extends CheckBox {
  /**
   * @param choose hears the user's choice, and answers with {@code setSelected}
   */
  public Switch(String name, String help, Consumer<Boolean> choose) {
    super(name);
    setMnemonicParsing(false);
    Controls.explained(this, help);
    setOnAction(event -> choose.accept(isSelected()));
  }
}
