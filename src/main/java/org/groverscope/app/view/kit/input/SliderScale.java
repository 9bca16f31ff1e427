package org.groverscope.app.view.kit.input;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.util.Precision;
import org.groverscope.support.Parameter;

/** Where a parameter's values lie along its slider, from 0 to 1. */
record SliderScale(Parameter parameter) {
  private static final int DIGITS = 3;
  private static final double LINEAR_KEY_STEPS = 50;

  double share(double value) {
    Parameter.Range range = parameter.slider();
    return (spaced(range.clamp(value)) - spaced(range.min())) / span();
  }

  /** The value at a place, rounded so that it reads well. */
  double value(double share) {
    Parameter.Range range = parameter.slider();
    if (share <= 0 || share >= 1) {
      // Where there is no upper limit, the far end stands for none at all.
      return share <= 0
          ? range.min()
          : Double.isInfinite(parameter.allowed().max()) ? Double.POSITIVE_INFINITY : range.max();
    }
    double spaced = spaced(range.min()) + share * span();
    return range.clamp(
        switch (parameter.scale()) {
          case INTEGER -> Math.rint(spaced);
          case LINEAR ->
              Precision.round(spaced, DIGITS - 1 - (int) Math.floor(Math.log10(span() / 2)));
          case LOG2 ->
              Math.abs(spaced - Math.rint(spaced)) < 0.04
                  ? Math.pow(2, Math.rint(spaced))
                  : rounded(Math.pow(2, spaced));
          case LOG10 -> rounded(Math.pow(10, spaced));
        });
  }

  /** The value one key press away: the next of evenly spaced stops, in the direction ±1. */
  double next(double value, int direction) {
    double pitch =
        switch (parameter.scale()) {
          case INTEGER -> 1;
          case LINEAR -> span() / LINEAR_KEY_STEPS;
          case LOG2 -> 0.25;
          case LOG10 -> span() > 3 ? 0.125 : 0.025;
        };
    double stop = Math.rint(spaced(parameter.slider().clamp(value)) / pitch) + direction;
    return value((stop * pitch - spaced(parameter.slider().min())) / span());
  }

  private double span() {
    return spaced(parameter.slider().max()) - spaced(parameter.slider().min());
  }

  private double spaced(double value) {
    return switch (parameter.scale()) {
      case INTEGER, LINEAR -> value;
      case LOG2 -> Math.log(value) / Math.log(2);
      case LOG10 -> Math.log10(value);
    };
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(DIGITS)).doubleValue();
  }
}
