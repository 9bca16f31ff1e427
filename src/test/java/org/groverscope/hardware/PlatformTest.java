package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Percentage;
import org.groverscope.hardware.RydbergLevel.Estimated;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter.Range;
import org.groverscope.support.Parameter.Scale;
import org.junit.jupiter.api.Test;

class PlatformTest {
  private static final Percentage FOUR_DIGITS = withinPercentage(0.05);
  private static final Percentage EXACT = withinPercentage(1e-9);

  @Test
  void caesiumGivesThePapersNumbers() {
    Rydberg atoms = Rydberg.PRESET;
    OperatingPoint point = atoms.operate(6, 2);
    assertThat(atoms.detuning(6)).hasToString("38.73 MHz");
    assertThat(atoms.blockade()).hasToString("1.709 GHz");
    assertThat(point.jMax()).hasToString("631.2 kHz");
    assertThat(point.rho()).isCloseTo(1262, FOUR_DIGITS);
    assertThat(point.gamma()).isCloseTo(0.03169, FOUR_DIGITS);
    assertThat(point.query()).hasToString("150 µs");
    assertThat(atoms.with(Constants.SPACING, 0.1).operate(6, 2).jMax()).hasToString("645.5 kHz");
  }

  @Test
  void estimatesLifetimesAndInteractions() {
    Estimated cold = new Estimated(Species.CAESIUM, 80, new Temperature(0));
    assertThat(cold.linewidth().angular().inverse().seconds())
        .isCloseTo(1390e-6, withinPercentage(0.1));
    assertThat(Estimated.of(Species.CAESIUM).linewidth().angular().inverse().seconds())
        .isCloseTo(285e-6, withinPercentage(0.2));
    assertThat(cold.c6()).isEqualTo(new VanDerWaals(7000));
    Estimated rubidium = new Estimated(Species.RUBIDIUM, 60, new Temperature(300));
    assertThat(rubidium.c6().gigahertzMicrometres6())
        .isCloseTo(862.6 * Math.pow(56.86876 / 66.86878, 11), FOUR_DIGITS);
  }

  @Test
  void opticalCavityLosesWhatItsAtomsAbsorb() {
    OpticalCavity cavity = OpticalCavity.PRESET;
    double[] weights = {1, 0.5, 0.25};
    double absorption =
        Programme.of(cavity, weights, 0.875).atoms().stream()
            .mapToDouble(atom -> 6.07e6 * Math.pow(174.2e6 / atom.setting().hertz(), 2))
            .sum();
    OperatingPoint point = cavity.operate(3, 1.3125);
    assertThat(cavity.cooperativity()).isCloseTo(200, FOUR_DIGITS);
    assertThat(point.gamma()).isCloseTo(100 * 150 / (174.2 * 174.2), EXACT);
    assertThat(point.decay()).isCloseTo(absorption / 100e6, EXACT);
  }

  @Test
  void millimetreCavityGivesThePapersNumbers() {
    MillimetreCavity cavity = MillimetreCavity.PRESET;
    assertThat(cavity.cooperativity()).isCloseTo(4.058e8, FOUR_DIGITS);
    assertThat(cavity.operate(9, 3).rho()).isCloseTo(1797.0 / 27, FOUR_DIGITS);
  }

  @Test
  void theProgrammedLightGivesEachAtomItsWeight() {
    Programme programme = Programme.of(Rydberg.PRESET, new double[] {1, 0.25, 0.75}, 1);
    double detuning = Rydberg.PRESET.detuning(3).hertz();
    double shifted = detuning + Rydberg.PRESET.blockade().hertz();
    for (Programme.Atom atom : programme.atoms()) {
      double shift = Math.pow(atom.setting().hertz(), 2) / 4 * (1 / detuning - 1 / shifted);
      assertThat(atom.coupling().hertz()).isCloseTo(shift, EXACT);
    }
    assertThat(programme.drive()).isEqualTo(programme.atoms().get(0).coupling());
  }

  @Property(tries = 200, seed = "3")
  void anyPlatformSurvivesItsFileAndOperates(
      @ForAll PlatformType type, @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int n) {
    Platform platform = random(type, new Random(seed));
    assertThat(PlatformCodec.read(PlatformCodec.write(platform))).isEqualTo(platform);
    OperatingPoint point = platform.operate(n, n / 3.0);
    assertThat(point.gamma()).isPositive().isFinite();
    assertThat(point.rho()).isPositive().isFinite();
    assertThat(Assumptions.of(platform, n, n / 3.0)).allMatch(each -> !each.reason().isEmpty());
    assertThat(Derivation.of(platform, n, n / 3.0))
        .allSatisfy(step -> assertThat(step.tex()).matches("\\p{ASCII}+"));
  }

  @Property(tries = 30, seed = "4")
  void tuningReachesAStepWidth(
      @ForAll PlatformType type, @ForAll @IntRange(min = 1, max = 60) int n) {
    assertThat(type.preset().tunedTo(0.125, n).operate(n, 1).gamma()).isCloseTo(0.125, EXACT);
  }

  @Test
  void aFileMayLeaveOutWhatThePresetHas() {
    assertThat(PlatformCodec.read(Map.of("type", "rydberg", "species", "Rb", "principal", "60")))
        .isEqualTo(
            Rydberg.PRESET.withLevel(new Estimated(Species.RUBIDIUM, 60, new Temperature(300))));
    assertThat(PlatformCodec.write(Rydberg.PRESET)).containsEntry("pulse", "50 µs");
  }

  @Test
  void badConstantsAreRefusedByName() {
    refuses(Map.of("rabi", "1 MHz"), "no \"type\"");
    refuses(Map.of("type", "ion"), "\"ion\"");
    refuses(Map.of("type", "cavity", "rabi", "1 MHz"), "no constant \"rabi\"");
    refuses(Map.of("type", "rydberg", "rabi", "-1 MHz"), "cannot be −1 MHz");
    refuses(Map.of("type", "rydberg", "principal", "60.5"), "whole number");
    refuses(Map.of("type", "rydberg", "species", "Sr"), "Cs or Rb");
    refuses(Map.of("type", "rydberg", "species", "Cs", "linewidth", "1 kHz"), "two ways");
  }

  private static void refuses(Map<String, String> texts, String message) {
    assertThatThrownBy(() -> PlatformCodec.read(texts))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static Platform random(PlatformType type, Random random) {
    Platform platform = type.preset();
    if (platform instanceof Rydberg atoms && random.nextBoolean()) {
      platform = atoms.withLevel(Estimated.of(List.of(Species.values()).get(random.nextInt(2))));
    }
    return platform.withValues(
        constant -> {
          Range range = constant.parameter().allowed();
          double low = Math.max(range.min(), 1e-9);
          double value = range.clamp(low * Math.pow(range.max() / low, random.nextDouble()));
          return constant.parameter().scale() == Scale.INTEGER ? Math.rint(value) : value;
        });
  }
}
