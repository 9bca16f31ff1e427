package org.groverscope.ensemble.map;

import org.groverscope.support.Parameter;
import org.groverscope.support.Parameter.Scale;

/**
 * The cells along one side of a map. On a logarithmic scale, all four numbers are exponents.
 *
 * @param landmark a place worth looking at first
 */
record CellSpacing(Scale scale, double first, double last, double stride, double landmark) {
  private static final int LINEAR_STRIDES = 10;

  static CellSpacing whole(int first, int last, int landmark) {
    return new CellSpacing(Scale.INTEGER, first, last, 1, landmark);
  }

  static CellSpacing ofSlider(Parameter parameter) {
    Scale scale = parameter.scale();
    double first = exponent(scale, parameter.slider().min());
    double last = exponent(scale, parameter.slider().max());
    double stride =
        switch (scale) {
          case INTEGER, LOG2 -> 1;
          case LOG10 -> 0.5;
          case LINEAR -> (last - first) / LINEAR_STRIDES;
        };
    return new CellSpacing(scale, first, last, stride, first + (last - first) / 5);
  }

  int cells() {
    return (int) Math.round((last - first) / stride) + 1;
  }

  /** The value at a place counted in cells: whole numbers are centres, and halves are edges. */
  double at(double index) {
    double even = first + index * stride;
    return switch (scale) {
      case INTEGER, LINEAR -> even;
      case LOG2 -> Math.pow(2, even);
      case LOG10 -> Math.pow(10, even);
    };
  }

  double landmarkValue() {
    return at((landmark - first) / stride);
  }

  private static double exponent(Scale scale, double value) {
    return switch (scale) {
      case INTEGER, LINEAR -> value;
      case LOG2 -> Math.log(value) / Math.log(2);
      case LOG10 -> Math.log10(value);
    };
  }
}
