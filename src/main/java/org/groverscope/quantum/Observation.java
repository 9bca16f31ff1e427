package org.groverscope.quantum;

import org.apache.commons.math3.complex.Complex;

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
  /** From Σ share·√N·c over the solutions and over the others, and the solutions' share. */
  static Observation of(
      double success, double norm, Complex solutionSum, Complex otherSum, double solutionShare) {
    if (solutionShare == 0) {
      return new Observation(0, norm, Double.NaN, Double.NaN, Double.NaN);
    }
    double toA = 1 / Math.sqrt(solutionShare);
    double toB = solutionShare < 1 ? 1 / Math.sqrt(1 - solutionShare) : 0;
    double aRe = toA * solutionSum.getReal();
    double aIm = toA * solutionSum.getImaginary();
    double bRe = toB * otherSum.getReal();
    double bIm = toB * otherSum.getImaginary();
    // Rounding must not take a probability past its ends, and 0.0 + turns −0.0 into 0.0.
    return new Observation(
        Math.max(0, Math.min(1, success)),
        Math.max(0, Math.min(1, norm)),
        0.0 + 2 * (aRe * bRe + aIm * bIm),
        0.0 + 2 * (aRe * bIm - aIm * bRe),
        aRe * aRe + aIm * aIm - bRe * bRe - bIm * bIm);
  }

  /** The Bloch vector's length: the probability that is still in the A/B plane. */
  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
