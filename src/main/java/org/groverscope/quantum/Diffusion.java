package org.groverscope.quantum;

import org.groverscope.support.InvalidInputException;

/** The operator V that follows each query. */
public sealed interface Diffusion {
  /** The most weights where all 2^n amplitudes are needed. */
  int MAX_DENSE_SIZE = 20;

  Diffusion IDEAL = new Ideal();

  /** Whether states of equal s can come to differ, so that levels do not suffice. */
  boolean isDense();

  /** Refuses a problem that is too large for this diffusion. */
  void checkSize(int size);

  /** Inversion about the mean: c → 2·mean(c) − c. */
  record Ideal() implements Diffusion {
    @Override
    public boolean isDense() {
      return false;
    }

    @Override
    public void checkSize(int size) {}
  }

  /** H R H, where R is an oracle of its own step width γ_d on the number of 1 bits. */
  record Generalized(double gamma) implements Dense {}

  /** A global field, exp(−i(π/n)Σσ_x). */
  record Transverse() implements Dense {}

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
