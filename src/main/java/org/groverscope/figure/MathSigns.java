package org.groverscope.figure;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.Optional;

/** The mathematical signs that Inter lacks, drawn to match its strokes at a font size of 1. */
final class MathSigns {
  private static final double RADICAL_WIDTH = 0.58;

  private static final BasicStroke PEN =
      new BasicStroke(0.072f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

  private MathSigns() {}

  static Optional<Outline> of(int codePoint) {
    Path2D path = new Path2D.Double();
    double width =
        switch (codePoint) {
          case '⟨' -> chevron(path, 0.32, 0.10, -0.32, 0.50, 0.39);
          case '⟩' -> chevron(path, 0.07, 0.29, -0.32, 0.50, 0.39);
          case '√' -> radical(path);
          case '|' -> bar(path);
          case '≪' -> doubled(path, 0.54, 0.12);
          case '≫' -> doubled(path, 0.10, 0.52);
          case '≲' -> roughly(path, 0.57, 0.12);
          case '≳' -> roughly(path, 0.11, 0.56);
          case '∼' -> wave(path, -0.3);
          case '∝' -> proportional(path);
          default -> 0;
        };
    return width == 0 ? Optional.empty() : Optional.of(new Outline(inked(path), width, 0, 0));
  }

  /** The bar of a root, from the end of its sign to the end of what it covers. */
  static Shape rootBar(double from, double to) {
    Path2D path = new Path2D.Double();
    path.moveTo(from - 0.02, -0.88);
    path.lineTo(to, -0.88);
    return inked(path);
  }

  private static double radical(Path2D path) {
    path.moveTo(0.04, -0.33);
    path.lineTo(0.16, -0.38);
    path.lineTo(0.31, 0.03);
    path.lineTo(0.55, -0.88);
    path.lineTo(RADICAL_WIDTH + 0.02, -0.88);
    return RADICAL_WIDTH;
  }

  /** A bar, hat or tilde over the stretch from left to right, with its foot at y. */
  static Shape accent(int mark, double left, double right, double y) {
    Path2D path = new Path2D.Double();
    double middle = (left + right) / 2;
    if (mark == '\u0302') {
      path.moveTo(middle - 0.16, y);
      path.lineTo(middle, y - 0.14);
      path.lineTo(middle + 0.16, y);
    } else if (mark == '\u0303') {
      path.moveTo(middle - 0.19, y);
      path.curveTo(middle - 0.08, y - 0.22, middle + 0.08, y + 0.12, middle + 0.19, y - 0.1);
    } else {
      path.moveTo(left, y - 0.02);
      path.lineTo(right, y - 0.02);
    }
    return inked(path);
  }

  static boolean isAccent(int codePoint) {
    return codePoint >= '\u0302' && codePoint <= '\u0305';
  }

  private static Shape inked(Path2D path) {
    // As an area, every sign winds one way, so that overlapping ones never cancel.
    return new Area(PEN.createStrokedShape(path));
  }

  private static double chevron(
      Path2D path, double ends, double tip, double y, double reach, double width) {
    path.moveTo(ends, y - reach);
    path.lineTo(tip, y);
    path.lineTo(ends, y + reach);
    return width;
  }

  /** Inter's own bar is taller than an angle bracket should be; a ket needs the two to match. */
  private static double bar(Path2D path) {
    path.moveTo(0.15, -0.83);
    path.lineTo(0.15, 0.19);
    return 0.3;
  }

  private static double doubled(Path2D path, double ends, double tip) {
    chevron(path, ends, tip, -0.3, 0.22, 0);
    return chevron(path, ends + 0.28, tip + 0.28, -0.3, 0.22, 0.92);
  }

  private static double roughly(Path2D path, double ends, double tip) {
    chevron(path, ends, tip, -0.42, 0.19, 0);
    return wave(path, -0.04);
  }

  private static double wave(Path2D path, double y) {
    path.moveTo(0.1, y + 0.06);
    path.curveTo(0.24, y - 0.24, 0.44, y + 0.24, 0.58, y - 0.06);
    return 0.68;
  }

  private static double proportional(Path2D path) {
    path.moveTo(0.72, -0.46);
    path.curveTo(0.48, -0.48, 0.46, -0.14, 0.26, -0.14);
    path.curveTo(0.06, -0.14, 0.06, -0.46, 0.26, -0.46);
    path.curveTo(0.46, -0.46, 0.48, -0.12, 0.72, -0.14);
    return 0.8;
  }
}
