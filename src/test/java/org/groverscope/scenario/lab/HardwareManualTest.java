package org.groverscope.scenario.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.MillimetreCavity;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.OpticalCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.OneCycle;
import org.junit.jupiter.api.Test;

/** Every number that the manual's hardware page quotes is worked out here, and looked for there. */
class HardwareManualTest {
  private static final String PAGE = prose("resources/manual/hardware.md");

  private final Simulator simulator = new Simulator();

  @Test
  void theMediansAreThoseOfTwoHundredProblems() {
    List<List<Forecast>> sizes =
        IntStream.rangeClosed(5, 7)
            .mapToObj(
                n ->
                    IntStream.rangeClosed(1, 200)
                        .mapToObj(seed -> forecast(drawn(n, seed), Rydberg.PRESET))
                        .toList())
            .toList();
    Function<ToDoubleFunction<Forecast>, String> row =
        value ->
            sizes.stream()
                .map(all -> Notation.fixed(median(all, value), 2))
                .collect(Collectors.joining(" | ", " | ", " |"));
    Platform single = Rydberg.PRESET.with(Rydberg.SECOND_PULSE, false);
    DoubleSummaryStatistics kept =
        sizes.stream()
            .mapToDouble(
                all ->
                    100
                        * median(all, each -> atoms(each).success())
                        / median(all, Forecast::success))
            .summaryStatistics();

    assertThat(PAGE)
        .contains(
            "Guessing" + row.apply(Forecast::share),
            "`pOpt`" + row.apply(Forecast::success),
            "paper's settings"
                + row.apply(
                    each ->
                        Comparison.of(each, simulator, Job.UNWATCHED)
                            .orElseThrow()
                            .uncorrected()
                            .get(each.bestStep())),
            "`pAtoms`" + row.apply(each -> atoms(each).bent()),
            "spins' decay" + row.apply(each -> atoms(each).success()),
            "second pulse"
                + row.apply(
                    each -> atoms(forecast(each.experiment().scenario(), single)).success()),
            sizes.stream()
                .map(
                    all ->
                        String.valueOf(
                            all.stream()
                                .filter(each -> atoms(each).bent() < each.success() / 2)
                                .count()))
                .collect(Collectors.joining(" | ", "half of `pOpt` | ", " |")));
    assertThat(prose("README.md"))
        .contains(
            "keeps %s%% to %s%% of"
                .formatted(Math.round(kept.getMin()), Math.round(kept.getMax())));
  }

  @Test
  void theApproximationsAreAsGoodAsItSays() {
    Platform explored = Rydberg.PRESET.with(Rydberg.ATOMS_ORACLE, true);
    for (int seed = 1; seed <= 5; seed++) {
      Forecast sampled = forecast(drawn(17, seed), explored);
      Run all =
          simulator.run(
              drawn(17, seed)
                  .with(
                      s ->
                          s.platform(Optional.of(explored))
                              .steps(OptionalInt.of(sampled.bestStep()))),
              Job.UNWATCHED);

      assertThat(atoms(sampled).success())
          .isCloseTo(all.trajectory().success(sampled.bestStep()), withinPercentage(1.5));
    }
    assertThat(PAGE)
        .contains(
            "From " + (Ring.MAX_CLUSTERED + 1),
            "within 1.5% of that",
            "Up to " + Ring.MAX_EXACT,
            (StateSample.MAX_COMPLETE + 1) + " to " + Ring.MAX_CLUSTERED);
  }

