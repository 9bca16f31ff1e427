package org.groverscope.ensemble.map;

/** The two settings that a map spans. */
public enum Plane {
  /** Instances with a perfect partition. */
  SIZE_AND_DEPTH(Variable.SIZE, Variable.BIT_DEPTH),
  /** Real-valued weights, and the least |S_z| for a solution. */
  SIZE_AND_RESOLUTION(Variable.SIZE, Variable.RESOLUTION),
  /** At one n = k. */
  WIDTH_AND_DECAY(Variable.STEP_WIDTH, Variable.DECAY),
  /** At one n = k. */
  WIDTH_AND_ERROR(Variable.STEP_WIDTH, Variable.COUPLING_ERROR);

  private final Variable across;
  private final Variable up;

  Plane(Variable across, Variable up) {
    this.across = across;
    this.up = up;
  }

  public Variable across() {
    return across;
  }

  public Variable up() {
    return up;
  }

  public boolean spansSize() {
    return across == Variable.SIZE;
  }

  public boolean takesDecay() {
    return this != WIDTH_AND_DECAY;
  }

  /** Real-valued weights have no least significant bit to measure an error in. */
  public boolean takesCouplingError() {
    return this == SIZE_AND_DEPTH || this == WIDTH_AND_DECAY;
  }
}
