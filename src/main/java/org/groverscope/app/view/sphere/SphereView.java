package org.groverscope.app.view.sphere;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.figure.TypeSize;
import org.groverscope.figure.Figure;
import org.groverscope.figure.sphere.BlochScene;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.Projection;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.figure.sphere.SphereLayout;
import org.groverscope.figure.sphere.SphereScene;
import org.groverscope.figure.sphere.Vec3;

/**
 * A sphere: in 3D where that works, and elsewhere as a projection of the same geometry. A drag or
 * the arrow keys turn it, the wheel or + and − zoom it, and a double click or 0 resets it.
 */
public final class SphereView extends StackPane implements Settling {
  private static final double ZOOM_PER_KEY = 1.25;

  /** The wheel's travel, in pixels, that magnifies by e. */
  private static final double WHEEL = 400;

  private final Appearance appearance;
  private final ObjectProperty<Camera> camera;
  private final Consumer<SphereFigure> renderer;
  private final Settling drawing;

  private final Camera usual;
  private SphereScene scene = BlochScene.EMPTY;

  /** It is reset to the usual camera. */
  public SphereView(Appearance appearance, ObjectProperty<Camera> camera, Camera usual) {
    this.usual = usual;
    this.appearance = appearance;
    this.camera = camera;
    // Without support a 3D scene raises no error, and stays blank.
    if (Platform.isSupported(ConditionalFeature.SCENE3D)) {
      SolidView solid = new SolidView(appearance);
      renderer = solid::show;
      drawing = solid;
      getChildren().add(solid);
    } else {
      FigureView projection = new FigureView(appearance);
      projection.setFocusTraversable(false);
      renderer = projection::show;
      drawing = projection;
      getChildren().add(projection);
    }

    getStyleClass().addAll("figure-view", "sphere-view");
    setMinSize(0, 0);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleHelp("The arrow keys turn the sphere, plus and minus zoom, and zero resets it.");
    new TurnGestures(camera).install(this);
    setOnMouseClicked(this::click);
    setOnScroll(this::scroll);
    setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    setOnKeyPressed(this::key);
    Controls.watch(camera, seen -> show(scene));
  }

  public void show(SphereScene next) {
    scene = next;
    setAccessibleText(next.description());

    renderer.accept(new SphereFigure(next, camera.get()));
  }

  /** The sphere as it is seen now. Every export is the projection. */
  public Optional<Figure> figure() {
    return Optional.of(new SphereFigure(scene, camera.get()));
  }

  public boolean isThreeDimensional() {
    return drawing instanceof SolidView;
  }

  @Override
  public boolean isAtRest() {
    return drawing.isAtRest();
  }

  public void reset() {
    camera.set(usual);
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
      reset();
    }
  }

  private void scroll(ScrollEvent event) {
    zoom(Math.exp(event.getDeltaY() / WHEEL), event.getX(), event.getY());
    event.consume();
  }

  /** Magnifies about the point under the pointer. */
  private void zoom(double factor, double x, double y) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, getWidth(), getHeight());
    Projection seen =
        new SphereLayout(
                scene,
                camera.get(),
                area,
                TypeSize.grown(appearance.style(), getWidth(), getHeight()))
            .projection();
    java.awt.geom.Point2D centre = seen.point(Vec3.ZERO);
    camera.set(
        camera
            .get()
            .zoomed(
                factor, (x - centre.getX()) / seen.radius(), (centre.getY() - y) / seen.radius()));
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case PLUS, ADD, EQUALS -> camera.set(camera.get().zoomed(ZOOM_PER_KEY));
      case MINUS, SUBTRACT -> camera.set(camera.get().zoomed(1 / ZOOM_PER_KEY));
      case DIGIT0, NUMPAD0 -> reset();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
