package org.groverscope.figure.sphere;

import java.util.List;
import org.groverscope.figure.Shade;

/** A piece of the picture, placed in the Bloch ball. Both renderers draw the same marks. */
public sealed interface Mark {
  /** A line through points. */
  record Line(List<Vec3> points, Pen pen) implements Mark {}

  /** A symbol whose radius is in font sizes. */
  record Dot(Vec3 at, Glyph glyph, Shade ink, double radius, double opacity) implements Mark {}

  /** The cone at the end of an arrow, from the middle of its base to its tip. */
  record Head(Vec3 base, Vec3 tip, Shade ink) implements Mark {
    /** The radius of the base over the length. */
    public static final double FLARE = 0.36;
  }

  /**
   * How a line looks.
   *
   * @param weight its width, in widths of a data curve
   */
  record Pen(Shade ink, double weight, double opacity, Dash dash) {
    static Pen solid(Shade ink, double weight, double opacity) {
      return new Pen(ink, weight, opacity, Dash.SOLID);
    }
  }

  /** The pattern of a line. */
  enum Dash {
    SOLID,
    DASHED,
    DOTTED
  }

  /** The shape of a dot. */
  enum Glyph {
    DISC,
    DIAMOND,
    RING
  }
}
