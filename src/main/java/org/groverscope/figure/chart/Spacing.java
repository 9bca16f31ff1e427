package org.groverscope.figure.chart;

/**
 * How values are spread along an axis.
 *
 * @param linearWithin for a symmetric-log axis, the distance from zero at which it turns
 *     logarithmic
 */
record Spacing(Kind kind, double linearWithin) {
  enum Kind {
    LINEAR,
    INTEGER,
    PHASE,
    LOG2,
    LOG10,
    SYMMETRIC_LOG
  }

  boolean isLog() {
    return kind == Kind.LOG2 || kind == Kind.LOG10;
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!isLog() || value > 0);
  }

  /** The value in units that are evenly spread. On a log axis, zero and below are at −∞. */
  double forward(double value) {
    return switch (kind) {
      case LINEAR, INTEGER, PHASE -> value;
      case LOG2, LOG10 -> Math.log(Math.max(0, value));
      case SYMMETRIC_LOG -> asinh(value / linearWithin);
    };
  }

  double inverse(double even) {
    return switch (kind) {
      case LINEAR, INTEGER, PHASE -> even;
      case LOG2, LOG10 -> Math.exp(even);
      case SYMMETRIC_LOG -> Math.sinh(even) * linearWithin;
    };
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
  }
}
