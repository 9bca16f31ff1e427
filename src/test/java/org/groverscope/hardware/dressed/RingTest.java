package org.groverscope.hardware.dressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Rydberg;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingTest {
  @Property(tries = 25, seed = "14")
  void theExactLevelsAreThoseOfTheWholeMatrix(
      @ForAll @IntRange(min = 1, max = 5) int n,
      @ForAll @DoubleRange(min = -3, max = 2) double dressing,
      @ForAll @DoubleRange(min = 3, max = 20) double spacing,
      @ForAll long seed) {
    Rydberg platform =
        (Rydberg)
            Rydberg.PRESET
                .with(Constants.DRESSING, Math.pow(10, dressing))
                .with(Constants.SPACING, spacing);
    Ring ring = platform.ring(new SplittableRandom(seed).doubles(n, 0.01, 1).toArray());
    DressedLevels levels = ring.levels(Job.UNWATCHED);

    for (int subset = 1; subset < 1 << n; subset++) {
      DenseHamiltonian.Levels ground = DenseHamiltonian.solve(ring, subset, false);
      double energy = ground.energies().get(0);
      double excited =
          IntStream.range(0, ground.energies().size())
              .mapToDouble(i -> Integer.bitCount(i) * Math.pow(ground.states().getEntry(i, 0), 2))
              .sum();
      assertThat(levels.ground().at(subset)).isCloseTo(energy, within(1e-3));
      assertThat(levels.shift().at(subset))
          .isCloseTo(
              DenseHamiltonian.solve(ring, subset, true).energies().get(0) - energy, within(1e-3));
      assertThat(levels.excitation().at(subset)).isCloseTo(excited, withinPercentage(1e-3));
    }
  }

  @Test
  void theNextOrderErrsByTheOrderAfterIt() {
    double[] weights = new SplittableRandom(1).doubles(Ring.MAX_EXACT).toArray();
    double atPreset = worstError(Rydberg.PRESET.ring(weights));
    double atATenth =
        worstError(((Rydberg) Rydberg.PRESET.with(Constants.DRESSING, 0.01)).ring(weights));

    assertThat(atPreset).isLessThan(0.005);
    assertThat(atATenth / atPreset).isBetween(0.005, 0.015);
  }

  @Test
  void theNextOrdersErrorIsWithinItsEstimate() {
    double[] weights = new SplittableRandom(2).doubles(Ring.MAX_EXACT).toArray();
    Ring ring = Rydberg.PRESET.ring(weights);
    double half = Arrays.stream(weights).sum() / 2;
    double error =
        ShiftFit.of(ring.levels(Job.UNWATCHED).shift(), weights, half).drive()
            - ShiftFit.of(ring.nextOrder().shift(), weights, half).drive();

    assertThat(error / ring.neglectedShift(0.5)).isBetween(0.2, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1", "0.3, 1000"})
  void clustersOfFiveAreWithinTheirEstimateOfTheExactLevels(double dressing, double hertz) {
    double[] weights = new SplittableRandom(2).doubles(13).toArray();
    Ring ring = ((Rydberg) Rydberg.PRESET.with(Constants.DRESSING, dressing)).ring(weights);
    SpinFunction exact = ExactLevels.of(ring, 13, Job.UNWATCHED).shift();
    SpinFunction clusters = ring.levels(Job.UNWATCHED).shift();
    double half = Arrays.stream(weights).sum() / 2;

    assertThat(ShiftFit.of(clusters, weights, half).drive())
        .isCloseTo(
            ShiftFit.of(exact, weights, half).drive(),
            within(Math.min(ring.levelError(0.5), hertz)));
    assertThat(
            LongStream.range(1, 1 << 13)
                .mapToDouble(x -> Math.abs(clusters.at(x) - exact.at(x)))
                .max()
                .orElseThrow())
        .isLessThan(ring.levelError(1));
  }

  @Test
  void pastTwelveAtomsItSaysThatTheLevelsAreNotExact() {
    assertThat(
            Rydberg.PRESET
                .ring(new SplittableRandom(1).doubles(13).toArray())
                .levels(Job.UNWATCHED)
                .exact())
        .isFalse();
    assertThatThrownBy(() -> Rydberg.PRESET.ring(new double[] {1, 1}).levels(() -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Property(tries = 20, seed = "2")
  void aTableAndItsFormulaHaveTheSameFit(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 7) double target) {
    double[] weights = new SplittableRandom(seed).doubles(6, 0.01, 1).toArray();
    SpinFunction formula = Rydberg.PRESET.ring(weights).nextOrder().shift();
    ShiftFit expected = ShiftFit.of(formula, weights, target);
    ShiftFit listed =
        ShiftFit.of(
            new Tabulated(LongStream.range(0, 64).mapToDouble(formula::at).toArray()),
            weights,
            target);

    assertThat(listed.drive()).isCloseTo(expected.drive(), within(1e-6));
    assertThat(listed.scatter()).isCloseTo(expected.scatter(), within(1e-6));
  }

  @Property(tries = 20, seed = "3")
  void aParabolaInTheWeightIsFittedExactly(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double share) {
    double[] weights = new SplittableRandom(seed).doubles(5, 0.01, 1).toArray();
    double target = share * Arrays.stream(weights).sum();
    DoubleUnaryOperator parabola = weight -> 600 * weight - 9 * weight * weight;
    double[] shifts =
        IntStream.range(0, 32)
            .mapToDouble(
                x ->
                    parabola.applyAsDouble(
                        IntStream.range(0, 5).mapToDouble(i -> (x >> i & 1) * weights[i]).sum()))
            .toArray();
    ShiftFit fit = ShiftFit.of(new Tabulated(shifts), weights, target);

    assertThat(fit.drive()).isCloseTo(parabola.applyAsDouble(target), within(1e-8));
    assertThat(fit.couplings().get(2)).isCloseTo((600 - 18 * target) * weights[2], within(1e-8));
    assertThat(fit.scatter()).isLessThan(1e-8);
    assertThat(ShiftFit.of(new Tabulated(shifts), weights, 1000).drive()).isGreaterThan(500 * 1000);
  }

  @Test
  void trimmingMakesEachCouplingProportionalToItsWeight() {
    double[] weights = {0.95, 0.1, 0.5, 0.125, 0.3, 0.06};
    double half = Arrays.stream(weights).sum() / 2;
    Ring plain = Rydberg.PRESET.ring(weights);
    Calibration trimmed = Calibration.of(plain, weights, half, 631e3, Job.UNWATCHED);

    assertThat(unevenness(trimmed, weights))
        .isLessThan(
            unevenness(Calibration.untrimmed(plain, weights, half, Job.UNWATCHED), weights) / 20);
    assertThat(trimmed.direct().couplings().get(2)).isCloseTo(631e3 / 2, withinPercentage(0.1));
    assertThat(Calibration.of(plain, weights, half, 700e3, Job.UNWATCHED).ring().rabi().get(0))
        .isCloseTo(10e6, within(1e-6));
  }

  private static double unevenness(Calibration calibration, double[] weights) {
    DoubleSummaryStatistics perWeight =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> calibration.direct().couplings().get(i) / weights[i])
            .summaryStatistics();
    return perWeight.getMax() / perWeight.getMin() - 1;
  }

  /** The largest relative error of the next order's shift, over all states. */
  private static double worstError(Ring ring) {
    SpinFunction exact = ring.levels(Job.UNWATCHED).shift();
    SpinFunction next = ring.nextOrder().shift();
    return LongStream.range(1, 1 << ring.size())
        .mapToDouble(x -> Math.abs(next.at(x) / exact.at(x) - 1))
        .max()
        .orElseThrow();
  }
}
