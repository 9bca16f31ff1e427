package org.groverscope.figure.chart;

import java.util.Optional;
import org.groverscope.support.Parameter.Range;

/**
 * The part of a chart that is zoomed into, in the units of its horizontal axis and its left-hand
 * one. An axis with no range is shown whole.
 */
public record Viewport(Optional<Range> x, Optional<Range> y) {
  public static final Viewport WHOLE = new Viewport(Optional.empty(), Optional.empty());

  public static Viewport ofX(double from, double to) {
    return WHOLE.withX(Optional.of(new Range(from, to)));
  }

  public Viewport withX(Optional<Range> range) {
    return new Viewport(range, y);
  }

  public Viewport withY(Optional<Range> range) {
    return new Viewport(x, range);
  }

  public boolean isWhole() {
    return x.isEmpty() && y.isEmpty();
  }
}
