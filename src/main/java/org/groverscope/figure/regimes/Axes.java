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
    String label = variable.label() + (variable == Variable.RESOLUTION ? " = −log_2γ" : "");
    return switch (variable.scale()) {
      case INTEGER -> Axis.integer(label);
      case LINEAR -> Axis.linear(label);
      case LOG2 -> Axis.log2(label);
      case LOG10 -> Axis.log10(label);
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
}
