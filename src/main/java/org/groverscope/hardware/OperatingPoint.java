package org.groverscope.hardware;

/**
 * What the algorithm sees of an apparatus.
 *
 * @param gamma the step width
 * @param rho the interaction-to-decay ratio
 * @param jMax the coupling of a weight w = 1
 * @param query how long one oracle query lasts
 */
public record OperatingPoint(double gamma, double rho, Frequency jMax, Time query) {
  /** The point of an ancilla driven by a sech pulse: γ = 2π/(J_max·τ), as under Eq. H6. */
  static OperatingPoint pulsed(Frequency jMax, double rho, Time pulse) {
    double gamma = 2 * Math.PI / jMax.angular().times(pulse);
    return new OperatingPoint(gamma, rho, jMax, pulse.times(SechPulse.WINDOW));
  }

  public double jMaxHz() {
    return jMax.hertz();
  }

  public double querySeconds() {
    return query.seconds();
  }

  /** The decay per query, r = 1/(ργ): the paper's Eq. G7. */
  public double decay() {
    return 1 / (rho * gamma);
  }

  /** The chance that a resonant query loses nothing, ((1 − r)/(1 + r))²: the square of Eq. H12. */
  public double resonantSurvival() {
    double amplitude = (1 - decay()) / (1 + decay());
    return amplitude * amplitude;
  }
}
