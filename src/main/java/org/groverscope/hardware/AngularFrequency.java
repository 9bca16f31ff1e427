package org.groverscope.hardware;

/** An angular frequency ω or a decay rate. Only this kind of frequency multiplies a time. */
public record AngularFrequency(double radiansPerSecond) {
  public Frequency ordinary() {
    return new Frequency(radiansPerSecond / (2 * Math.PI));
  }

  /** ωt: a phase in radians, or an expected number of decays. */
  public double times(Time time) {
    return radiansPerSecond * time.seconds();
  }

  /** 1/ω: for a decay rate, the lifetime. */
  public Time inverse() {
    return new Time(1 / radiansPerSecond);
  }
}
