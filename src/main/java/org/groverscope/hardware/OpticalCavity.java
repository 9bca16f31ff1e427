package org.groverscope.hardware;

import static org.groverscope.hardware.Constants.DETUNING;
import static org.groverscope.hardware.Constants.OPTICAL_COUPLING;
import static org.groverscope.hardware.Constants.OPTICAL_KAPPA;
import static org.groverscope.hardware.Constants.OPTICAL_LINEWIDTH;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groverscope.support.Notation;

/** A one-sided optical cavity. A query is one photon, reflected from it and detected. */
public record OpticalCavity(
    Frequency coupling, Frequency kappa, Frequency linewidth, Frequency detuning)
    implements Cavity {
  /** The paper's η ≈ 200, at a detuning near the best one-cycle gain for six atoms. */
  public static final OpticalCavity PRESET =
      new OpticalCavity(
          new Frequency(174.2e6),
          new Frequency(100e6),
          new Frequency(6.07e6),
          new Frequency(150e6));

  /** A query must last t ≫ 1/Δω ≫ 1/κ; each ≫ is taken as a factor of ten. */
  static final int LIFETIMES_PER_QUERY = 100;

  public OpticalCavity {
    OPTICAL_COUPLING.check(coupling.hertz());
    OPTICAL_KAPPA.check(kappa.hertz());
    OPTICAL_LINEWIDTH.check(linewidth.hertz());
    DETUNING.check(detuning.hertz());
  }

  @Override
  public Frequency leastDetuning(int n) {
    return detuning;
  }

  @Override
  public List<Step> derivation(int n, double sumSquaredWeights) {
    return CavityFormulas.derivation(this, n, sumSquaredWeights);
  }

  @Override
  public List<Assumption> assumptions(int n, double sumSquaredWeights) {
    return CavityFormulas.assumptions(this, n, sumSquaredWeights);
  }

  @Override
  public List<Assumption> assumptions(double[] weights, double target) {
    return List.of(CavityFormulas.nextOrder(this, weights, target));
  }

  /** γ = κ/J_max, and r = 4Σw_i²/(ηγ²) is the paper's Eq. H18. */
  @Override
  public OperatingPoint operate(int n, double sumSquaredWeights) {
    double gamma = kappa.over(jMax(n));
    double decay = 4 * sumSquaredWeights / (cooperativity() * gamma * gamma);
    Time query = kappa.angular().inverse().times(LIFETIMES_PER_QUERY);
    return new OperatingPoint(gamma, 1 / (decay * gamma), jMax(n), query);
  }

  @Override
  public String quality(OperatingPoint point) {
    return "η = " + Notation.number(cooperativity());
  }

  @Override
  public PlatformType type() {
    return PlatformType.OPTICAL;
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        new Setting(DETUNING, detuning.hertz()),
        new Setting(OPTICAL_COUPLING, coupling.hertz()),
        new Setting(OPTICAL_KAPPA, kappa.hertz()),
        new Setting(OPTICAL_LINEWIDTH, linewidth.hertz()));
  }

  @Override
  public OpticalCavity withValues(ToDoubleFunction<Constant> values) {
    return new OpticalCavity(
        new Frequency(values.applyAsDouble(OPTICAL_COUPLING)),
        new Frequency(values.applyAsDouble(OPTICAL_KAPPA)),
        new Frequency(values.applyAsDouble(OPTICAL_LINEWIDTH)),
        new Frequency(values.applyAsDouble(DETUNING)));
  }

  @Override
  public Constant tuning() {
    return DETUNING;
  }

  @Override
  public List<Constant> mainConstants() {
    return List.of(DETUNING, OPTICAL_COUPLING, OPTICAL_KAPPA);
  }
}
