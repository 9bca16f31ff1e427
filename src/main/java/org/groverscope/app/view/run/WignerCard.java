package org.groverscope.app.view.run;

import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.kordamp.ikonli.feather.Feather;

/**
 * The Wigner function on a sphere that a drag or the arrow keys turn, together with the Bloch
 * sphere.
 */
final class WignerCard {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double RADIANS_PER_KEY = Math.toRadians(7.5);

  private final Results results;
  private double lastX;
  private double lastY;

  private WignerCard(Results results) {
    this.results = results;
  }

  static Card of(Results results, FigureView view) {
    WignerCard card = new WignerCard(results);
    view.setCursor(Cursor.OPEN_HAND);
    view.setAccessibleHelp("The arrow keys turn the sphere.");
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, card::hold);
    view.addEventHandler(MouseEvent.MOUSE_DRAGGED, card::drag);
    view.addEventFilter(KeyEvent.KEY_PRESSED, card::key);
    return new Card(RunView.WIGNER.title(), view)
        .withTools(
            Controls.icon(
                Feather.ROTATE_CCW,
                "Reset the angle",
                () -> results.present(p -> p.camera(Camera.DEFAULT))));
  }

  private void hold(MouseEvent event) {
    lastX = event.getX();
    lastY = event.getY();
  }

  private void drag(MouseEvent event) {
    if (event.isPrimaryButtonDown()) {
      turn(RADIANS_PER_PIXEL * (lastX - event.getX()), RADIANS_PER_PIXEL * (event.getY() - lastY));
    }
    hold(event);
  }

  private void key(KeyEvent event) {
    if (event.getCode().isArrowKey() && !event.isShortcutDown() && !event.isAltDown()) {
      KeyCode code = event.getCode();
      turn(
          code == KeyCode.LEFT ? RADIANS_PER_KEY : code == KeyCode.RIGHT ? -RADIANS_PER_KEY : 0,
          code == KeyCode.DOWN ? RADIANS_PER_KEY : code == KeyCode.UP ? -RADIANS_PER_KEY : 0);
      event.consume();
    }
  }

  private void turn(double east, double north) {
    Camera turned = results.presentation().camera().turned(east, north);
    results.present(p -> p.camera(turned));
  }
}
