package org.groverscope.app.view.kit.text;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.support.Names;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A sentence with an icon for its tone, and perhaps a button. It takes no room until shown. */
public final class Notice extends HBox {
  private final FontIcon icon = new FontIcon();
  private final RichLabel words = new RichLabel("");
  private final Button action = Controls.styled(Controls.button("", () -> {}), "action");

  /** How much the user should care. The icon tells them apart where colour cannot. */
  public enum Tone {
    INFO(Feather.INFO),
    GOOD(Feather.CHECK_CIRCLE),
    WARNING(Feather.ALERT_TRIANGLE),
    ERROR(Feather.X_OCTAGON);

    private final Feather icon;

    Tone(Feather icon) {
      this.icon = icon;
    }
  }

  public Notice() {
    words.setMaxHeight(USE_PREF_SIZE);
    setMinHeight(USE_PREF_SIZE);
    getStyleClass().add("notice");
    getChildren().addAll(icon, Controls.growing(words), action);
    hide();
  }

  public void show(Tone tone, String markup) {
    for (Tone each : Tone.values()) {
      pseudoClassStateChanged(PseudoClass.getPseudoClass(Names.of(each)), each == tone);
    }
    if (icon.getIconCode() != tone.icon) {
      icon.setIconCode(tone.icon);
    }
    words.setText(markup);
    Controls.setShown(action, false);
    Controls.setShown(this, true);
  }

  /** Shows a sentence with a button that acts on it. */
  public void offer(Tone tone, String markup, String button, Runnable onPress) {
    show(tone, markup);
    action.setText(button);
    action.setOnAction(event -> onPress.run());
    Controls.setShown(action, true);
  }

  public void hide() {
    Controls.setShown(this, false);
  }

  public String getText() {
    return isVisible() ? words.getText() : "";
  }
}
