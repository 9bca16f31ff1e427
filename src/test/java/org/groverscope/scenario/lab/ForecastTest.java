package org.groverscope.scenario.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groverscope.support.Job.UNWATCHED;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.OpticalCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForecastTest {
  private static final Scenario EIGHT = Scenario.of(new Instance.Drawn(8, 8));

  private final Simulator simulator = new Simulator();

  @Property(tries = 40, seed = "5")
  void aShortRunFindsWhatTheWholeRunDoes(
      @ForAll PlatformType type,
      @ForAll @DoubleRange(min = -11, max = 2) double exponent,
      @ForAll @IntRange(min = 1, max = 1000) int seed) {
    Platform platform = type.preset().tunedTo(Math.pow(2, exponent), 14);
    Scenario scenario =
        Scenario.of(new Instance.Drawn(14, 14))
            .with(s -> s.seed(seed).platform(Optional.of(platform)));
    Run whole = simulator.run(scenario, UNWATCHED);
    Forecast forecast = forecast(pose(scenario, platform));
    assertThat(forecast.bestStep()).isEqualTo(whole.bestStep());
    assertThat(forecast.speedup()).isCloseTo(whole.speedup(), withinPercentage(1e-6));
  }

  @Test
  void aRecursiveRunIsTimedByItsQueries() {
    Scenario recursive =
        Scenario.of(new Instance.Drawn(8, 8)).with(s -> s.algorithm(Algorithm.RECURSIVE));
    Run run =
        simulator.run(recursive.with(s -> s.platform(Optional.of(Rydberg.PRESET))), UNWATCHED);
    assertThat(forecast(pose(recursive, Rydberg.PRESET)).runTime().seconds())
        .isCloseTo(150e-6 * run.schedule().queries(run.bestStep()), withinPercentage(1e-9));
  }

  @Test
  void aRecursiveRunCountsTheSpinsDecayAndTheSecondPulse() {
    Forecast forecast =
        forecast(pose(EIGHT.with(s -> s.algorithm(Algorithm.RECURSIVE)), Rydberg.PRESET));

    assertThat(forecast.merit()).isLessThan(forecast.speedup());
    assertThat(forecast.full().runTime().seconds())
        .isCloseTo(300e-6 * forecast.full().queries(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void noSettingWithoutAFailingAssumptionBeatsTheOptimum(PlatformType type) {
    Experiment start = pose(EIGHT, type.preset().tunedTo(3, 8));
    Forecast best = new Tuner(simulator).optimise(start, UNWATCHED).orElseThrow();
    List<Platform> platforms =
        type.preset()
            .secondTuning()
            .map(
                dressing ->
                    DoubleStream.of(0.01, 0.03, 0.06, 0.1, 0.2)
                        .mapToObj(value -> type.preset().with(dressing, value))
                        .toList())
            .orElse(List.of(type.preset()));

    assertThat(count(best, Assumption.State.FAILS)).isZero();
    for (Platform platform : platforms) {
      for (double gamma = 1e-3; gamma < 3; gamma *= 1.07) {
        Forecast other = forecast(start.on(platform.tunedTo(gamma, 8)));
        if (count(other, Assumption.State.FAILS) == 0) {
          assertThat(other.merit()).isLessThan(1.01 * best.merit());
        }
      }
    }
    assertThat(new Tuner(simulator).optimise(best.experiment(), UNWATCHED)).contains(best);
  }

  @Property(tries = 45, seed = "28")
  void optimiseNeverLowersTheFullForecast(@ForAll PlatformType type, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(3, 8);
    Experiment start =
        pose(
            Scenario.of(new Instance.Drawn(n, n)).with(s -> s.seed(random.nextInt(999))),
            scattered(type, random));
    Forecast before = forecast(start);
    Optional<Forecast> best = new Tuner(simulator).optimise(start, UNWATCHED);

    assertThat(best.map(found -> forecast(found.experiment()).merit()).orElse(1.001))
        .isGreaterThanOrEqualTo(before.merit());
    if (before.merit() > 1.001) {
      assertThat(count(best.orElseThrow(), Assumption.State.FAILS))
          .isLessThanOrEqualTo(count(before, Assumption.State.FAILS));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBudgetEndsWithTheFullForecastWhateverTheDiffusion(PlatformType type) {
    for (Diffusion diffusion : List.of(Diffusion.IDEAL, new Diffusion.Transverse())) {
      Forecast forecast = forecast(pose(EIGHT.with(s -> s.diffusion(diffusion)), type.preset()));

      assertThat(Budget.of(forecast, simulator, UNWATCHED).orElseThrow().success())
          .isCloseTo(forecast.full().success(), within(1e-12));
    }
  }

  /** The preset with each constant up to ten times larger or smaller, and a length up to twice. */
  static Platform scattered(PlatformType type, SplittableRandom random) {
    Platform preset = type.preset();
    Platform platform =
        preset.withValues(
            each ->
                preset.value(each)
                    * Math.pow(each.equals(Constants.SPACING) ? 2 : 10, random.nextDouble(-1, 1)));
    return platform instanceof Rydberg atoms
        ? atoms.with(Rydberg.SECOND_PULSE, random.nextInt(3) > 0)
        : platform;
  }

  @Test
  void withoutTheSecondPulseTheOptimumHasAWeakerDressing() {
    Experiment start =
        pose(Scenario.of(Experiment.STAND_IN), Rydberg.PRESET.with(Rydberg.SECOND_PULSE, false));
    Forecast best = new Tuner(simulator).optimise(start, UNWATCHED).orElseThrow();

    assertThat(best.experiment().platform().value(Constants.DRESSING)).isLessThan(0.03);
    assertThat(best.merit()).isGreaterThan(3 * forecast(start).merit());
    assertThat(count(best, Assumption.State.FAILS)).isZero();
  }

  @Test
  void theScanRunsUpwardsRoundTheOperatingPoint() {
    Experiment far = pose(EIGHT, Rydberg.PRESET.tunedTo(200, 8));
    List<Double> widths =
        new Tuner(simulator)
            .scan(far, UNWATCHED, soFar -> {}).stream().map(each -> each.point().gamma()).toList();
    assertThat(widths)
        .isSorted()
        .anyMatch(gamma -> gamma > 200)
        .anyMatch(gamma -> gamma < far.collapsedWidth());
    assertThatThrownBy(() -> new Tuner(simulator).optimise(far, () -> true))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aPoorCavityHasNoOptimum() {
    Platform poor = OpticalCavity.PRESET.with(Constants.OPTICAL_COUPLING, 30e6);
    assertThat(new Tuner(simulator).optimise(pose(EIGHT, poor), UNWATCHED)).isEmpty();
  }

  @Test
  void anUnsolvableProblemIsForecastForItsClosestSplit() {
    Experiment odd = pose(Scenario.of(Instance.Typed.of(8, 4, 2, 1)), Rydberg.PRESET);
    assertThat(odd.settlesForClosest()).isTrue();
    assertThat(forecast(odd).share()).isEqualTo(2.0 / 16);
    Experiment inCavity = odd.on(OpticalCavity.PRESET);
    assertThat(inCavity.programme().drive().over(inCavity.point().jMax()))
        .isCloseTo(7.5 / 8, withinPercentage(1e-9));
  }

  @Test
  void constantsPastTheEnginesRangeAreRefused() {
    Experiment apart = pose(EIGHT, Rydberg.PRESET.with(Constants.SPACING, 1000));
    assertThatThrownBy(() -> forecast(apart))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Strengthen the coupling");
  }

  private static long count(Forecast forecast, Assumption.State state) {
    return forecast.assumptions().stream().filter(each -> each.state() == state).count();
  }

  private Experiment pose(Scenario scenario, Platform platform) {
    return Experiment.of(scenario, platform, simulator, UNWATCHED);
  }

  private Forecast forecast(Experiment experiment) {
    return Forecast.of(experiment, simulator, UNWATCHED);
  }
}
