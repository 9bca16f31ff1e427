package org.groverscope.app.model;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.groverscope.figure.Style;

/** How the user wants the window to look and move. */
public final class Appearance {
  /** On a projector lines thicken more than type grows, since thin lines wash out first. */
  private static final Style PROJECTOR = new Style(false, 17, 3.2);

  private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
  private final BooleanProperty presentation = new SimpleBooleanProperty(this, "presentation");
  private final BooleanProperty reducedMotion = new SimpleBooleanProperty(this, "reducedMotion");
  private final BooleanProperty sidePanel = new SimpleBooleanProperty(this, "sidePanel", true);
  private final ReadOnlyObjectWrapper<Style> style = new ReadOnlyObjectWrapper<>(this, "style");

  public Appearance() {
    style.bind(
        Bindings.createObjectBinding(
            () -> (presentation.get() ? PROJECTOR : Style.SCREEN).withDark(dark.get()),
            dark,
            presentation));
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** Large type and thick lines, for a projector. */
  public BooleanProperty presentationProperty() {
    return presentation;
  }

  /** Whether to jump to each new state instead of moving to it. */
  public BooleanProperty reducedMotionProperty() {
    return reducedMotion;
  }

  /** Whether the controls stand beside the plots, or give them their room. */
  public BooleanProperty sidePanelProperty() {
    return sidePanel;
  }

  /** The style of figures on screen. Its font size is also that of the window's controls. */
  public ReadOnlyObjectProperty<Style> styleProperty() {
    return style.getReadOnlyProperty();
  }

  public Style style() {
    return style.get();
  }
}
