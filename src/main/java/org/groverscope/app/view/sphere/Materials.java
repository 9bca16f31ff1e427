package org.groverscope.app.view.sphere;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Shading;

/** The inks as materials. Each is a texture that pales with depth, as the projection's inks do. */
final class Materials {
  private static final int SHADES = 32;
  private static final Color GLINT = Color.gray(0.3);

  private final Style style;
  private final Map<Key, PhongMaterial> made = new HashMap<>();

  /** A shade of −1 stands for the whole range of depth. */
  private record Key(Shade ink, double opacity, int shade) {}

  Materials(Style style) {
    this.style = style;
  }

  /** The texture coordinate of a nearness; it keeps off the edges, where a texture repeats. */
  static double shade(double nearness) {
    return 0.5 + 0.45 * Math.max(-1, Math.min(1, nearness));
  }

  static Color color(java.awt.Color ink) {
    return Color.rgb(ink.getRed(), ink.getGreen(), ink.getBlue(), ink.getAlpha() / 255.0);
  }

  /** JavaFX blends a material's colour as if it were premultiplied by its opacity. */
  static Color premultiplied(java.awt.Color ink) {
    Color straight = color(ink);
    double opacity = straight.getOpacity();
    return Color.color(
        straight.getRed() * opacity,
        straight.getGreen() * opacity,
        straight.getBlue() * opacity,
        opacity);
  }

  /** For a mesh whose texture coordinates are its {@link #shade}. */
  PhongMaterial graded(Shade ink, double opacity) {
    return made.computeIfAbsent(
        new Key(ink, opacity, -1),
        key -> {
          WritableImage texture = new WritableImage(SHADES, 1);
          for (int i = 0; i < SHADES; i++) {
            int argb = Shading.color(ink, opacity, nearness(i), style).getRGB();
            texture.getPixelWriter().setArgb(i, 0, argb);
          }
          return new PhongMaterial(Color.WHITE, texture, null, null, null);
        });
  }

  /** For a small solid, all of which is at one depth. */
  PhongMaterial plain(Shade ink, double opacity, double nearness) {
    return made.computeIfAbsent(
        new Key(ink, opacity, (int) (shade(nearness) * SHADES)),
        key -> {
          PhongMaterial material =
              new PhongMaterial(
                  premultiplied(Shading.color(ink, opacity, nearness(key.shade()), style)));
          if (opacity == 1) {
            material.setSpecularColor(GLINT);
            material.setSpecularPower(12);
          }
          return material;
        });
  }

  private static double nearness(int texel) {
    return ((texel + 0.5) / SHADES - 0.5) / 0.45;
  }
}
