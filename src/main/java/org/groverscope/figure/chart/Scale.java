package org.groverscope.figure.chart;

import java.util.Optional;
import org.groverscope.support.Parameter;

/** An axis with its range settled: the map between values and shares of its length. */
final class Scale {
  /** Ranges are kept inside ±this, and wider than its inverse, so that no arithmetic overflows. */
  private static final double LARGEST = 1e300;

  private final Axis axis;
  private final double min;
  private final double max;
  private final double origin;
  private final double span;

  Scale(Axis axis, double from, double to) {
    Spacing spacing = axis.spacing();
    double low = Math.max(spacing.isLog() ? 1 / LARGEST : -LARGEST, Math.min(from, LARGEST / 2));
    double narrowest = Math.max(1e-11 * Math.abs(low), 1 / LARGEST);
    this.axis = axis;
    this.min = low;
    this.max = Math.max(low + narrowest, Math.min(to, LARGEST));
    this.origin = spacing.forward(min);
    this.span = spacing.forward(max) - origin;
  }

  Axis axis() {
    return axis;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /** The part of it that lies in the range; the whole of it, if no part does. */
  Scale within(Optional<Parameter.Range> range) {
    double from = Math.max(min, range.map(Parameter.Range::min).orElse(min));
    double to = Math.min(max, range.map(Parameter.Range::max).orElse(max));
    return from < to && (from > min || to < max) ? new Scale(axis, from, to) : this;
  }

  /** 0 at the low end and 1 at the high end. */
  double share(double value) {
    return (axis.spacing().forward(value) - origin) / span;
  }

  double value(double share) {
    return axis.spacing().inverse(origin + share * span);
  }

  boolean contains(double value) {
    return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
  }
}
