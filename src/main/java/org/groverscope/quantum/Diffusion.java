package org.groverscope.quantum;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.support.InvalidInputException;

/**
 * The operator V that follows each query. A new one is a record here, and a {@code DiffusionKind}.
 */
public sealed interface Diffusion {
  /** The most weights where all 2^n amplitudes are needed. */
  int MAX_DENSE_SIZE = 20;

  Diffusion IDEAL = new Ideal();

  /** Whether states of equal s can come to differ, so that levels do not suffice. */
  boolean isDense();

  /**
   * Refuses a problem that is too large for this diffusion.
   *
   * @throws InvalidInputException if it is
   */
  void checkSize(int size);

  /**
   * Every diffusion is H·R·H, as in Eq. (B1), where R depends only on how many bits are 1. This is
   * R there, on n qubits.
   *
   * @param rho the oracle's ρ, infinite without decay
   * @param flipped whether the echo has reversed this cycle's query
   */
  Complex factor(int ones, int size, double rho, boolean flipped);

  /** About how many times the ideal diffusion's steps a search takes to its peak. */
  double delay();

  /** Inversion about the mean: c → 2·mean(c) − c, whose R is Eq. (B2). */
  record Ideal() implements Diffusion {
    @Override
    public boolean isDense() {
      return false;
    }

    @Override
    public void checkSize(int size) {}

    @Override
    public Complex factor(int ones, int size, double rho, boolean flipped) {
      return new Complex(ones == 0 ? 1 : -1);
    }

    @Override
    public double delay() {
      return 1;
    }
  }

  /** R is an oracle of its own step width γ_d on the number of 1 bits: Appendix B of the paper. */
  record Generalized(double gamma) implements Dense {
    @Override
    public Complex factor(int ones, int size, double rho, boolean flipped) {
      Complex factor = new Oracle.Generalized(gamma, rho).phasor(-ones, false).negate();
      return flipped ? factor.conjugate() : factor;
    }

    @Override
    public double delay() {
      return 1;
    }
  }

  /** A global field, exp(−i(π/n)Σσ_x). H turns Σσ_x into Σσ_z, which is n less twice the ones. */
  record Transverse() implements Dense {
    @Override
    public Complex factor(int ones, int size, double rho, boolean flipped) {
      return ComplexUtils.polar2Complex(1, Math.PI / size * (2 * ones - size));
    }

    @Override
    public double delay() {
      return 2.5;
    }
  }

  /** One that needs all 2^n amplitudes. */
  sealed interface Dense extends Diffusion {
    @Override
    default boolean isDense() {
      return true;
    }

    @Override
    default void checkSize(int size) {
      if (size > MAX_DENSE_SIZE) {
        throw new InvalidInputException(
            ("This diffusion needs all 2ⁿ amplitudes and works up to %s weights; here are %s."
                    + " Use fewer, or the ideal diffusion.")
                .formatted(MAX_DENSE_SIZE, size));
      }
    }
  }
}
