package org.groverscope.app.view.kit;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A group of controls under a heading that folds it away. */
public final class Section extends VBox {
  private final BooleanProperty open = new SimpleBooleanProperty(true);

  public Section(String title, Node... controls) {
    FontIcon chevron = new FontIcon();
    Button heading =
        Controls.styled(Controls.button(title, () -> open.set(!open.get())), "section-heading");
    heading.setGraphic(chevron);
    heading.setMaxWidth(Double.MAX_VALUE);
    VBox content = Controls.styled(new VBox(controls), "section-content");
    Controls.watch(
        open,
        isOpen -> {
          Controls.setShown(content, isOpen);
          chevron.setIconCode(isOpen ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
          heading.setAccessibleText(title + (isOpen ? ", open" : ", folded"));
        });
    getStyleClass().add("section");
    getChildren().addAll(heading, content);
  }

  public Section folded() {
    open.set(false);
    return this;
  }

  public BooleanProperty openProperty() {
    return open;
  }
}
