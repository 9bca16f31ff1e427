package org.groverscope.app.view.sphere;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.PerspectiveCamera;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.groverscope.app.control.Throttle;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.app.view.kit.figure.TypeSize;
import org.groverscope.app.view.sphere.SolidPicture.Request;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.SphereFigure;
import org.jspecify.annotations.Nullable;

/**
 * The sphere in 3D, under the same labels and keys as the projection. While one picture is being
 * prepared, only the newest request waits.
 */
final class SolidView extends Region implements Settling {
  /**
   * In degrees. So long a lens is a parallel projection to within a pixel, and unlike JavaFX's
   * parallel camera it does not cut off a magnified sphere's front and back.
   */
  private static final double FIELD_OF_VIEW = 0.05;

  private final ObjectProperty<Style> figureStyle = new SimpleObjectProperty<>(Style.SCREEN);
  private final DoubleProperty pixelScale = new SimpleDoubleProperty(1);
  private final Worker worker = new Worker("sphere");
  private final Throttle throttle = new Throttle(worker, this::start);
  private final Solids solids = new Solids();
  private final PerspectiveCamera eye = new PerspectiveCamera(true);
  private final SubScene space = new SubScene(solids, 1, 1, true, SceneAntialiasing.BALANCED);
  private final ImageView words = new ImageView();
  private @Nullable SphereFigure figure;
  private @Nullable Request started;

  SolidView(Appearance appearance) {
    eye.setFieldOfView(FIELD_OF_VIEW);
    space.setCamera(eye);
    space.setManaged(false);
    space.setMouseTransparent(true);
    words.setManaged(false);
    words.setSmooth(false);
    getChildren().addAll(space, words);
    setMinSize(0, 0);
    setPickOnBounds(true);
    figureStyle.bind(appearance.styleProperty());
    pixelScale.bind(
        sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0));
    figureStyle.subscribe((before, after) -> refresh());
    pixelScale.subscribe((before, after) -> refresh());
    sceneProperty().subscribe((before, after) -> requestLayout());
  }

  void show(SphereFigure next) {
    figure = next;
    refresh();
  }

  @Override
  public boolean isAtRest() {
    return !worker.busyProperty().get() && outstanding().isEmpty();
  }

  @Override
  protected void layoutChildren() {
    refresh();
  }

  @Override
  protected double computePrefWidth(double height) {
    return figureStyle.get().em(20);
  }

  @Override
  protected double computePrefHeight(double width) {
    return figureStyle.get().em(10);
  }

  private Optional<Request> outstanding() {
    if (figure == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return Optional.empty();
    }
    Request wanted =
        new Request(
            figure,
            getWidth(),
            getHeight(),
            pixelScale.get(),
            TypeSize.grown(figureStyle.get(), getWidth(), getHeight()));
    return wanted.equals(started) ? Optional.empty() : Optional.of(wanted);
  }

  private void refresh() {
    throttle.follow();
  }

  private void start() {
    outstanding()
        .ifPresent(
            request -> {
              started = request;
              worker.submit(job -> new SolidPicture(request), this::present, refusal -> {});
            });
  }

  private void present(SolidPicture plan) {
    Request request = plan.request();
    space.setWidth(request.width());
    space.setHeight(request.height());
    space.setFill(Materials.color(request.style().color(Ink.BACKGROUND)));
    double distance = request.height() / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));
    eye.setTranslateX(request.width() / 2);
    eye.setTranslateY(request.height() / 2);
    eye.setTranslateZ(-distance);
    eye.setNearClip(distance - 2 * plan.radius());
    eye.setFarClip(distance + (Solids.BACKDROP + 1) * plan.radius());
    solids.show(plan);
    words.setFitWidth(request.width());
    words.setFitHeight(request.height());
    write(plan.text());
  }

  private void write(BufferedImage text) {
    int width = text.getWidth();
    int height = text.getHeight();
    WritableImage image =
        words.getImage() instanceof WritableImage last
                && last.getWidth() == width
                && last.getHeight() == height
            ? last
            : new WritableImage(width, height);
    int[] pixels = ((DataBufferInt) text.getRaster().getDataBuffer()).getData();
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
    words.setImage(image);
  }
}
