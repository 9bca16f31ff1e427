package org.groverscope.hardware;

/** A van der Waals coefficient C₆/2π, in GHz·µm⁶. */
public record VanDerWaals(double gigahertzMicrometres6) {
  /** The pair's energy shift V = C₆/r⁶. */
  public Frequency shiftAt(Length distance) {
    return new Frequency(1e9 * gigahertzMicrometres6 / Math.pow(distance.micrometres(), 6));
  }
}
