package org.groverscope.app.view.sphere;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.VerticalDirection;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.figure.TypeSize;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.sphere.AncillaScene;
import org.groverscope.figure.sphere.BlochScene;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.Paths;
import org.groverscope.figure.sphere.Projection;
import org.groverscope.figure.sphere.SphereLayout;
import org.groverscope.figure.sphere.SphereScene;
import org.groverscope.figure.sphere.Trace;
import org.groverscope.figure.sphere.Vec3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The build runs these twice: with software drawing, and with 3D forced on. */
class SphereViewTest extends WindowFixture {
  private static final Trace PATH = Paths.twoPhase(Trace.Role.RUN, 1024, 0.25, true, 20);
  private static final BlochScene SCENE = new BlochScene(List.of(PATH), 40, 1);

  private SphereView sphere;

  @BeforeEach
  void showAPath() {
    sphere = find(".sphere-view", SphereView.class);
    onFx(() -> sphere.show(SCENE));
    settle();
  }

  @Test
  void itIsThreeDimensionalExactlyWhereThatWorks() {
    assertThat(sphere.isThreeDimensional()).isEqualTo(Boolean.getBoolean("prism.forceGPU"));
    assertThat(read(sphere::getAccessibleText)).contains("Step 20, after the diffusion");
  }

  @Test
  void thePathAndThePoleAreWhereTheProjectionPutsThemFromEverySide() {
    for (Camera camera :
        List.of(
            Camera.DEFAULT,
            Camera.ofDegrees(0, 5),
            Camera.ofDegrees(90, 0),
            Camera.ofDegrees(170, -30),
            Camera.ofDegrees(-40, 65),
            Camera.ofDegrees(-90, 0))) {
      onFx(() -> model.results().present(p -> p.camera(camera)));
      onFx(() -> model.appearance().darkProperty().set(camera.azimuth() > 0));
      settle();
      showAPath();
      Projection projection = projection(SCENE);
      PixelReader picture = read(() -> sphere.snapshot(null, null).getPixelReader());
      assertThat(shows(picture, projection, Vec3.Z, Ink.SOLUTION)).as("pole, " + camera).isTrue();
      Vec3 shaft = PATH.at(40).times(0.5);
      assertThat(shows(picture, projection, shaft, Ink.STATE)).as("arrow, " + camera).isTrue();
      long seen =
          IntStream.range(1, 20)
              .mapToObj(step -> PATH.at(2 * step).plus(PATH.at(2 * step + 2)).unitOr(Vec3.Z))
              .filter(between -> shows(picture, projection, between, Ink.STATE))
              .count();
      // Where the path is seen end on, its own dots cover some of it.
      assertThat(seen).as("path, " + camera).isGreaterThan(9);
    }
  }

  @Test
  void theAncillasFanStandsWhereTheProjectionPutsIt() {
    Vec3 ahead = new Vec3(0.6, 0.8, 0);
    Vec3 behind = new Vec3(0.6, -0.8, 0);
    AncillaScene fan =
        new AncillaScene(
            new AncillaScene.Fan(
                List.of(
                    new AncillaScene.Arrow(ahead, Ink.UP, 1),
                    new AncillaScene.Arrow(behind, Ink.DOWN, 1)),
                ahead,
                ""),
            new Vec3(0.6, 0, 0),
            "A fan of two",
            () -> Table.EMPTY);
    onFx(() -> sphere.show(fan));
    settle();
    Projection projection = projection(fan);
    PixelReader picture = read(() -> sphere.snapshot(null, null).getPixelReader());

    assertThat(shows(picture, projection, ahead.times(0.6), Ink.UP)).isTrue();
    assertThat(shows(picture, projection, behind.times(0.6), Ink.DOWN)).isTrue();
    assertThat(shows(picture, projection, behind.times(0.6), Ink.UP)).isFalse();
  }

  @Test
  void theFrontOfAMagnifiedSphereIsNotCutOff() {
    onFx(() -> model.results().present(p -> p.camera(Camera.ofDegrees(0, 90).zoomed(8))));
    settle();
    PixelReader picture = read(() -> sphere.snapshot(null, null).getPixelReader());
    assertThat(shows(picture, projection(SCENE), Vec3.Z, Ink.SOLUTION)).isTrue();
  }

  @Test
  void aDragTurnsItTheWheelZoomsItAndADoubleClickResetsIt() {
    moveTo(sphere).press(MouseButton.PRIMARY).moveBy(40, 20).release(MouseButton.PRIMARY);
    waitUntil(() -> camera().elevation() > Camera.DEFAULT.elevation());
    assertThat(read(this::camera).azimuth()).isLessThan(Camera.DEFAULT.azimuth());
    scroll(3, VerticalDirection.UP);
    waitUntil(() -> camera().zoom() != 1);
    doubleClickOn(sphere);
    waitUntil(() -> camera().equals(Camera.DEFAULT));
  }

  @Test
  void withTheFocusItTakesTheKeysFromThePlayback() {
    double position = read(this::position);
    onFx(sphere::requestFocus);
    type(KeyCode.LEFT, KeyCode.DOWN, KeyCode.EQUALS);
    waitUntil(() -> camera().zoom() > 1);
    assertThat(read(this::camera).azimuth()).isGreaterThan(Camera.DEFAULT.azimuth());
    assertThat(read(this::camera).elevation()).isGreaterThan(Camera.DEFAULT.elevation());
    assertThat(read(this::position)).isEqualTo(position);
    type(KeyCode.DIGIT0);
    waitUntil(() -> camera().equals(Camera.DEFAULT));
  }

  private Camera camera() {
    return model.results().presentation().camera();
  }

  private Projection projection(SphereScene scene) {
    return read(
        () ->
            new SphereLayout(
                    scene,
                    camera(),
                    new Rectangle2D.Double(0, 0, sphere.getWidth(), sphere.getHeight()),
                    TypeSize.grown(
                        model.appearance().style(), sphere.getWidth(), sphere.getHeight()))
                .projection());
  }

  /** Whether a pixel at the point, or next to it, has the ink's hue at some strength. */
  private boolean shows(PixelReader picture, Projection projection, Vec3 at, Ink ink) {
    double hue = Materials.color(Style.SCREEN.color(ink)).getHue();
    int x = (int) projection.point(at).getX();
    int y = (int) projection.point(at).getY();
    return IntStream.range(0, 9)
        .mapToObj(i -> picture.getColor(x + i % 3 - 1, y + i / 3 - 1))
        .anyMatch(
            colour ->
                Math.abs(colour.getHue() - hue) < 12
                    && colour.getSaturation() * colour.getBrightness() > 0.25);
  }
}
