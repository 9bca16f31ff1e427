package org.groverscope.figure.regimes;

import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.Variable;
import org.groverscope.figure.chart.Axis;

/** The axes that a map and its cuts share. */
final class Axes {
  /** A search this much worse than guessing has failed, and how badly is of no interest. */
  private static final double LEAST_SPEEDUP = 0.1;

  private Axes() {}

  static Axis of(Variable variable) {
    return switch (variable) {
      case SIZE, BIT_DEPTH -> Axis.integer(variable.label());
      case RESOLUTION -> Axis.integer(variable.label() + " = −log_2γ");
      case STEP_WIDTH, COUPLING_ERROR -> Axis.log2(variable.label());
      case DECAY -> Axis.log10(variable.label());
    };
  }

  /** An axis for a quantity whose least plotted value is given. */
  static Axis of(Quantity quantity, String label, double least) {
    return switch (quantity) {
      case SUCCESS -> Axis.linear(label).range(0, 1);
      case SPEEDUP ->
          least < LEAST_SPEEDUP ? Axis.log10(label).from(LEAST_SPEEDUP) : Axis.log10(label);
      case STEPS, SOLUTIONS -> Axis.log10(label);
    };
  }

  static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
