package org.groverscope.hardware;

import static org.groverscope.hardware.Constants.DRESSING;
import static org.groverscope.hardware.Constants.PULSE;
import static org.groverscope.hardware.Constants.RABI;
import static org.groverscope.hardware.Constants.SPACING;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A central spin: Rydberg-dressed atoms round an ancilla atom.
 *
 * @param dressing nε², where ε = Ω/2Δ_s
 */
public record Rydberg(
    Frequency rabi, double dressing, Length spacing, Time pulse, RydbergLevel level)
    implements Platform {
  /** The paper's caesium 80P₃/₂. */
  public static final Rydberg PRESET =
      new Rydberg(
          new Frequency(10e6),
          0.1,
          new Length(4),
          new Time(50e-6),
          new RydbergLevel.Entered(new VanDerWaals(7000), new Frequency(500)));

  public Rydberg {
    RABI.check(rabi.hertz());
    DRESSING.check(dressing);
    SPACING.check(spacing.micrometres());
    PULSE.check(pulse.seconds());
  }

  public Rydberg withLevel(RydbergLevel other) {
    return new Rydberg(rabi, dressing, spacing, pulse, other);
  }

  /** The dressing amplitude ε. */
  public double epsilon(int n) {
    return Math.sqrt(dressing / n);
  }

  /** The dressing laser's detuning Δ_s = Ω/2ε. */
  public Frequency detuning(int n) {
    return rabi.times(0.5 / epsilon(n));
  }

  /** The shift V = C₆/r₀⁶ of an atom's Rydberg level while the ancilla is excited. */
  public Frequency blockade() {
    return level.c6().shiftAt(spacing);
  }

  @Override
  public OperatingPoint operate(int n, double sumSquaredWeights) {
    // (Ω²/4)(1/Δ_s − 1/(Δ_s + V)), in a form that does not cancel at small V.
    Frequency jMax = rabi.times(0.5 * epsilon(n) / (1 + detuning(n).over(blockade())));
    return OperatingPoint.pulsed(jMax, jMax.over(level.linewidth()), pulse);
  }

  @Override
  public PlatformType type() {
    return PlatformType.RYDBERG;
  }

  @Override
  public List<Setting> settings() {
    Stream<Setting> own =
        Stream.of(
            new Setting(RABI, rabi.hertz()),
            new Setting(PULSE, pulse.seconds()),
            new Setting(DRESSING, dressing),
            new Setting(SPACING, spacing.micrometres()));
    return Stream.concat(own, level.settings().stream()).toList();
  }

  @Override
  public Rydberg withValues(ToDoubleFunction<Constant> values) {
    return new Rydberg(
        new Frequency(values.applyAsDouble(RABI)),
        values.applyAsDouble(DRESSING),
        new Length(values.applyAsDouble(SPACING)),
        new Time(values.applyAsDouble(PULSE)),
        level.withValues(values));
  }

  @Override
  public Constant tuning() {
    return PULSE;
  }

  @Override
  public List<Constant> mainConstants() {
    return List.of(RABI, PULSE, DRESSING);
  }
}
