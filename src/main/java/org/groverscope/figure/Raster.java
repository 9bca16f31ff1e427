package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws figures into pixels. */
public final class Raster {
  private Raster() {}

  /**
   * An opaque picture of a figure on the style's background.
   *
   * @param scale pixels for each unit of the width and the height
   */
  public static BufferedImage render(
      Figure figure, double width, double height, double scale, Style style) {
    BufferedImage image =
        new BufferedImage(pixels(width, scale), pixels(height, scale), BufferedImage.TYPE_INT_RGB);
    paint(figure, image, width, height, scale, style, false);
    return image;
  }

  /**
   * Like {@link #render}, for a screen: over an image that the caller keeps, and with the {@link
   * PaintCache}.
   */
  public static void paint(
      Figure figure, BufferedImage image, double width, double height, double scale, Style style) {
    paint(figure, image, width, height, scale, style, true);
  }

  private static void paint(
      Figure figure,
      BufferedImage image,
      double width,
      double height,
      double scale,
      Style style,
      boolean onScreen) {
    Graphics2D g = image.createGraphics();
    if (onScreen) {
      g.setRenderingHint(PaintCache.ON_SCREEN, true);
    }
    try {
      g.setColor(style.color(Ink.BACKGROUND));
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(scale, scale);
      smooth(g);
      figure.draw(g, new Rectangle2D.Double(0, 0, width, height), style);
    } finally {
      g.dispose();
    }
  }

  /** The whole pixels that a length takes, and at least one. */
  public static int pixels(double length, double scale) {
    return (int) Math.max(1, Math.round(length * scale));
  }

  /** Sets the hints that figures count on: smooth edges, and strokes exactly where they are put. */
  public static void smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }
}
