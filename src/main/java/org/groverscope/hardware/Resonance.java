package org.groverscope.hardware;

import org.apache.commons.math3.complex.Complex;

/**
 * The ancilla's line as a query sees it. For a driven cavity the width is κ; a sech pulse gives the
 * same response with a width of 2π/τ.
 *
 * @param width the full width of the phase step, γ·J_max
 * @param loss the ancilla's loss rate Γ_a
 */
public record Resonance(Frequency width, Frequency loss) {
  public static Resonance of(OperatingPoint point) {
    Frequency width = point.jMax().times(point.gamma());
    return new Resonance(width, width.times(point.decay()));
  }

  /**
   * χ = −(κ/2 + iδ′)/(κ/2 − iδ′), with δ′ = δ + iΓ_a/2 and δ the drive's detuning from the line:
   * the paper's Eqs. H10 and H11.
   */
  public Complex response(Frequency detuning) {
    Complex shifted = Complex.I.multiply(new Complex(detuning.hertz(), loss.hertz() / 2));
    Complex half = new Complex(width.hertz() / 2);
    return half.add(shifted).divide(half.subtract(shifted)).negate();
  }
}
