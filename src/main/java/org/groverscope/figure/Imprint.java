package org.groverscope.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** One thing that a figure drew, in the coordinates of the page. */
public sealed interface Imprint {
  /** What cuts it off; empty where nothing does. */
  Optional<Shape> clip();

  /** Does it again on other graphics, whose clip the caller has set. */
  void draw(Graphics2D g);

  /** An area in a colour or a radial gradient. */
  record Fill(Shape shape, Paint paint, Optional<Shape> clip) implements Imprint {
    @Override
    public void draw(Graphics2D g) {
      g.setPaint(paint);
      g.fill(shape);
    }
  }

  /** A path under a pen. */
  record Line(Shape shape, BasicStroke stroke, Color color, Optional<Shape> clip)
      implements Imprint {
    @Override
    public void draw(Graphics2D g) {
      g.setColor(color);
      g.setStroke(stroke);
      g.draw(shape);
    }
  }

  /**
   * Pixels.
   *
   * @param smooth false where each pixel is a cell with sharp edges
   */
  record Bitmap(BufferedImage image, AffineTransform place, boolean smooth, Optional<Shape> clip)
      implements Imprint {
    @Override
    public void draw(Graphics2D g) {
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION,
          smooth
              ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
              : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
      g.drawImage(image, place, null);
    }
  }

  /** A line of text, perhaps with a rim that keeps it legible over lines. */
  record Words(Lettering lettering, Color color, Optional<Color> halo, Optional<Shape> clip)
      implements Imprint {
    private static final PaintCache PAINTED = new PaintCache(1500, 20_000);

    @Override
    public void draw(Graphics2D g) {
      if (g.getRenderingHint(PaintCache.ON_SCREEN) == null) {
        paint(g);
        return;
      }
      double x = lettering.place().getTranslateX();
      double y = lettering.place().getTranslateY();
      Words atOrigin =
          new Words(
              lettering.transformed(AffineTransform.getTranslateInstance(-x, -y)),
              color,
              halo,
              Optional.empty());
      PAINTED.draw(g, x, y, atOrigin, atOrigin.lettering.reach(), atOrigin::paint);
    }

    private void paint(Graphics2D g) {
      rim().ifPresent(rim -> rim.draw(g));
      g.setColor(color);
      g.fill(lettering.outline());
    }

    /** The halo by itself. */
    public Optional<Line> rim() {
      return halo.map(ink -> new Line(lettering.outline(), lettering.haloStroke(), ink, clip));
    }
  }
}
