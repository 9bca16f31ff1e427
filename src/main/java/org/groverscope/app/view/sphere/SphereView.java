package org.groverscope.app.view.sphere;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.FigureView;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.figure.Figure;
import org.groverscope.figure.sphere.BlochScene;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.SphereFigure;

/** The Bloch sphere. A drag turns it and the wheel zooms it. */
public final class SphereView extends StackPane implements Settling {
  private static final double RADIANS_PER_PIXEL = 0.008;

  private final ObjectProperty<Camera> camera;
  private final FigureView projection;
  private BlochScene scene = BlochScene.EMPTY;
  private double lastX;
  private double lastY;

  public SphereView(Appearance appearance, ObjectProperty<Camera> camera) {
    this.camera = camera;
    projection = new FigureView(appearance);
    getChildren().add(projection);
    setMinSize(0, 0);
    camera.addListener((property, before, after) -> show(scene));
    setOnMousePressed(this::hold);
    setOnMouseDragged(
        event -> {
          camera.set(
              camera
                  .get()
                  .turned(
                      RADIANS_PER_PIXEL * (lastX - event.getX()),
                      RADIANS_PER_PIXEL * (event.getY() - lastY)));
          hold(event);
        });
    setOnScroll(event -> camera.set(camera.get().zoomed(Math.exp(event.getDeltaY() / 400))));
  }

  public void show(BlochScene next) {
    scene = next;
    projection.show(new SphereFigure(next, camera.get()));
  }

  /** The sphere as it is seen now. */
  public Optional<Figure> figure() {
    return Optional.of(new SphereFigure(scene, camera.get()));
  }

  @Override
  public boolean isAtRest() {
    return projection.isAtRest();
  }

  private void hold(MouseEvent event) {
    lastX = event.getX();
    lastY = event.getY();
  }
}
