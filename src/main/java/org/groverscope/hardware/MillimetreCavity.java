package org.groverscope.hardware;

import static org.groverscope.hardware.Constants.DRESSING;
import static org.groverscope.hardware.Constants.MILLIMETRE_COUPLING;
import static org.groverscope.hardware.Constants.MILLIMETRE_KAPPA;
import static org.groverscope.hardware.Constants.MILLIMETRE_LINEWIDTH;
import static org.groverscope.hardware.Constants.PULSE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter.Range;

/**
 * Rydberg atoms in a superconducting cavity, whose photon an ancilla atom makes and takes back.
 *
 * @param dressing nε², where ε = g/Δ
 */
public record MillimetreCavity(
    Frequency coupling, Frequency kappa, Frequency linewidth, double dressing, Time pulse)
    implements Cavity {
  /** The paper's η = 4×10⁸, with a pulse that suits the paper's model of six atoms. */
  public static final MillimetreCavity PRESET =
      new MillimetreCavity(
          new Frequency(25e3), new Frequency(1.4), new Frequency(4.4), 0.1, new Time(3e-3));

  public MillimetreCavity {
    MILLIMETRE_COUPLING.check(coupling.hertz());
    MILLIMETRE_KAPPA.check(kappa.hertz());
    MILLIMETRE_LINEWIDTH.check(linewidth.hertz());
    DRESSING.check(dressing);
    PULSE.check(pulse.seconds());
  }

  /** With the dressing that puts the heaviest of n atoms at this detuning. */
  public MillimetreCavity detunedBy(Frequency detuning, int n) {
    double wanted = n * Math.pow(coupling.over(detuning), 2);
    Range allowed = DRESSING.parameter().allowed();
    if (detuning.hertz() < 0 || !allowed.contains(wanted)) {
      throw new InvalidInputException(
          "The least detuning Δ cannot be %s: give a value from %s to %s."
              .formatted(
                  detuning,
                  coupling.times(Math.sqrt(n / allowed.max())),
                  coupling.times(Math.sqrt(n / allowed.min()))));
    }
    return new MillimetreCavity(coupling, kappa, linewidth, wanted, pulse);
  }

  @Override
  public Frequency leastDetuning(int n) {
    return coupling.times(Math.sqrt(n / dressing));
  }

  @Override
  public Map<String, String> otherOptions() {
    return Map.of(Constants.DETUNING.key(), "instead of --dressing");
  }

  @Override
  public Platform withOptions(Map<String, String> texts, int n) {
    Constant typed = Constants.DETUNING;
    Map<String, String> others = new LinkedHashMap<>(texts);
    String detuning = others.remove(typed.key());
    MillimetreCavity amended = (MillimetreCavity) PlatformCodec.amend(this, others);
    if (detuning == null) {
      return amended;
    }
    if (others.containsKey(DRESSING.key())) {
      throw new InvalidInputException(
          "The dressing sets the detuning: give --dressing or --detuning, not both.");
    }
    return amended.detunedBy(
        new Frequency(typed.dimension().parse(detuning, typed.parameter().name())), n);
  }

  @Override
  public List<Step> derivation(int n, double sumSquaredWeights) {
    return CavityFormulas.derivation(this, n);
  }

  @Override
  public List<Assumption> assumptions(int n, double sumSquaredWeights) {
    return CavityFormulas.assumptions(this, n);
  }

  @Override
  public List<Assumption> assumptions(double[] weights, double target) {
    return List.of(CavityFormulas.nextOrder(this, weights, target));
  }

  /** ρ = J_max/(nΓ), as at the end of the paper's Appendix H 2. */
  @Override
  public OperatingPoint operate(int n, double sumSquaredWeights) {
    return OperatingPoint.pulsed(jMax(n), jMax(n).over(linewidth) / n, pulse);
  }

  @Override
  public PlatformType type() {
    return PlatformType.MILLIMETRE;
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        new Setting(MILLIMETRE_COUPLING, coupling.hertz()),
        new Setting(PULSE, pulse.seconds()),
        new Setting(DRESSING, dressing),
        new Setting(MILLIMETRE_KAPPA, kappa.hertz()),
        new Setting(MILLIMETRE_LINEWIDTH, linewidth.hertz()));
  }

  @Override
  public MillimetreCavity withValues(ToDoubleFunction<Constant> values) {
    return new MillimetreCavity(
        new Frequency(values.applyAsDouble(MILLIMETRE_COUPLING)),
        new Frequency(values.applyAsDouble(MILLIMETRE_KAPPA)),
        new Frequency(values.applyAsDouble(MILLIMETRE_LINEWIDTH)),
        values.applyAsDouble(DRESSING),
        new Time(values.applyAsDouble(PULSE)));
  }

  @Override
  public Constant tuning() {
    return PULSE;
  }

  @Override
  public List<Constant> mainConstants() {
    return List.of(MILLIMETRE_COUPLING, PULSE, DRESSING);
  }
}
