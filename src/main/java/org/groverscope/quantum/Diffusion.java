package org.groverscope.quantum;

import org.groverscope.support.InvalidInputException;

/** The operator V that follows each query. */
public sealed interface Diffusion {
  /** The most weights where all 2^n amplitudes are needed. */
  int MAX_DENSE_SIZE = 20;

  Diffusion IDEAL = new Ideal();

  /** Inversion about the mean: c → 2·mean(c) − c. */
  record Ideal() implements Diffusion {}

  /** H R H, where R is an oracle of its own step width γ_d on the number of 1 bits. */
  record Generalized(double gamma) implements Diffusion {}

  /** A global field, exp(−i(π/n)Σσ_x). */
  record Transverse() implements Diffusion {}

  /** Whether states of equal s can come to differ, so that levels do not suffice. */
  default boolean isDense() {
    return !(this instanceof Ideal);
  }

  /** Refuses a problem that is too large for this diffusion. */
  default void checkSize(int size) {
    if (isDense() && size > MAX_DENSE_SIZE) {
      throw new InvalidInputException(
          ("This diffusion needs all 2ⁿ amplitudes and works up to %s weights; here are %s."
                  + " Use fewer, or the ideal diffusion.")
              .formatted(MAX_DENSE_SIZE, size));
    }
  }
}
