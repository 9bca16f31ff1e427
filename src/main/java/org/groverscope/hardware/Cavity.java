package org.groverscope.hardware;

/** A central boson: atoms that share one cavity mode. Linewidths are full widths. */
public sealed interface Cavity extends Platform permits OpticalCavity, MillimetreCavity {
  Frequency coupling();

  Frequency kappa();

  Frequency linewidth();

  /** The detuning of an atom of weight 1, when there are n atoms. */
  Frequency leastDetuning(int n);

  /** η = 4g²/(κΓ). */
  default double cooperativity() {
    return 4 * coupling().over(kappa()) * coupling().over(linewidth());
  }

  /** The dispersive shift J_max = g²/Δ. */
  default Frequency jMax(int n) {
    return coupling().times(coupling().over(leastDetuning(n)));
  }
}
