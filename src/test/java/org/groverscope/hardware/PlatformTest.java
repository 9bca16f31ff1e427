package org.groverscope.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.assertj.core.data.Percentage;
import org.groverscope.hardware.RydbergLevel.Estimated;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.hardware.dressed.SpinFunction;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter.Range;
import org.groverscope.support.Parameter.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    Programme programme = Programme.of(Rydberg.PRESET, new double[] {0.8, 0.2, 0.6}, 0.8);
    double jMax = Rydberg.PRESET.operate(3, 1).jMaxHz();
    Ring ring =
        new Ring(
            programme.atoms().stream().map(atom -> atom.setting().hertz()).toList(),
            Rydberg.PRESET.detuning(3).hertz(),
            Rydberg.PRESET.blockade().hertz());
    SpinFunction shift = ring.levels(Job.UNWATCHED).shift();

    assertThat(programme.atoms())
        .allSatisfy(
            atom ->
                assertThat(atom.coupling().hertz())
                    .isCloseTo(atom.weight() * jMax, withinPercentage(0.5)));
    // The step is 10 kHz to either side.
    assertThat(shift.at(0b001)).isCloseTo(programme.drive().hertz(), within(1500.0));
    assertThat(shift.at(0b110)).isCloseTo(programme.drive().hertz(), within(1500.0));
  }

  /** One excitation shared by the photon and the atoms in |1⟩: the level that is mostly photon. */
  @ParameterizedTest
  @EnumSource(names = {"OPTICAL", "MILLIMETRE"})
  void detuningsFromTheDrivePutASolutionOnResonance(PlatformType type) {
    Cavity cavity = (Cavity) type.preset().tunedTo(type == PlatformType.OPTICAL ? 20 : 0.1, 5);
    double[] weights = {19 / 32.0, 13 / 32.0, 17 / 32.0, 9 / 32.0, 6 / 32.0};
    Programme programme = Programme.of(cavity, weights, 1);
    double halfWidth = Resonance.of(cavity.operate(5, 1)).width().hertz() / 2;
    ToDoubleFunction<Programme.Column> miss =
        detunings -> {
          double g = cavity.coupling().hertz();
          double[][] h = {
            {0, g, g},
            {g, -detunings.values().get(0).hertz(), 0},
            {g, 0, -detunings.values().get(1).hertz()}
          };
          return (programme.drive().hertz()
                  - new EigenDecomposition(MatrixUtils.createRealMatrix(h)).getRealEigenvalue(0))
              / halfWidth;
        };

    assertThat(miss.applyAsDouble(programme.columns().get(1))).isCloseTo(0, within(1e-9));
    // The estimate is for the mean solution, whose Σw² is a tenth less than this one's.
    assertThat(CavityFormulas.uncorrectedMiss(cavity, weights, 1))
        .isCloseTo(miss.applyAsDouble(programme.columns().get(0)), withinPercentage(15));
  }

  @Test
  void togglesAreSavedOnlyWhereTheyDifferFromThePreset() {
    Platform changed =
        Rydberg.PRESET
            .with(Rydberg.SECOND_PULSE, false)
            .with(Rydberg.ATOMS_ORACLE, true)
            .with(Constants.RABI, 5e6);

    assertThat(PlatformCodec.write(Rydberg.PRESET))
        .doesNotContainKeys("second-pulse", "atoms-oracle");
    assertThat(PlatformCodec.write(changed))
        .containsEntry("second-pulse", "off")
        .containsEntry("atoms-oracle", "on");
    assertThat(PlatformCodec.read(PlatformCodec.write(changed))).isEqualTo(changed);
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
    refuses(Map.of("type", "ion"), "\"ion\": write rydberg, cavity or mmwave.");
    refuses(
        Map.of("type", "rydberg", "c6", "-862.6 GHz um^6"), "give its magnitude, 862.6 GHz·µm⁶");
    refuses(Map.of("type", "rydberg", "second-pulse", "twice"), "on or off");
    refuses(Map.of("type", "cavity", "second-pulse", "on"), "no constant");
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
