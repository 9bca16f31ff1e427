package org.groverscope.io.export.font;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A character's outline as TrueType has it: quadratic curves on a grid, with y upwards. */
final class Glyph {
  /** How far a quadratic may stray from the cubic that it stands for, in units of the grid. */
  private static final double TOLERANCE = 1;

  private final List<Knot> knots = new ArrayList<>();
  private final List<Integer> ends = new ArrayList<>();
  private final int advance;

  private record Knot(int x, int y, boolean onCurve) {}

  /** From a shape and its advance at a font size of 1. */
  Glyph(Shape shape, double advance) {
    this.advance = (int) Math.round(TrueType.UNITS * advance);
    double[] to = new double[6];
    double x = 0;
    double y = 0;
    PathIterator path =
        shape.getPathIterator(AffineTransform.getScaleInstance(TrueType.UNITS, -TrueType.UNITS));
    for (; !path.isDone(); path.next()) {
      int last = 0;
      switch (path.currentSegment(to)) {
        case PathIterator.SEG_CLOSE -> {
          continue;
        }
        case PathIterator.SEG_MOVETO -> endContour();
        case PathIterator.SEG_QUADTO -> {
          add(to[0], to[1], false);
          last = 2;
        }
        case PathIterator.SEG_CUBICTO -> {
          approximate(new CubicCurve2D.Double(x, y, to[0], to[1], to[2], to[3], to[4], to[5]));
          last = 4;
        }
        default -> {}
      }
      x = to[last];
      y = to[last + 1];
      add(x, y, true);
    }
    endContour();
  }

  int advance() {
    return advance;
  }

  int points() {
    return knots.size();
  }

  int contours() {
    return ends.size();
  }

  Rectangle box() {
    return knots.stream()
        .map(knot -> new Rectangle(knot.x(), knot.y(), 0, 0))
        .reduce(Rectangle::union)
        .orElseGet(Rectangle::new);
  }

  /** Its entry in the table of outlines; a space has none. */
  byte[] data() {
    if (knots.isEmpty()) {
      return new byte[0];
    }
    Rectangle box = box();
    FontTable data =
        new FontTable().shorts(contours(), box.x, box.y, box.x + box.width, box.y + box.height);
    ends.forEach(end -> data.shorts(end));
    data.shorts(0);
    knots.forEach(knot -> data.bytes(new byte[] {(byte) (knot.onCurve() ? 1 : 0)}));
    return data.shorts(steps(Knot::x)).shorts(steps(Knot::y)).toArray();
  }

  private int[] steps(ToIntFunction<Knot> coordinate) {
    int[] places = knots.stream().mapToInt(coordinate).toArray();
    return IntStream.range(0, places.length)
        .map(i -> places[i] - (i == 0 ? 0 : places[i - 1]))
        .toArray();
  }

  /**
   * Adds all but the last point. One quadratic is off by at most √3/36 of the cubic's third
   * difference.
   */
  private void approximate(CubicCurve2D.Double cubic) {
    double third =
        Math.hypot(
            cubic.x2 - 3 * cubic.ctrlx2 + 3 * cubic.ctrlx1 - cubic.x1,
            cubic.y2 - 3 * cubic.ctrly2 + 3 * cubic.ctrly1 - cubic.y1);
    if (Math.sqrt(3) / 36 * third <= TOLERANCE) {
      add(
          (3 * (cubic.ctrlx1 + cubic.ctrlx2) - cubic.x1 - cubic.x2) / 4,
          (3 * (cubic.ctrly1 + cubic.ctrly2) - cubic.y1 - cubic.y2) / 4,
          false);
    } else {
      CubicCurve2D.Double first = new CubicCurve2D.Double();
      CubicCurve2D.Double second = new CubicCurve2D.Double();
      cubic.subdivide(first, second);
      approximate(first);
      add(first.x2, first.y2, true);
      approximate(second);
    }
  }

  private void add(double x, double y, boolean onCurve) {
    knots.add(new Knot((int) Math.round(x), (int) Math.round(y), onCurve));
  }

  private void endContour() {
    if (!knots.isEmpty()) {
      ends.add(knots.size() - 1);
    }
  }
}
