package org.groverscope.io.export.still;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Lengths and paths in SVG's notation, to so many decimals. */
public record SvgNumbers(int decimals) {
  public static final SvgNumbers FINE = new SvgNumbers(3);

  /** By the kind of segment, as {@link PathIterator} numbers them. */
  private static final String COMMANDS = "mlqcz";

  private static final int[] POINTS = {1, 1, 2, 3, 0};

  static String matrix(AffineTransform transform) {
    double[] entries = new double[6];
    transform.getMatrix(entries);
    return Arrays.stream(entries)
        .mapToObj(new SvgNumbers(5)::of)
        .collect(Collectors.joining(" ", "matrix(", ")"));
  }

  public String of(double value) {
    return text(ticks(value));
  }

  /** Steps are short and often repeat; each is between rounded places, so no error builds up. */
  String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] to = new double[6];
    long x = 0;
    long y = 0;
    long startX = 0;
    long startY = 0;
    for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
      int kind = segments.currentSegment(to);
      path.append(COMMANDS.charAt(kind));
      int last = 2 * POINTS[kind] - 1;
      for (int i = 0; i <= last; i++) {
        long step = ticks(to[i]) - (i % 2 == 0 ? x : y);
        path.append(i > 0 && step >= 0 ? " " : "").append(text(step));
      }
      x = last < 0 ? startX : ticks(to[last - 1]);
      y = last < 0 ? startY : ticks(to[last]);
      if (kind == PathIterator.SEG_MOVETO) {
        startX = x;
        startY = y;
      }
    }
    return path.toString();
  }

  private long ticks(double value) {
    return Math.round(value * Math.pow(10, decimals));
  }

  private String text(long ticks) {
    return BigDecimal.valueOf(ticks, decimals).stripTrailingZeros().toPlainString();
  }
}
