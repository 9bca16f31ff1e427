package org.groverscope.app.view.help;

import java.util.List;
import java.util.Objects;
import javafx.scene.image.Image;

/** The program's icon: a Bloch vector that climbs to the pole. */
public final class AppIcon {
  private AppIcon() {}

  /** In the sizes that a title bar or a task bar chooses from. */
  public static List<Image> all() {
    return List.of(image(32), largest());
  }

  static Image largest() {
    return image(256);
  }

  private static Image image(int pixels) {
    String name = "/icons/groverscope-" + pixels + ".png";
    return new Image(
        Objects.requireNonNull(AppIcon.class.getResource(name), name).toExternalForm());
  }
}
