package org.groverscope.figure.chart;

/** An immutable column of numbers. */
final class Values {
  private final double[] values;

  private Values(double[] values) {
    this.values = values;
  }

  static Values of(double... values) {
    return new Values(values.clone());
  }

  /** A column that must be as long as this one. */
  Values partner(double[] other) {
    if (other.length != values.length) {
      throw new IllegalArgumentException(
          "A series has " + values.length + " places but " + other.length + " values");
    }
    return of(other);
  }

  int size() {
    return values.length;
  }

  double get(int index) {
    return values[index];
  }
}
