package org.groverscope.figure.sphere;

import org.groverscope.figure.Ink;

/** Text that belongs to a point of the ball. */
record Label(Vec3 at, String markup, Ink ink, Kind kind) {
  /** What a label names, which sets its size in font sizes. Earlier kinds get their place first. */
  enum Kind {
    POLE(1.05),
    STATE(1),
    MOVE(1),
    AXIS(0.9);

    final double size;

    Kind(double size) {
      this.size = size;
    }
  }
}
