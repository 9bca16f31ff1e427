package org.groverscope.hardware.dressed;

/** A number for each basis state. Bit i of a subset, x_i, is 1 where atom i is in |1⟩. */
public sealed interface SpinFunction permits Tabulated, Pairwise {
  double at(long subset);

  /**
   * The least-squares fit by single atoms and pairs, over states in which atom i is in |1⟩ with the
   * chance p_i.
   */
  Expansion about(double[] chances);
}
