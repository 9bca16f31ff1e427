package org.groverscope.app.view.shell;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.groverscope.app.view.kit.figure.FillHost;
import org.groverscope.app.view.kit.input.Segmented;
import org.jspecify.annotations.Nullable;

/** The keys without a modifier, which act wherever the focused control has no use for them. */
record Keys(Commands commands, Projector projector) {
  /** What a presenter's clicker sends, with its direction. No control ever gets these. */
  private static final Map<KeyCode, Integer> CLICKER =
      Map.of(KeyCode.PAGE_DOWN, 1, KeyCode.PAGE_UP, -1);

  void install(Scene scene) {
    // Buttons and scroll panes would swallow keys that they do not need, so these are taken first.
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Integer direction = CLICKER.get(event.getCode());
          if (projector.blanks(event)) {
            event.consume();
          } else if (direction != null) {
            commands.advance(direction);
            event.consume();
          } else if (!isWanted(scene.getFocusOwner(), event.getCode())) {
            act(event);
          } else if (scene.getFocusOwner() instanceof TextInputControl input) {
            undoUnlessTyping(input, event);
          }
        });
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            commands.dismiss();
          } else if (!(scene.getFocusOwner() instanceof Control)) {
            act(event);
          }
        });
  }

  private static boolean isWanted(@Nullable Node focus, KeyCode key) {
    if (focus == null || focus instanceof FillHost) {
      return false;
    }
    if (focus instanceof TextInputControl
        || (focus instanceof ComboBoxBase<?> box && (box.isShowing() || box.isFocusVisible()))) {
      return true;
    }
    if (key == KeyCode.SPACE) {
      return focus instanceof ButtonBase && focus.isFocusVisible();
    }
    boolean plainButton =
        focus instanceof ButtonBase
            && !(focus.getParent() instanceof Segmented<?> && focus.isFocusVisible());
    return key.isNavigationKey() && !plainButton;
  }

  /** A field takes undo for itself even when it has nothing to undo. */
  private void undoUnlessTyping(TextInputControl input, KeyEvent event) {
    if (!input.isUndoable() && !input.isRedoable()) {
      run(
          Stream.of(Shortcut.UNDO, Shortcut.REDO)
              .filter(shortcut -> shortcut.keys().match(event))
              .findFirst(),
          event);
    }
  }

  private void act(KeyEvent event) {
    run(
        Stream.of(Shortcut.values())
            .filter(shortcut -> shortcut.isBare() && shortcut.keys().match(event))
            .findFirst(),
        event);
  }

  private void run(Optional<Shortcut> pressed, KeyEvent event) {
    pressed
        .filter(shortcut -> !shortcut.isBare() || commands.screens().current().player().isPresent())
        .ifPresent(
            shortcut -> {
              shortcut.action(commands).run();
              event.consume();
            });
  }
}
