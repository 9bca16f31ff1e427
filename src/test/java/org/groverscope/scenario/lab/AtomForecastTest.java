package org.groverscope.scenario.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.Diagnosis;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomForecastTest {
  private static final Scenario SIX = Scenario.of(new Instance.Drawn(6, 6));
  private static final Rydberg UNCANCELLED = Rydberg.PRESET.with(Rydberg.SECOND_PULSE, false);

  private final Simulator simulator = new Simulator();

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7})
  void theCorrectedProgrammeGivesMostOfThePapersForecast(int n) {
    List<Forecast> all =
        LongStream.rangeClosed(1, 60)
            .mapToObj(
                seed ->
                    forecast(
                        Scenario.of(new Instance.Drawn(n, n)).with(s -> s.seed(seed)),
                        Rydberg.PRESET))
            .toList();

    assertThat(median(all, each -> atoms(each).bent()))
        .isGreaterThan(0.85 * median(all, Forecast::success));
    assertThat(median(all, each -> atoms(each).bent() / each.success())).isGreaterThan(0.85);
    assertThat(
            median(
                all,
                each ->
                    Comparison.of(each, simulator, Job.UNWATCHED)
                        .orElseThrow()
                        .uncorrected()
                        .get(each.bestStep())))
        .isLessThan(1.5 * median(all, Forecast::share));
  }

  @ParameterizedTest
  @ValueSource(longs = {23, 36, 51})
  void aSubsetSumHasASecondDriveForItsFlippedQueries(long target) {
    Forecast forecast =
        forecast(
            Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6))
                .with(s -> s.target(Optional.of(BigDecimal.valueOf(target)))),
            Rydberg.PRESET);
    Programme programme = forecast.experiment().programme();

    assertThat(forecast.bestStep()).isGreaterThan(1);
    assertThat(programme.echoDrive().over(forecast.point().jMax()))
        .isCloseTo((64 - target) / 32.0, withinPercentage(4));
    assertThat(atoms(forecast).bent()).isGreaterThan(0.85 * forecast.success());
  }

  @Test
  void theProgrammeIsBlindToWhichSubsetsAreSolutions() {
    // A billionth added to one weight takes every solution away.
    Programme solvable =
        Programme.of(Rydberg.PRESET, new double[] {0.75, 0.5, 0.25, 0.5, 0.5}, 1.25);
    Programme unsolvable =
        Programme.of(Rydberg.PRESET, new double[] {0.75 + 1e-9, 0.5, 0.25, 0.5, 0.5}, 1.25 + 5e-10);

    assertThat(unsolvable.drive().hertz()).isCloseTo(solvable.drive().hertz(), within(0.01));
  }

  @Property(tries = 25, seed = "14")
  void exploreOnTheAtomsOracleFindsWhatTheForecastSays(
      @ForAll @IntRange(min = 3, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 99) int seed,
      @ForAll boolean cancelled,
      @ForAll @IntRange(min = 0, max = 2) int period,
      @ForAll boolean errors) {
    Rydberg platform =
        Rydberg.PRESET.with(Rydberg.SECOND_PULSE, cancelled).with(Rydberg.ATOMS_ORACLE, true);
    Scenario scenario =
        Scenario.of(new Instance.Drawn(n, n))
            .with(
                s ->
                    s.seed(seed)
                        .echo(period > 0)
                        .echoPeriod(Math.max(1, period))
                        .couplingError(new CouplingError.Gaussian(errors ? 0.3 : 0))
                        .platform(Optional.of(platform)));
    Forecast forecast = forecast(scenario, platform);

    assertThat(simulator.run(scenario, Job.UNWATCHED).trajectory().success(forecast.bestStep()))
        .isCloseTo(atoms(forecast).success(), within(1e-12));
    assertThat(atoms(forecast).linear()).isCloseTo(forecast.success(), within(1e-9));
  }

  @Test
  void veryWeakDressingIsThePapersModelCouplingErrorsIncluded() {
    Platform weak =
        UNCANCELLED
            .with(Constants.RABI, 1e9)
            .with(Constants.DRESSING, 1e-6)
            .with(Constants.SPACING, 0.5)
            .tunedTo(0.03, 6);
    Forecast forecast =
        forecast(SIX.with(s -> s.couplingError(new CouplingError.Gaussian(0.4))), weak);

    assertThat(atoms(forecast).success()).isCloseTo(forecast.success(), within(1e-4));
  }

  @Test
  void aLargeProblemIsSampledAndTooLargeToExplore() {
    Platform platform = Rydberg.PRESET.with(Rydberg.ATOMS_ORACLE, true);
    Scenario scenario =
        Scenario.of(new Instance.Drawn(24, 16)).with(s -> s.platform(Optional.of(platform)));
    Forecast forecast = forecast(scenario, platform);

    assertThat(forecast(scenario, platform.with(Constants.PULSE, 500e-6)).assumptions())
        .anyMatch(
            each ->
                each.name().startsWith("The next order") && each.state() == Assumption.State.FAILS);
    assertThat(atoms(forecast).method()).isEqualTo(AtomForecast.Method.SAMPLED);
    assertThat(atoms(forecast).linear()).isCloseTo(forecast.success(), withinPercentage(2));
    assertThatThrownBy(() -> simulator.run(scenario, Job.UNWATCHED))
        .hasMessageContaining("switch it off");
  }

  @Test
  void aCouplingErrorHasItsOwnRowInTheBudget() {
    Scenario exact = Scenario.of(new Instance.Drawn(6, 6));
    Scenario wrong = exact.with(s -> s.couplingError(new CouplingError.Gaussian(0.3)));
    Simulator own = new Simulator();
    List<Budget.Stage> stages =
        Budget.of(
                Forecast.of(
                    Experiment.of(wrong, Rydberg.PRESET, own, Job.UNWATCHED), own, Job.UNWATCHED),
                own,
                Job.UNWATCHED)
            .orElseThrow()
            .stages();

    assertThat(stages.get(2).cause()).isEqualTo(Budget.Cause.COUPLING_ERROR);
    assertThat(stages.get(2).success()).isLessThan(stages.get(1).success());
  }

  @Test
  void theBudgetRunsFromTheIdealSearchToTheAtoms() {
    Forecast forecast = forecast(SIX, Rydberg.PRESET);
    List<Double> stages =
        Budget.of(forecast, simulator, Job.UNWATCHED).orElseThrow().stages().stream()
            .map(Budget.Stage::success)
            .toList();

    assertThat(stages).hasSize(6).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(stages.get(0))
        .isCloseTo(Math.pow(Math.sin(5 * Math.asin(Math.sqrt(2.0 / 64))), 2), within(1e-12));
    assertThat(stages.get(2)).isCloseTo(forecast.success(), within(1e-12));
    // A solution has W*·ε² atoms excited, for two queries of two windows each.
    double decays = forecast.experiment().target() * (0.1 / 6) * 2 * Math.PI * 500 * 4 * 150e-6;
    assertThat(Math.log(stages.get(4) / stages.get(5))).isCloseTo(decays, withinPercentage(5));
  }

  @Test
  void strayPhasesSpoilThePresetUnlessTwiceTheTimeIsSpent() {
    Forecast with = forecast(SIX, Rydberg.PRESET);
    Forecast without = forecast(SIX, UNCANCELLED);
    Scenario explored =
        SIX.with(s -> s.platform(Optional.of(UNCANCELLED.with(Rydberg.ATOMS_ORACLE, true))));

    assertThat(atoms(without).success()).isLessThan(0.3 * atoms(with).success());
    assertThat(atoms(with).runTime().seconds()).isEqualTo(2 * atoms(without).runTime().seconds());
    assertThat(atoms(without).assumptions())
        .filteredOn(each -> each.state() == Assumption.State.FAILS)
        .extracting(Assumption::name)
        .containsExactly("No stray pair phases");
    assertThat(
            Diagnosis.of(Simulator.runOnce(explored), Optional.empty(), Job.UNWATCHED).sentence())
        .startsWith("The atoms shift each other");
  }

  @Property(tries = 30, seed = "28")
  void noStepIsBetterForTheAtomsThanTheirBest(
      @ForAll @IntRange(min = 4, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 999) int seed,
      @ForAll @DoubleRange(min = -5, max = -3) double pulse,
      @ForAll boolean cancelled) {
    Platform platform =
        Rydberg.PRESET
            .with(Rydberg.SECOND_PULSE, cancelled)
            .with(Rydberg.ATOMS_ORACLE, true)
            .with(Constants.PULSE, Math.pow(10, pulse));
    Scenario scenario =
        Scenario.of(new Instance.Drawn(n, n))
            .with(s -> s.seed(seed).platform(Optional.of(platform)));
    FullForecast full = forecast(scenario, platform).full();
    Run run = simulator.run(scenario, Job.UNWATCHED);

    assertThat(full.bestStep()).isEqualTo(run.bestStep());
    assertThat(full.speedup()).isCloseTo(run.speedup(), withinPercentage(1e-6));
  }

  @Property(tries = 80, seed = "7")
  void whereEveryAssumptionHoldsTheAtomsAreNearThePaper(
      @ForAll @IntRange(min = 1, max = 999) int seed,
      @ForAll @DoubleRange(min = -2.5, max = 0) double dressing,
      @ForAll @DoubleRange(min = -4.7, max = -3.3) double pulse,
      @ForAll boolean cancelled) {
    Platform platform =
        Rydberg.PRESET
            .with(Rydberg.SECOND_PULSE, cancelled)
            .with(Constants.DRESSING, Math.pow(10, dressing))
            .with(Constants.PULSE, Math.pow(10, pulse));
    Forecast forecast = forecast(SIX.with(s -> s.seed(seed)), platform);

    assertThat(
            forecast.assumptions().stream()
                    .anyMatch(
                        each ->
                            each.state() != Assumption.State.HOLDS
                                && !each.measure().contains("Förster"))
                || forecast.full().success()
                    > 0.5
                        * simulator
                            .run(forecast.experiment().onPapersOracle(), Job.UNWATCHED)
                            .trajectory()
                            .success(forecast.full().bestStep()))
        .isTrue();
  }

  private Forecast forecast(Scenario scenario, Platform platform) {
    return Forecast.of(
        Experiment.of(scenario, platform, simulator, Job.UNWATCHED), simulator, Job.UNWATCHED);
  }

  private static AtomForecast atoms(Forecast forecast) {
    return forecast.atoms().orElseThrow();
  }

  static double median(List<Forecast> forecasts, ToDoubleFunction<Forecast> value) {
    double[] sorted = forecasts.stream().mapToDouble(value).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
