package org.groverscope.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;

/**
 * Type as a shape to fill, at a font size of 1 with its baseline starting at the origin.
 *
 * @param ascent how far its box reaches above the baseline
 * @param descent how far its box reaches below it
 */
record Outline(Shape shape, double width, double ascent, double descent) {
  double height() {
    return ascent + descent;
  }

  Shape placed(double x, double baseline, double size) {
    return new AffineTransform(size, 0, 0, size, x, baseline).createTransformedShape(shape);
  }
}
