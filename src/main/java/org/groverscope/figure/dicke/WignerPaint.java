package org.groverscope.figure.dicke;

import java.awt.Color;
import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.quantum.Wigner;
import org.jspecify.annotations.Nullable;

/**
 * Colours the disc of a sphere by a Wigner function, at the resolution of whatever it is drawn on.
 */
record WignerPaint(Wigner wigner, Camera camera, Ellipse2D disc, Style style) implements Paint {
  /** The colours are full from here on. A spin that points one way peaks at about 2. */
  static final double FULL = 1;

  /** Under 1, so that the faint fringes show beside the peaks. */
  private static final double CONTRAST = 0.6;

  private static final int SHADES = 1024;

  /** How much darker the rim is, which makes the disc a ball. */
  private static final double RIM_SHADE = 0.16;

  /** In print, where greys must show the sign, zero is the middle grey. */
  static Color colour(double value, Style style) {
    double strength = Math.pow(Math.min(1, Math.abs(value) / FULL), CONTRAST);
    return style.print()
        ? style.color(
            new Shade.Blend(Ink.REFERENCE, value < 0 ? Ink.BACKGROUND : Ink.TEXT, strength))
        : style.color(new Shade.Blend(Ink.GRID, value < 0 ? Ink.ORACLE : Ink.STATE, strength));
  }

  @Override
  public int getTransparency() {
    return OPAQUE;
  }

  @Override
  public PaintContext createContext(
      @Nullable ColorModel preferred,
      Rectangle device,
      Rectangle2D user,
      AffineTransform transform,
      RenderingHints hints) {
    Rectangle2D box = transform.createTransformedShape(disc).getBounds2D();
    int[] shades =
        IntStream.rangeClosed(-SHADES, SHADES)
            .map(i -> colour(FULL * i / SHADES, style).getRGB())
            .toArray();
    Vec3 right = camera.right();
    Vec3 eye = camera.towardsEye();
    Vec3 up = eye.cross(right);
    return new PaintContext() {
      @Override
      public ColorModel getColorModel() {
        return ColorModel.getRGBdefault();
      }

      @Override
      public Raster getRaster(int x, int y, int width, int height) {
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
          int row = i / width;
          pixels[i] =
              pixel(
                  2 * (x + i % width + 0.5 - box.getCenterX()) / box.getWidth(),
                  2 * (box.getCenterY() - y - row - 0.5) / box.getHeight());
        }
        WritableRaster raster = getColorModel().createCompatibleWritableRaster(width, height);
        raster.setDataElements(0, 0, width, height, pixels);
        return raster;
      }

      @Override
      public void dispose() {}

      private int pixel(double across, double above) {
        double near = Math.sqrt(Math.max(0, 1 - across * across - above * above));
        Vec3 at = right.times(across).plus(up.times(above)).plus(eye.times(near));
        double value =
            wigner.interpolated(
                FastMath.atan2(Math.sqrt(at.x() * at.x() + at.y() * at.y()), at.z()),
                FastMath.atan2(at.y(), at.x()));
        int rgb =
            shades[SHADES + (int) Math.round(SHADES * Math.max(-1, Math.min(1, value / FULL)))];
        int light = (int) (256 * (1 - RIM_SHADE * (1 - near) * (1 - near)));
        return 0xff000000
            | ((((rgb & 0xff00ff) * light) >>> 8) & 0xff00ff)
            | ((((rgb & 0xff00) * light) >>> 8) & 0xff00);
      }
    };
  }
}
