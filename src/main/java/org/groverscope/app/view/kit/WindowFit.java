package org.groverscope.app.view.kit;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Keeps windows at the size that they are meant to have, whatever the window manager does
 * meanwhile.
 */
public final class WindowFit {
  /** For this long after it opens, a change of a window's size is not yet the user's. */
  private static final Duration OPENING = Duration.seconds(3);

  /** A window manager that tiles has the last word. */
  private static final int MOST_TRIES = 4;

  /** Room for a window's border and title bar, in pixels. */
  private static final double FRAME_ACROSS = 8;

  private static final double FRAME_DOWN = 36;

  private final Stage stage;
  private final double width;
  private final double height;
  private int tries;

  private WindowFit(Stage stage) {
    this.stage = stage;
    Rectangle2D room = Screen.getPrimary().getVisualBounds();
    Parent root = stage.getScene().getRoot();
    root.applyCss();
    // A dialog must fit the screen and, since that may be a projector, the window that it belongs
    // to.
    Optional<Scene> owner = Optional.ofNullable(stage.getOwner()).map(Window::getScene);
    width =
        Math.ceil(
            Math.min(
                root.prefWidth(-1),
                owner
                    .map(scene -> Math.min(scene.getWidth(), room.getWidth()) - FRAME_ACROSS)
                    .orElse(Double.MAX_VALUE)));
    height =
        Math.ceil(
            Math.min(
                root.prefHeight(width),
                owner
                    .map(scene -> Math.min(scene.getHeight(), room.getHeight()) - FRAME_DOWN)
                    .orElse(Double.MAX_VALUE)));
    if (root instanceof Region region
        && (width < root.prefWidth(-1) || height < root.prefHeight(width))) {
      region.setMinSize(0, 0);
      region.setPrefSize(width, height);
    }
  }

  /**
   * Makes a stage open at the preferred size of its contents. On Linux, JavaFX can lose that size
   * in a race with the window manager's frame, and the window then opens as small as it may be.
   */
  public static void atOpening(Stage stage) {
    stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> new WindowFit(stage).watch());
  }

  /**
   * Fills the screen, or gives it back. A dialog pins its owner to the size that it has outside
   * full screen, so that is the screen's own meanwhile.
   */
  public static void setFullScreen(Stage stage, boolean full) {
    if (full && !stage.isFullScreen()) {
      Rectangle2D before =
          new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
      stage.getProperties().put(WindowFit.class, before);
      Rectangle2D screen =
          Screen.getScreensForRectangle(before).stream()
              .findFirst()
              .orElse(Screen.getPrimary())
              .getBounds();
      stage.setWidth(screen.getWidth() + stage.getWidth() - stage.getScene().getWidth());
      stage.setHeight(screen.getHeight() + stage.getHeight() - stage.getScene().getHeight());
      after(
          Duration.millis(100),
          () -> stage.setFullScreen(stage.getProperties().containsKey(WindowFit.class)));
    } else if (!full) {
      stage.setFullScreen(false);
      if (stage.getProperties().remove(WindowFit.class) instanceof Rectangle2D before) {
        after(
            Duration.millis(200),
            () -> {
              stage.setX(before.getMinX());
              stage.setY(before.getMinY());
              stage.setWidth(before.getWidth());
              stage.setHeight(before.getHeight());
            });
      }
    }
  }

  private void watch() {
    Scene scene = stage.getScene();
    InvalidationListener check = size -> Platform.runLater(this::restore);
    scene.widthProperty().addListener(check);
    scene.heightProperty().addListener(check);
    after(
        OPENING,
        () -> {
          restore();
          scene.widthProperty().removeListener(check);
          scene.heightProperty().removeListener(check);
        });
  }

  private void restore() {
    Scene scene = stage.getScene();
    boolean shrunk = scene.getWidth() < width - 1 || scene.getHeight() < height - 1;
    // The race leaves a window at its least size. Any other is the user's choice.
    boolean least =
        stage.getMinWidth() == 0
            || scene.getWidth() <= stage.getMinWidth()
            || scene.getHeight() <= stage.getMinHeight();
    if (shrunk
        && least
        && stage.isShowing()
        && !stage.isMaximized()
        && !stage.isFullScreen()
        && tries++ < MOST_TRIES) {
      stage.setWidth(width + stage.getWidth() - scene.getWidth());
      stage.setHeight(height + stage.getHeight() - scene.getHeight());
      stage.centerOnScreen();
    }
  }

  private static void after(Duration delay, Runnable action) {
    PauseTransition pause = new PauseTransition(delay);
    pause.setOnFinished(event -> action.run());
    pause.play();
  }
}
