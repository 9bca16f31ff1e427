package org.groverscope.app.view.sphere;

import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.groverscope.figure.sphere.Camera;

/** Turns a camera by a drag over a view, or by the arrow keys. */
public final class TurnGestures {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double RADIANS_PER_KEY = Math.toRadians(7.5);

  private final ObjectProperty<Camera> camera;
  private double lastX;
  private double lastY;

  public TurnGestures(ObjectProperty<Camera> camera) {
    this.camera = camera;
  }

  /** The pointer does not take the focus, so the arrow keys go on stepping the run after a drag. */
  public void install(Node view) {
    view.setCursor(Cursor.OPEN_HAND);
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, this::hold);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
  }

  private void hold(MouseEvent event) {
    lastX = event.getX();
    lastY = event.getY();
  }

  private void drag(MouseEvent event) {
    if (event.isPrimaryButtonDown()) {
      double rate = RADIANS_PER_PIXEL / Math.max(1, camera.get().zoom());
      camera.set(camera.get().turned(rate * (lastX - event.getX()), rate * (event.getY() - lastY)));
    }
    hold(event);
  }

  private void key(KeyEvent event) {
    KeyCode code = event.getCode();
    if (code.isArrowKey() && !event.isShortcutDown() && !event.isAltDown()) {
      double east = code == KeyCode.LEFT ? 1 : code == KeyCode.RIGHT ? -1 : 0;
      double north = code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0;
      camera.set(camera.get().turned(RADIANS_PER_KEY * east, RADIANS_PER_KEY * north));
      event.consume();
    }
  }
}
