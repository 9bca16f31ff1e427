package org.groverscope.quantum;

import org.apache.commons.math3.complex.Complex;

/**
 * An oracle that is given state by state, for hardware whose phases do not follow from S_z alone.
 */
@FunctionalInterface
public interface StateOracle {
  /**
   * What a query multiplies the amplitude of a subset by.
   *
   * @param flipped whether the echo has flipped the spins; this need not give the conjugate
   */
  Complex phasor(long subset, boolean flipped);
}
