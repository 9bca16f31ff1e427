package org.groverscope.io.export.page;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Recording;

/**
 * Takes all transparency out of a drawing, and keeps it vector. A translucent colour is mixed with
 * the background, and what lay under a large translucent area is drawn again inside it, tinted.
 */
final class Flattening {
  private Flattening() {}

  /** An area is large if it is longer than the given length. */
  static Recording of(Recording drawing, Color background, double length) {
    List<Imprint> plain = new ArrayList<>();
    List<Imprint> all = new ArrayList<>();
    for (Imprint imprint : drawing.imprints()) {
      Imprint mixed = DrawingFilters.recoloured(imprint, argb -> over(argb, background.getRGB()));
      all.add(mixed);
      if (imprint instanceof Imprint.Fill fill
          && fill.paint() instanceof Color tint
          && tint.getAlpha() < 0xff) {
        Rectangle2D box = fill.shape().getBounds2D();
        if (Math.max(box.getWidth(), box.getHeight()) > length) {
          Area inside = within(fill.shape(), fill.clip());
          plain.stream()
              .flatMap(under -> cutTo(inside, under).stream())
              .forEach(
                  under ->
                      all.add(DrawingFilters.recoloured(under, argb -> over(tint.getRGB(), argb))));
        }
      }
      plain.add(mixed);
    }
    return new Recording(all);
  }

  /** Words are not drawn again, since the file would then have their text twice. */
  private static Optional<Imprint> cutTo(Area area, Imprint imprint) {
    if (imprint instanceof Imprint.Fill fill && fill.shape().intersects(area.getBounds2D())) {
      return Optional.of(
          new Imprint.Fill(fill.shape(), fill.paint(), Optional.of(within(area, fill.clip()))));
    }
    if (imprint instanceof Imprint.Line line
        && line.stroke().createStrokedShape(line.shape()).intersects(area.getBounds2D())) {
      return Optional.of(
          new Imprint.Line(
              line.shape(), line.stroke(), line.color(), Optional.of(within(area, line.clip()))));
    }
    return imprint instanceof Imprint.Bitmap bitmap
        ? Optional.of(
            new Imprint.Bitmap(
                bitmap.image(),
                bitmap.place(),
                bitmap.smooth(),
                Optional.of(within(area, bitmap.clip()))))
        : Optional.empty();
  }

  private static Area within(Shape shape, Optional<Shape> clip) {
    Area area = new Area(shape);
    clip.ifPresent(edge -> area.intersect(new Area(edge)));
    return area;
  }

  private static int over(int argb, int under) {
    double opacity = (argb >>> 24) / 255.0;
    int mixed = 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int)
                  Math.round(
                      opacity * (argb >> shift & 0xff) + (1 - opacity) * (under >> shift & 0xff))
              << shift;
    }
    return mixed;
  }
}
