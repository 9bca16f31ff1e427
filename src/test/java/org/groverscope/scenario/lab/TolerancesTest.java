package org.groverscope.scenario.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groverscope.support.Job.UNWATCHED;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.dressed.DressedLevels;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake is really made, at its stated size, in a plain search over every state. */
class TolerancesTest {
  private final Simulator simulator = new Simulator();

  /** The ring that each dressing pulse meets, and the error of the drive in hertz. */
  private record Mistake(Ring first, Ring second, double drive) {
    Mistake(Ring both) {
      this(both, both, 0);
    }
  }

  @Property(tries = 40, seed = "28", shrinking = ShrinkingMode.OFF)
  void aTenthIsLostAtEachToleranceOverWideRangesOfConstants(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    check(
        random.nextInt(3, 8),
        random.nextInt(999),
        ForecastTest.scattered(PlatformType.RYDBERG, random),
        true,
        0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "8, true, 0.1, 50e-6",
    "9, false, 0.01, 160e-6",
    "9, true, 0.2, 20e-6",
    "13, true, 0.1, 80e-6"
  })
  void aTenthIsLostWithMoreAtomsToo(int n, boolean cancelled, double dressing, double pulse) {
    Platform platform =
        Rydberg.PRESET
            .with(Rydberg.SECOND_PULSE, cancelled)
            .with(Constants.DRESSING, dressing)
            .with(Constants.PULSE, pulse);
    check(n, 4, platform, n < 10, 0.005);
  }

  private void check(int n, int seed, Platform platform, boolean eachLaser, double slack) {
    Scenario scenario = Scenario.of(new Instance.Drawn(n, Math.min(n, 9))).with(s -> s.seed(seed));
    Forecast forecast =
        Forecast.of(Experiment.of(scenario, platform, simulator, UNWATCHED), simulator, UNWATCHED);
    Tolerances found = Tolerances.of(forecast, eachLaser, simulator, UNWATCHED).orElseThrow();
    DressedAtoms atoms = forecast.experiment().atoms(simulator, UNWATCHED).orElseThrow().atoms();
    Ring ring = atoms.ring();
    DoubleFunction<Ring> detuned =
        error -> new Ring(ring.rabi(), ring.detuning() + error, ring.blockade());
    BiConsumer<Tolerances.Margin, DoubleFunction<Mistake>> costsATenth =
        (margin, mistake) ->
            DoubleStream.of(-margin.below(), margin.above())
                .filter(Double::isFinite)
                .forEach(
                    error -> {
                      DoubleUnaryOperator kept =
                          size ->
                              success(forecast, atoms, mistake.apply(size))
                                  / forecast.full().success();
                      assertThat(kept.applyAsDouble(error))
                          .as("%s on %s", error, platform)
                          .isCloseTo(0.9, within(slack));
                      assertThat(kept.applyAsDouble(0.6 * error))
                          .as("inside %s on %s", error, platform)
                          .isGreaterThan(0.9);
                    });

    costsATenth.accept(found.drive(), error -> new Mistake(ring, ring, error));
    costsATenth.accept(
        found.spacing(),
        error -> new Mistake(ring.stretched(1 + error / platform.value(Constants.SPACING))));
    costsATenth.accept(found.allLasers(), error -> new Mistake(ring.withPowers(i -> 1 + error)));
    costsATenth.accept(
        found.dressing(), error -> new Mistake(detuned.apply(error), detuned.apply(-error), 0));
    found
        .secondPulse()
        .ifPresent(
            margin ->
                costsATenth.accept(
                    margin, error -> new Mistake(ring, ring.withPowers(i -> 1 + error), 0)));
    for (int each = 0; each < found.lasers().size(); each++) {
      int atom = each;
      costsATenth.accept(
          found.lasers().get(atom),
          error -> new Mistake(ring.withPowers(i -> i == atom ? 1 + error : 1)));
    }
    if (forecast.merit() > 2) {
      assertThat(List.of(found.drive(), found.allLasers(), found.dressing()))
          .noneMatch(margin -> Double.isNaN(margin.below() + margin.above()));
    }
    assertThat(found.secondPulse().isPresent()).isEqualTo(atoms.platform().secondPulse());
  }

  /** P of a partition under the paper's echo, with the drive and the rotations as they were set. */
  private static double success(Forecast forecast, DressedAtoms atoms, Mistake mistake) {
    Problem problem = forecast.experiment().problem();
    Rydberg platform = atoms.platform();
    DressedLevels first = mistake.first().levels(UNWATCHED);
    DressedLevels second = mistake.second().levels(UNWATCHED);
    double width = platform.pulse().seconds();
    double r = platform.level().linewidth().hertz() * width;
    int states = (int) problem.states();
    Complex[] query = new Complex[states];
    for (int x = 0; x < states; x++) {
      double mu = 2 * width * (atoms.drive().hertz() + mistake.drive() - first.shift().at(x));
      double undone =
          platform.secondPulse()
              ? second.ground().at(x)
              : atoms.levels().ground().at(x) - atoms.exposure(x, false).stray();
      double excited =
          first.excitation().at(x) + (platform.secondPulse() ? second.excitation().at(x) : 0);
      Complex exponent =
          new Complex(r * excited / 2, width * (first.ground().at(x) - undone))
              .multiply(-6 * Math.PI);
      query[x] = new Complex(r - 1, -mu).divide(new Complex(1 + r, -mu)).multiply(exponent.exp());
    }
    Complex[] state = new Complex[states];
    Arrays.fill(state, new Complex(1 / Math.sqrt(states)));
    for (int step = 1; step <= forecast.full().bestStep(); step++) {
      int flip = step % 2 == 0 ? states - 1 : 0;
      Arrays.setAll(state, x -> state[x].multiply(query[x ^ flip]));
      Complex twiceMean =
          Arrays.stream(state).reduce(Complex.ZERO, Complex::add).multiply(2.0 / states);
      Arrays.setAll(state, x -> twiceMean.subtract(state[x]));
    }
    return IntStream.range(0, states)
        .filter(x -> problem.excessOf(x) == 0)
        .mapToDouble(x -> Math.pow(state[x].abs(), 2))
        .sum();
  }
}
