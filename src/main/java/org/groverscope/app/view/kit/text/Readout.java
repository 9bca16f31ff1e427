package org.groverscope.app.view.kit.text;

import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.support.Markup;

/** A computed number under its name. */
public final class Readout extends VBox {
  /** Stands in for a number that does not exist. */
  public static final String NONE = "–";

  private final RichLabel name;
  private final Label value = Controls.styled(new Label(NONE), "value");

  /** The name and the help are markup. */
  public Readout(String name, String help) {
    this.name = new RichLabel(name, "caption").unwrapped();
    value.setMinWidth(USE_PREF_SIZE);
    setAccessibleRole(AccessibleRole.TEXT);
    getStyleClass().add("readout");
    getChildren().addAll(this.name, value);
    Controls.explained(this, help);
  }

  public String getValue() {
    return value.getText();
  }

  public void setValue(String text) {
    value.setText(text);
    setAccessibleText(Markup.plain(name.getText()) + ", " + text);
  }
}
