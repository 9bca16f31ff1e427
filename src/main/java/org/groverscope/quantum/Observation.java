package org.groverscope.quantum;

/**
 * What is read from a state. Decay is never renormalised.
 *
 * <p>With a = ⟨A|ψ⟩ and b = ⟨B|ψ⟩ from Eqs. (6) and (7), the Bloch vector is x + iy = 2·conj(a)·b
 * and z = |a|² − |b|². Without a solution there is no |A⟩, and its three components are NaN.
 *
 * @param success the chance of measuring a solution, loss included
 * @param norm ⟨ψ|ψ⟩, the chance that nothing was lost
 */
public record Observation(double success, double norm, double x, double y, double z) {
  /** The Bloch vector's length: the probability that is still in the A/B plane. */
  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
