package org.groverscope.app.view.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SkinBase;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.PopupWindow;
import javafx.util.Duration;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small parts that every screen is made of. */
public final class Controls {
  private static final double TIP_WIDTH = 300;

  private Controls() {}

  public static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button with an id, and with its help in markup. */
  public static Button button(String id, String text, String help, Runnable action) {
    return identified(explained(button(text, action), help), id);
  }

  public static Button button(Ikon icon, String text, Runnable action) {
    Button button = button(text, action);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  /** A flat button with only an icon; its name is the tooltip, and what a screen reader says. */
  public static Button icon(Ikon icon, String name, Runnable action) {
    Button button = button(icon, "", action);
    button.getStyleClass().addAll(Styles.FLAT, "icon");
    button.setAccessibleText(name);
    button.setTooltip(new Tooltip(name));
    return button;
  }

  /** Changes a button's icon in place: a new node under a pressed pointer would lose the click. */
  public static void setIcon(Labeled button, Ikon icon) {
    ((FontIcon) button.getGraphic()).setIconCode(icon);
  }

  /** Gives a node a tooltip in markup, and the same words as its help for a screen reader. */
  public static <T extends Node> T explained(T node, String markup) {
    Tooltip tip = new Tooltip();
    tip.setShowDelay(Duration.millis(600));
    tip.setShowDuration(Duration.INDEFINITE);
    RichLabel words = new RichLabel(markup, "tip");
    words.setMaxWidth(TIP_WIDTH);
    // A group sizes the text to its preferred size, which a tooltip would not do for wrapped text.
    tip.setGraphic(new Group(words));
    Tooltip.install(node, tip);
    // The reason for a refusal stands just below its field, where the tip would cover it.
    node.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    tip.setOnShown(
        event -> {
          boolean refused =
              node.lookupAll("*").stream()
                  .anyMatch(part -> part.getPseudoClassStates().contains(Styles.STATE_DANGER));
          tip.setOpacity(refused ? 0 : 1);
          if (refused) {
            Platform.runLater(tip::hide);
          }
        });
    node.setAccessibleHelp(Markup.plain(markup));
    return node;
  }

  /** Shows content just above a node, until a click elsewhere or Escape. */
  public static void popOver(Node anchor, Node content) {
    Bounds place = anchor.localToScreen(anchor.getLayoutBounds());
    Tooltip popup = new Tooltip();
    popup.setGraphic(new Group(content));
    popup.setAutoHide(true);
    popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_RIGHT);
    popup.show(anchor, place.getMaxX(), place.getMinY());
  }

  /** Takes up the slack in a row or a column. */
  public static Region spacer() {
    return growing(new Region());
  }

  public static <T extends Node> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Nodes side by side, centred on one line. */
  public static HBox row(Node... nodes) {
    return styled(new HBox(nodes), "row");
  }

  public static VBox column(Node... nodes) {
    return styled(new VBox(nodes), "column");
  }

  /** A name in markup at the left, and its control at the right. */
  public static HBox labelled(String markup, Node control) {
    return row(new RichLabel(markup).unwrapped(), spacer(), named(control, markup));
  }

  /**
   * Names a control for a screen reader. Accessible text would stand in place of the value of a
   * field or a list, so those get a label, which is not drawn and lies within the control.
   */
  public static <T extends Node> T named(T node, String markup) {
    String name = Markup.plain(markup);
    if (!(node instanceof Control control) || node instanceof Labeled || node instanceof Slider) {
      node.setAccessibleText(name);
    } else if (control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY)
        instanceof Label label) {
      label.setText(name);
    } else {
      Label label = new Label(name);
      label.setLabelFor(control);
      setShown(label, false);
      watch(
          control.skinProperty(),
          skin -> {
            if (skin instanceof SkinBase<?> parts) {
              parts.getChildren().add(label);
            }
          });
    }
    return node;
  }

  /** The scrolling column of controls at the side of a screen. */
  public static ScrollPane sidePanel(Node... sections) {
    return styled(scrolling(styled(new VBox(sections), "side-content")), "side-panel");
  }

  /** Content that takes the width on offer, and scrolls downwards. */
  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    // The skin keeps a picture of all its content, and paints that again for each move of one
    // slider.
    pane.skinProperty().subscribe((before, skin) -> pane.lookup(".viewport").setCache(false));
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  public static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** Gives a node the id by which style sheets and tests find it. */
  public static <T extends Node> T identified(T node, String id) {
    node.setId(id);
    return node;
  }

  /** Shows a node, or hides it and gives up its room. */
  public static void setShown(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** The value so many places on in a list, or the last that there is that way. */
  public static <T> T neighbour(List<T> values, T value, int places) {
    return values.get(Math.max(0, Math.min(values.size() - 1, values.indexOf(value) + places)));
  }

  /** Acts on a value now, and whenever it changes. */
  public static <T> void watch(ObservableValue<T> value, Consumer<? super T> action) {
    value.subscribe((before, after) -> action.accept(after));
    action.accept(value.getValue());
  }
}
