package org.groverscope.quantum;

import java.util.OptionalLong;

/** The result of one measurement. */
public sealed interface Outcome {
  /** The ancilla decayed, or its photon was lost: the run gives no answer. */
  record Lost() implements Outcome {}

  /**
   * A basis state was found.
   *
   * @param subset which one; empty where it was not asked for, or there are no weights
   */
  record Found(boolean solution, double imbalance, OptionalLong subset) implements Outcome {}
}
