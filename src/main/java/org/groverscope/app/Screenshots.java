package org.groverscope.app;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.io.AtomicFiles;

/** Pictures of the window. */
public final class Screenshots {
  /** One pulse at rest can be a lull between a result and the layout that it causes. */
  private static final int QUIET_PULSES = 3;

  private static final long QUIET_NANOS = 30_000_000;

  private Screenshots() {}

  /** Runs an action on the FX thread, once every view has drawn. */
  public static void whenAtRest(MainWindow window, Runnable action) {
    new AnimationTimer() {
      private int quiet;
      private long busyAt;

      @Override
      public void handle(long now) {
        quiet = window.isAtRest() ? quiet + 1 : 0;
        busyAt = quiet <= 1 ? now : busyAt;
        if (quiet >= QUIET_PULSES && now - busyAt >= QUIET_NANOS) {
          stop();
          Platform.runLater(action);
        }
      }
    }.start();
  }

  /** The scene in the screen's own pixels. */
  public static BufferedImage take(Scene scene) {
    SnapshotParameters parameters = new SnapshotParameters();
    double scale = scene.getWindow().getRenderScaleX();
    parameters.setTransform(Transform.scale(scale, scale));
    parameters.setViewport(
        new Rectangle2D(0, 0, scale * scene.getWidth(), scale * scene.getHeight()));
    WritableImage shot = scene.getRoot().snapshot(parameters, null);
    int width = (int) shot.getWidth();
    int height = (int) shot.getHeight();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    shot.getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  public static void save(BufferedImage image, Path file) {
    AtomicFiles.write(file, out -> ImageIO.write(image, "png", out));
  }
}
