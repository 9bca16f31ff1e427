package org.groverscope.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  @Property(tries = 200, seed = "1")
  void theGainIsThatOfOneReflection(
      @ForAll @DoubleRange(min = -20, max = 20) double mu,
      @ForAll @DoubleRange(min = -1, max = 1) double mean,
      @ForAll @DoubleRange(max = 5) double r) {
    double amplitude = phasor(mu, r).subtract(2 * mean).abs();
    assertThat(OneCycle.gain(mu, mean, r)).isCloseTo(amplitude * amplitude, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0.001, 0", "0.5, 0", "3, 0.2", "30, 2"})
  void theMeanPhasorIsTheGaussianAverage(double spread, double r) {
    double sum = 0;
    for (int i = -10_000; i <= 10_000; i++) {
      double z = i * 1e-3;
      sum += phasor(z * spread, r).getReal() * Math.exp(-z * z / 2) * 1e-3;
    }
    assertThat(OneCycle.meanPhasor(spread, r))
        .isCloseTo(sum / Math.sqrt(2 * Math.PI), within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"50, 1.10", "200, 2.37", "1e3, 4.18", "1e5, 7.67"})
  void theBestGainDependsOnTheCooperativity(double cooperativity, double gain) {
    assertThat(OneCycle.bestCavityGain(cooperativity).gain()).isCloseTo(gain, within(0.005));
  }

  @Test
  void amplificationStartsNearACooperativityOf43() {
    assertThat(OneCycle.bestCavityGain(42).gain()).isLessThan(1);
    assertThat(OneCycle.bestCavityGain(44).gain()).isGreaterThan(1);
    assertThat(OneCycle.bestCavityGain(1).gain()).isLessThan(1);
  }

  @Test
  void theDecayEstimatesAgreeWithEachOther() {
    double gamma = DecayScaling.bestStepWidth(10, 1e3);
    double steps = DecayScaling.peakStep(10, gamma);
    assertThat(steps).isCloseTo(1e3 * gamma / 3 / 1.2, withinPercentage(1e-10));
    assertThat(DecayScaling.bestSpeedup(10, 1e3))
        .isCloseTo(
            Math.exp(-1.0 / 3) * 1024 / DecayScaling.capturedStates(10, gamma) / steps,
            withinPercentage(1e-10));
    assertThat(DecayScaling.saturation(4)).isEqualTo(32);
  }

  @Test
  void theRecursiveCostIsTheSumOverLayers() {
    double cycles = RecursiveScaling.cyclesPerLayer(4);
    double perCycle = 1 + 2 * cycles;
    assertThat(RecursiveScaling.queries(12, 4))
        .isCloseTo(cycles * (1 + perCycle + perCycle * perCycle), withinPercentage(1e-10));
    assertThat(RecursiveScaling.exponent(6)).isCloseTo(0.61, within(0.005));
  }

  @Test
  void solutionsRunOutAtTheCriticalBitDepth() {
    assertThat(PhaseTransition.criticalBitDepth(12)).isCloseTo(10.674, within(0.001));
    assertThat(PhaseTransition.meanSolutions(12, 8))
        .isCloseTo(16 * Math.sqrt(6 / (12 * Math.PI)), withinPercentage(1e-10));
  }

  private static Complex phasor(double mu, double r) {
    return new Complex(1 - r, mu).divide(new Complex(1 + r, -mu)).negate();
  }
}
