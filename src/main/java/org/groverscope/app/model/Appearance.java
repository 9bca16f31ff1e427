package org.groverscope.app.model;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.groverscope.figure.Style;

/** How the user wants the window to look and move. */
public final class Appearance {
  /** On a projector lines thicken more than type grows, since thin lines wash out first. */
  private static final double PROJECTOR_LINE = 0.19;

  /** A projector's type is the largest that leaves the window this many font sizes each way. */
  private static final double EMS_ACROSS = 68;

  private static final double EMS_DOWN = 45;

  private final DoubleProperty projectorType = new SimpleDoubleProperty(17);

  private final BooleanProperty dark = new SimpleBooleanProperty(this, "dark");
  private final BooleanProperty presentation = new SimpleBooleanProperty(this, "presentation");
  private final BooleanProperty reducedMotion = new SimpleBooleanProperty(this, "reducedMotion");
  private final BooleanProperty sidePanel = new SimpleBooleanProperty(this, "sidePanel", true);
  private final ReadOnlyObjectWrapper<Style> style = new ReadOnlyObjectWrapper<>(this, "style");

  public Appearance() {
    style.bind(
        Bindings.createObjectBinding(
            () ->
                (presentation.get()
                        ? Style.SCREEN.sized(
                            projectorType.get(), PROJECTOR_LINE * projectorType.get())
                        : Style.SCREEN)
                    .withDark(dark.get()),
            dark,
            presentation,
            projectorType));
  }

  /** Takes the window's size in pixels, which sets the type in presentation mode. */
  public void fitTo(double width, double height) {
    projectorType.set(
        Math.floor(Math.max(14, Math.min(26, Math.min(width / EMS_ACROSS, height / EMS_DOWN)))));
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
