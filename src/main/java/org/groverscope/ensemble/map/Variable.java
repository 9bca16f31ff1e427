package org.groverscope.ensemble.map;

import org.groverscope.support.Notation;

/**
 * A setting that runs along one side of a map. Its cells are even in value, or in its logarithm.
 */
public enum Variable {
  SIZE("number of weights", "n"),
  BIT_DEPTH("bit depth", "k"),
  /** k_eff = −log₂γ. */
  RESOLUTION("oracle resolution", "k_{eff}"),
  STEP_WIDTH("step width", "γ"),
  DECAY("interaction-to-decay ratio", "ρ"),
  COUPLING_ERROR("coupling error in bits", "δ");

  /** Up to this size, cells are quick enough for two step widths an octave. */
  private static final int FINE_SIZE = 12;

  private static final int LEAST = 3;

  private final String noun;
  private final String symbol;

  Variable(String noun, String symbol) {
    this.noun = noun;
    this.symbol = symbol;
  }

  /** In markup. */
  public String symbol() {
    return symbol;
  }

  public String label() {
    return noun + " " + symbol;
  }

  /** "k = 12" or "γ = 2⁻⁸". */
  public String equalTo(double value) {
    return symbol + " = " + (this == DECAY ? Notation.number(value, 2) : Notation.binary(value));
  }

  /** The value at a place counted in cells: whole numbers are centres, and halves are edges. */
  double at(MapPlan plan, double index) {
    return switch (this) {
      case SIZE, BIT_DEPTH -> LEAST + index;
      case RESOLUTION -> 1 + index;
      case STEP_WIDTH -> Math.pow(2, index / perOctave(plan) - plan.size() - 2);
      case DECAY -> Math.pow(10, 1 + index / 2);
      case COUPLING_ERROR -> Math.pow(2, index - 9);
    };
  }

  int cells(MapPlan plan) {
    return switch (this) {
      case SIZE, BIT_DEPTH -> plan.largest() - LEAST + 1;
      case RESOLUTION -> plan.largest() + 1;
      case STEP_WIDTH -> (plan.size() + 2) * perOctave(plan) + 1;
      case DECAY -> 15;
      case COUPLING_ERROR -> 12;
    };
  }

  private static int perOctave(MapPlan plan) {
    return plan.size() <= FINE_SIZE ? 2 : 1;
  }
}
