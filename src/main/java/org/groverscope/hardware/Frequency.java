package org.groverscope.hardware;

/** An ordinary frequency f = ω/2π: what people enter and read. */
public record Frequency(double hertz) {
  public AngularFrequency angular() {
    return new AngularFrequency(2 * Math.PI * hertz);
  }

  public Frequency times(double factor) {
    return new Frequency(hertz * factor);
  }

  /** The ratio to another frequency, in which the 2π cancels. */
  public double over(Frequency other) {
    return hertz / other.hertz;
  }

  @Override
  public String toString() {
    return Dimension.FREQUENCY.format(hertz);
  }
}
