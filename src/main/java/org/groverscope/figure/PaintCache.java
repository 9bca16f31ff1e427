package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.groverscope.support.Memo;

/**
 * Paints once what recurs from frame to frame on a screen, such as a label or the sphere's ball,
 * and then copies its pixels. Exports are drawn afresh.
 */
public final class PaintCache {
  /** Graphics that have this hint are a screen's. */
  static final RenderingHints.Key ON_SCREEN =
      new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
          return value instanceof Boolean;
        }
      };

  /** A copy stands within half of this share of a pixel from its true place. */
  private static final int PLACES_A_PIXEL = 4;

  private final Memo<Key, Pixels> painted;
  private final int mostPixels;

  private record Key(Object subject, double scale, int fineX, int fineY) {}

  /** The corner of its image is so far from the pixel of the origin. */
  private record Pixels(BufferedImage image, int left, int top) {}

  /** It keeps so many pictures, and none with more than so many pixels. */
  public PaintCache(int capacity, int mostPixels) {
    painted = new Memo<>(capacity);
    this.mostPixels = mostPixels;
  }

  /**
   * Paints something that stands at a point.
   *
   * @param subject all that the picture depends on, apart from that point
   * @param reach about the origin, with room to spare
   * @param painter paints it at the origin
   */
  public void draw(
      Graphics2D g,
      double x,
      double y,
      Object subject,
      Rectangle2D reach,
      Consumer<Graphics2D> painter) {
    AffineTransform device = g.getTransform();
    double scale = device.getScaleX();
    boolean upright =
        (device.getType()
                & ~(AffineTransform.TYPE_TRANSLATION | AffineTransform.TYPE_UNIFORM_SCALE))
            == 0;
    Graphics2D own = (Graphics2D) g.create();
    if (g.getRenderingHint(ON_SCREEN) != null
        && upright
        && scale * scale * reach.getWidth() * reach.getHeight() <= mostPixels) {
      int fineX = (int) Math.round(PLACES_A_PIXEL * (scale * x + device.getTranslateX()));
      int fineY = (int) Math.round(PLACES_A_PIXEL * (scale * y + device.getTranslateY()));
      Pixels pixels =
          painted.get(
              new Key(
                  subject,
                  scale,
                  Math.floorMod(fineX, PLACES_A_PIXEL),
                  Math.floorMod(fineY, PLACES_A_PIXEL)),
              key -> paint(key, reach, painter));
      own.setTransform(new AffineTransform());
      own.drawImage(
          pixels.image(),
          Math.floorDiv(fineX, PLACES_A_PIXEL) + pixels.left(),
          Math.floorDiv(fineY, PLACES_A_PIXEL) + pixels.top(),
          null);
    } else {
      own.translate(x, y);
      painter.accept(own);
    }
    own.dispose();
  }

  private static Pixels paint(Key key, Rectangle2D reach, Consumer<Graphics2D> painter) {
    int left = (int) Math.floor(key.scale() * reach.getX());
    int top = (int) Math.floor(key.scale() * reach.getY());
    BufferedImage image =
        new BufferedImage(
            Raster.pixels(reach.getWidth(), key.scale()) + 2,
            Raster.pixels(reach.getHeight(), key.scale()) + 2,
            BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    Raster.smooth(g);
    g.translate(
        (double) key.fineX() / PLACES_A_PIXEL - left, (double) key.fineY() / PLACES_A_PIXEL - top);
    g.scale(key.scale(), key.scale());
    painter.accept(g);
    g.dispose();
    return new Pixels(image, left, top);
  }
}
