package org.groverscope.hardware;

/** A duration. */
public record Time(double seconds) {
  public Time times(double factor) {
    return new Time(seconds * factor);
  }

  @Override
  public String toString() {
    return Dimension.TIME.format(seconds);
  }
}
