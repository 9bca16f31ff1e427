package org.groverscope.figure.run;

import org.groverscope.problem.Problem;
import org.groverscope.scenario.DecimalScale;
import org.groverscope.support.Notation;

/** A subset on the scale: against the other weights, or against the target. */
record Weighing(Problem problem, DecimalScale scale, long subset) {
  private static final double LEAST_TILT = 0.035;
  private static final double MOST_TILT = 0.16;

  /** Longer numbers are rounded on the scale; the verdict is still exact. */
  private static final int LONGEST = 8;

  boolean holds(int weight) {
    return (subset >> weight & 1) == 1;
  }

  long left() {
    return problem.weightOf(subset);
  }

  long right() {
    return problem.target().orElseGet(() -> problem.total() - left());
  }

  /** In radians, positive when the left pan sinks. The least difference still shows. */
  double tilt() {
    double difference = (double) (left() - right());
    return Math.signum(difference)
        * (LEAST_TILT
            + (MOST_TILT - LEAST_TILT)
                * Math.tanh(4 * Math.abs(difference) / (double) problem.total()));
  }

  String verdict() {
    if (left() == right()) {
      return "Balanced";
    }
    return (left() > right() ? "Left" : "Right")
        + " is heavier by "
        + written(Math.abs(left() - right()));
  }

  /** A whole number of the problem, as the user typed such numbers. */
  String written(long whole) {
    String exact = scale.typed(whole).stripTrailingZeros().toPlainString();
    double value = scale.typed(whole).doubleValue();
    int power = (int) Math.floor(Math.log10(value));
    return exact.length() <= LONGEST
        ? exact
        : Notation.fixed(value / Math.pow(10, power), 2) + "×" + Notation.power(10, power);
  }
}