  @Test
  void theBudgetAndTheTolerancesAreThePresets() {
    Forecast forecast = forecast(drawn(6, 1), Rydberg.PRESET);
    Tolerances found = Tolerances.of(forecast, false, simulator, Job.UNWATCHED).orElseThrow();

    assertThat(Budget.of(forecast, simulator, Job.UNWATCHED).orElseThrow().stages())
        .hasSize(6)
        .allSatisfy(
            stage ->
                assertThat(PAGE)
                    .containsPattern(
                        "\\| "
                            + stage.cause().title()
                            + " \\|[^|]*\\| "
                            + Notation.probability(stage.success())));
    assertThat(PAGE)
        .contains(
            margin(found.drive(), size -> Dimension.FREQUENCY.format(size, 2)),
            margin(found.dressing(), size -> Dimension.FREQUENCY.format(size, 2)),
            margin(found.secondPulse().orElseThrow(), size -> Notation.number(100 * size, 2) + "%"),
            margin(found.spacing(), size -> Dimension.LENGTH.format(size, 2)),
            margin(found.allLasers(), size -> Notation.number(100 * size, 2) + "%"));
  }

  @Test
  void theFormulasTablesAreThePresets() {
    Rydberg atoms = Rydberg.PRESET;
    OperatingPoint pulsed = atoms.operate(6, 2);
    OperatingPoint optical = OpticalCavity.PRESET.operate(6, 2);
    MillimetreCavity millimetre = MillimetreCavity.PRESET;

    assertThat(Stream.of(atoms.detuning(6), atoms.blockade(), pulsed.jMax(), optical.jMax()))
        .allSatisfy(value -> assertThat(PAGE).contains("| " + value + " |"));
    assertThat(
            DoubleStream.of(
                pulsed.rho(),
                pulsed.gamma(),
                OpticalCavity.PRESET.cooperativity(),
                optical.gamma(),
                optical.decay(),
                optical.rho()))
        .allSatisfy(value -> assertThat(PAGE).contains("| " + Notation.number(value, 4) + " |"));
    assertThat(PAGE)
        .contains(
            "\\eta = " + Notation.number(millimetre.cooperativity() / 1e8) + "\\times10^8",
            "\\rho = " + Notation.number(millimetre.operate(1, 1).rho()) + "/n^{3/2}");
    for (PlatformType type : PlatformType.values()) {
      assertThat(type.preset().settings())
          .allSatisfy(
              setting -> assertThat(PAGE).contains(setting.constant().format(setting.value())));
    }
  }

  @Test
  void theCavitiesMissWhatItSaysAndGainFromTheCooperativityItNames() {
    for (Platform cavity : List.of(OpticalCavity.PRESET, MillimetreCavity.PRESET)) {
      Experiment experiment = Experiment.of(drawn(6, 1), cavity, simulator, Job.UNWATCHED);
      String measure =
          cavity.assumptions(experiment.weights(), experiment.target()).get(0).measure();
      assertThat(PAGE)
          .contains(
              "| %s | %s |".formatted(cavity.title(), measure.substring(0, measure.indexOf(' '))));
    }
    DoubleUnaryOperator bestGain =
        eta ->
            IntStream.rangeClosed(100, 400)
                .mapToDouble(
                    i -> OneCycle.solutionGain(i / 100.0, 4 * Math.pow(i / 100.0, 2) / eta))
                .max()
                .orElseThrow();
    assertThat(bestGain.applyAsDouble(42)).isLessThan(1);
    assertThat(bestGain.applyAsDouble(44)).isGreaterThan(1);
    assertThat(PAGE).contains("\\eta \\approx 43");
  }

  private Forecast forecast(Scenario scenario, Platform platform) {
    return Forecast.of(
        Experiment.of(scenario, platform, simulator, Job.UNWATCHED), simulator, Job.UNWATCHED);
  }

  private static Scenario drawn(int n, long seed) {
    return Scenario.of(new Instance.Drawn(n, n)).with(s -> s.seed(seed));
  }

  private static AtomForecast atoms(Forecast forecast) {
    return forecast.atoms().orElseThrow();
  }

  private static double median(List<Forecast> forecasts, ToDoubleFunction<Forecast> value) {
    return AtomForecastTest.median(forecasts, value);
  }

  private static String margin(Tolerances.Margin margin, DoubleFunction<String> format) {
    return "−" + format.apply(margin.below()) + " / +" + format.apply(margin.above());
  }

  private static String prose(String file) {
    try {
      return Files.readString(Path.of(file)).replaceAll("\\s+", " ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
