package org.groverscope.app.view.shell;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.FigureView;
import org.kordamp.ikonli.feather.Feather;

/**
 * What lies over the screens in a lecture: the few buttons that a moving pointer calls up, and the
 * blank.
 */
final class Projector extends StackPane {
  private static final PseudoClass RESTING = PseudoClass.getPseudoClass("resting");
  private static final Duration PATIENCE = Duration.seconds(2.5);

  private final Commands commands;
  private final HBox buttons;
  private final Region blank = Controls.identified(new Region(), "blank");
  private final PauseTransition rest = new PauseTransition(PATIENCE);
  private Optional<Point2D> pointer = Optional.empty();

  Projector(Commands commands, Node window) {
    this.commands = commands;
    buttons =
        Controls.row(
            SlideBar.turning(commands.slides(), commands.shared().model()),
            Controls.icon(Feather.PLAY, "Play or pause (Space)", Shortcut.PLAY.action(commands)),
            Controls.button(
                "present-controls",
                "Controls",
                "Brings back the menus and the controls (Ctrl+B).",
                Shortcut.SIDE_PANEL.action(commands)),
            Controls.button(
                "present-end",
                "End",
                "Ends the presentation (Escape).",
                Shortcut.PRESENT.action(commands)));
    buttons.setId("present-buttons");
    buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setAlignment(buttons, Pos.BOTTOM_CENTER);
    getChildren().addAll(window, buttons, blank);
    blank.setVisible(false);
    blank.setOnMouseClicked(event -> blank.setVisible(false));
    rest.setOnFinished(event -> wake(buttons.isHover()));
    addEventFilter(MouseEvent.MOUSE_MOVED, this::move);
    Controls.watch(commands.slides().bareProperty(), bare -> wake(false));
    commands
        .appearance()
        .presentationProperty()
        .subscribe((before, after) -> blank.setVisible(false));
  }

  /**
   * B or the full stop blanks the screen, and then any key brings it back. Returns whether the key
   * was used so.
   */
  boolean blanks(KeyEvent event) {
    Node focus = getScene().getFocusOwner();
    boolean typing =
        focus instanceof TextInputControl
            || (focus instanceof FigureView
                && focus.isFocusVisible()
                && event.getCode() == KeyCode.PERIOD);
    boolean asked =
        (event.getCode() == KeyCode.B || event.getCode() == KeyCode.PERIOD)
            && !event.isShortcutDown()
            && !event.isAltDown()
            && !typing;
    boolean used =
        blank.isVisible() || (asked && commands.appearance().presentationProperty().get());
    blank.setVisible(used && !blank.isVisible());
    return used;
  }

  /** A window that grows under a still pointer reports a move too. */
  private void move(MouseEvent event) {
    Point2D now = new Point2D(event.getScreenX(), event.getScreenY());
    if (pointer.filter(before -> before.distance(now) > 0).isPresent()) {
      wake(true);
    }
    pointer = Optional.of(now);
  }

  private void wake(boolean awake) {
    boolean bare = commands.slides().bareProperty().getValue();
    buttons.setVisible(bare && awake);
    pseudoClassStateChanged(PseudoClass.getPseudoClass("bare"), bare);
    pseudoClassStateChanged(RESTING, bare && !awake);
    if (bare && awake) {
      rest.playFromStart();
    }
  }
}
