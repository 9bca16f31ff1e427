package org.groverscope.figure.chart;

/** Collects the least and the greatest value that an axis has to show. */
final class Extent {
  private static final double MARGIN = 0.045;

  private final Spacing spacing;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private boolean roomy;
  private boolean flush;

  Extent(Spacing spacing) {
    this.spacing = spacing;
  }

  Extent add(double value) {
    if (spacing.canShow(value)) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    return this;
  }

  Extent add(double[] values) {
    for (double value : values) {
      add(value);
    }
    return this;
  }

  /** Asks for a little room beyond the data. */
  void leaveRoom() {
    roomy = true;
  }

  /** Insists that the axis ends where the data does. */
  void keepFlush() {
    flush = true;
  }

  /** The room to leave at each end, as a share of the range. */
  double margin() {
    return roomy && !flush ? MARGIN : 0;
  }

  double min() {
    return min <= max ? min : spacing.isLog() ? 1 : 0;
  }

  double max() {
    return min <= max ? max : spacing.isLog() ? 10 : 1;
  }
}
