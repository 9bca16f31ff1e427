package org.groverscope.figure.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.OpticalCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Setting;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardwareFiguresTest {
  private static final Scenario FIVE = Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6));

  private final Simulator simulator = new Simulator();

  @ParameterizedTest
  @EnumSource
  void drawingsFollowTheWeightsAndStayInside(PlatformType type) {
    for (int n : new int[] {1, 2, 16, 60}) {
      Figure figure =
          ApparatusFigure.of(type, new SplittableRandom(n).doubles(n).toArray()).withLevels();
      BufferedImage image = Raster.render(figure, 260 * figure.aspect(), 260, 1, Style.SCREEN);
      int last = image.getWidth() - 1;

      assertThat(image.getRGB(0, 0, last, 1, null, 0, last)).containsOnly(0xffffffff);
      assertThat(image.getRGB(last, 0, 1, 260, null, 0, 1)).containsOnly(0xffffffff);
      assertThat(figure.data().rows()).hasSize(n);
    }
    assertThat(
            Arrays.equals(
                pixels(ApparatusFigure.of(type, 1, 0.2)), pixels(ApparatusFigure.of(type, 1, 0.9))))
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void theTuningPlotsAreTheScanFromACollapsedStepToAWideOne(PlatformType type) {
    for (double gamma : new double[] {1e-5, 0.3, 100}) {
      Assessment assessment = assess(FIVE, type.preset().tunedTo(gamma, 5));
      List<Forecast> scan = assessment.scan();
      Figure speedup = HardwareView.SPEEDUP.of(assessment);
      String own = "full forecast";

      assertThat(column(speedup, own, 0))
          .hasSizeGreaterThan(20)
          .containsExactly(scan.stream().mapToDouble(each -> each.point().gamma()).toArray());
      assertThat(column(speedup, own, 1))
          .containsExactly(scan.stream().mapToDouble(Forecast::merit).toArray());
      assertThat(column(HardwareView.GAIN.of(assessment), "this instance", 1))
          .containsExactly(scan.stream().mapToDouble(Forecast::oneCycleGain).toArray());
      assertThat(pixels(speedup)).contains(Style.SCREEN.color(Ink.STATE).getRGB());
    }
  }

  @Test
  void theShiftBendsAwayFromThePapersLineAndSolutionsSitOnTheDrive() {
    Assessment assessment = assess(FIVE, Rydberg.PRESET);
    Figure shift = HardwareView.SHIFT.of(assessment);
    Figure departure = HardwareView.DEPARTURE.of(assessment);

    assertThat(column(shift, "atoms", 0)).hasSize(30);
    assertThat(column(shift, "solutions", 0)).containsExactly(1, 1);
    assertThat(DoubleStream.of(column(shift, "solutions", 1)))
        .allSatisfy(
            megahertz ->
                assertThat(1e6 * megahertz)
                    .isCloseTo(assessment.programme().drive().hertz(), within(2e3)));
    // In kilohertz, of which the step has ten to either side.
    assertThat(DoubleStream.of(column(departure, "solutions", 1)))
        .allSatisfy(miss -> assertThat(miss).isBetween(-2.0, 2.0));
    assertThat(DoubleStream.of(column(departure, "uncorrected", 1)).min().orElseThrow())
        .isBetween(-40.0, -20.0);
    assertThat(shift.description()).contains("exact levels");
  }

  @Test
  void successAndTheBudgetShowBothForecasts() {
    Assessment assessment = assess(FIVE, Rydberg.PRESET);
    Forecast forecast = assessment.forecast();
    double overall = forecast.atoms().orElseThrow().success();
    Figure success = HardwareView.SUCCESS.of(assessment);
    Figure budget = HardwareView.BUDGET.of(assessment);

    assertThat(column(success, "paper's model", 1)[forecast.bestStep()])
        .isCloseTo(forecast.success(), within(1e-12));
    assertThat(column(success, "atoms", 1)[forecast.bestStep()]).isEqualTo(overall);
    assertThat(column(success, "atoms, uncorrected", 1)[forecast.bestStep()])
        .isLessThan(overall / 2);
    assertThat(column(budget, "Ancilla's decay", 0))
        .containsExactly(new double[] {forecast.success()}, within(1e-12));
    assertThat(column(budget, "Spins' decay", 0)).containsExactly(overall);
    // The first bar and the last are the only ones in their inks.
    assertThat((double) longestRun(budget, Ink.STATE) / longestRun(budget, Ink.REFERENCE))
        .isCloseTo(overall / column(budget, "Ideal search", 0)[0], within(0.02));
  }

  @Test
  void theOraclePlotsHaveTheLorentzianAndTheStep() {
    OperatingPoint point = Rydberg.PRESET.with(Constants.RYDBERG_LINEWIDTH, 1).operate(6, 2);
    Figure response = OraclePlots.response(Rydberg.PRESET, point);
    double[] kilohertz = column(response, "phase", 0);
    Experiment optical = assess(FIVE, OpticalCavity.PRESET).experiment();
    Figure heralding = OraclePlots.heralding(optical);

    assertThat(
            DoubleStream.of(column(OraclePlots.pulse(point), "on resonance", 1))
                .max()
                .orElseThrow())
        .isCloseTo(1, within(0.01));
    assertThat(DoubleStream.of(column(OraclePlots.pulse(point), "Sz = γ/2", 1)).max().orElseThrow())
        .isCloseTo(0.5, within(0.01));
    assertThat(column(response, "phase", 1))
        .hasSizeGreaterThan(100)
        .containsExactly(
            DoubleStream.of(kilohertz).map(f -> Math.PI + 2 * Math.atan(f / 10)).toArray(),
            within(1e-6));
    assertThat(column(heralding, "heralded", 1))
        .hasSizeGreaterThan(100)
        .containsExactly(
            DoubleStream.of(column(heralding, "heralded", 0))
                .map(megahertz -> optical.point().decay() * Math.pow(150 / megahertz, 2))
                .map(r -> Math.pow((1 - r) / (1 + r), 2))
                .toArray(),
            within(1e-9));
    assertThat(OraclePlots.response(Rydberg.PRESET, Rydberg.PRESET.operate(6, 2)).description())
        .contains("20 kHz", "0.905", "χ to 6×10⁻⁴");
  }

  @ParameterizedTest
  @EnumSource
  void everyViewIsOnAPageAndInThatPagesFigure(HardwareView view) {
    Assessment assessment = assess(FIVE, Rydberg.PRESET);

    assertThat(HardwarePage.showing(view).of(assessment).description())
        .contains(view.of(assessment).description());
  }

  @Test
  void theProgrammeGivesEachSettingWithItsTolerance() {
    Assessment assessment = assess(FIVE, Rydberg.PRESET);
    Figure figure = HardwareView.PROGRAMME.of(assessment);
    Tolerances tolerances = assessment.tolerances().orElseThrow();

    assertThat(column(figure, "atoms", 3))
        .containsExactly(
            assessment.programme().atoms().stream()
                .mapToDouble(atom -> atom.setting().hertz())
                .toArray());
    assertThat(column(figure, "atoms", 5))
        .containsExactly(
            tolerances.lasers().stream().mapToDouble(Tolerances.Margin::above).toArray());
    assertThat(column(figure, "atoms", 7)).startsWith(4);
    assertThat(column(figure, "power of the second pulse", 0))
        .containsExactly(tolerances.secondPulse().orElseThrow().below());
    assertThat(figure.description()).contains("Second pulse's power", "spectroscopy");
    assertThat(HardwareView.BUDGET.of(assessment).description())
        .contains("marginal", "Not counted: motion");
    assertThat(column(figure, "drive", 0)).containsExactly(assessment.programme().drive().hertz());
    assertThat(column(figure, "drive", 1)).containsExactly(tolerances.drive().below());
    assertThat(HardwareView.DERIVATION.of(assessment).description())
        .contains("Step width: 0.02887.", assessment.programme().drive().toString());
  }

  @ParameterizedTest
  @EnumSource
  void bothEndsOfEverySliderGiveFiniteFigures(PlatformType type) {
    for (Setting setting : type.preset().settings()) {
      Parameter.Range slider = setting.constant().parameter().slider();
      for (double end : new double[] {slider.min(), slider.max()}) {
        Assessment assessment = assess(FIVE, type.preset().with(setting.constant(), end));
        for (HardwareView view : HardwareView.values()) {
          if (view != HardwareView.DERIVATION && view.suits(assessment)) {
            assertThat(view.of(assessment).description()).doesNotContain("NaN", "E-", "∞");
            assertThat(view.of(assessment).data().rows()).isNotEmpty();
          }
        }
      }
    }
  }

  private Assessment assess(Scenario scenario, Platform platform) {
    return Assessment.of(
        Forecast.of(
            Experiment.of(scenario, platform, simulator, Job.UNWATCHED), simulator, Job.UNWATCHED),
        simulator,
        Job.UNWATCHED);
  }

  /** One of the columns that a series has values in. The series must be there. */
  private static double[] column(Figure figure, String series, int index) {
    double[] values =
        figure.data().rows().stream()
            .filter(row -> row.series().equals(series))
            .mapToDouble(
                row -> row.values().stream().filter(value -> !value.isNaN()).toList().get(index))
            .toArray();
    assertThat(values).as(series).isNotEmpty();
    return values;
  }

  private static int longestRun(Figure figure, Ink ink) {
    int longest = 0;
    int run = 0;
    for (int pixel : pixels(figure)) {
      run = pixel == Style.SCREEN.color(ink).getRGB() ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  private static int[] pixels(Figure figure) {
    return Raster.render(figure, 480, 300, 1, Style.SCREEN).getRGB(0, 0, 480, 300, null, 0, 480);
  }
}
