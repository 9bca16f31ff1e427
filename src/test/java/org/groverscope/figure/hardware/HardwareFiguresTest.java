package org.groverscope.figure.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groverscope.support.Job.UNWATCHED;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Setting;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.support.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardwareFiguresTest {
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
  void everyPlotDrawsFromACollapsedStepToAWideOne(PlatformType type) {
    Simulator simulator = new Simulator();
    Scenario scenario = Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6));
    for (double gamma : new double[] {1e-5, 0.3, 100}) {
      Platform platform = type.preset().tunedTo(gamma, 5);
      Experiment experiment = Experiment.of(scenario, platform, simulator, UNWATCHED);
      Forecast forecast = Forecast.of(experiment, simulator, UNWATCHED);
      TuningPlots plots =
          new TuningPlots(forecast, new Tuner(simulator).scan(experiment, UNWATCHED, soFar -> {}));
      for (Figure figure :
          List.of(
              plots.speedup(),
              plots.gain(),
              new TuningPlots(forecast, List.of()).gain(),
              platform.isPulsed()
                  ? OraclePlots.pulse(forecast.point())
                  : OraclePlots.heralding(experiment),
              new ProgrammeFigure(experiment),
              OraclePlots.response(platform, forecast.point()),
              new DerivationFigure(forecast.derivation()))) {
        assertThat(Arrays.stream(pixels(figure)).distinct().count()).isGreaterThan(20);
        assertThat(figure.description()).containsPattern("\\d").doesNotContain("NaN", "E-");
      }
    }
  }

  @Test
  void theResponseStatesHowWellThePulseGivesTheOracle() {
    assertThat(OraclePlots.response(Rydberg.PRESET, Rydberg.PRESET.operate(6, 2)).description())
        .contains("20 kHz", "0.905", "χ to 6×10⁻⁴");
  }

  @Test
  void theProgrammeGivesEachAtomItsLaserAndTheDriveItsDetuning() {
    Scenario scenario = Scenario.of(Instance.Typed.of(16, 4, 9, 3));
    Experiment experiment = Experiment.of(scenario, Rydberg.PRESET, new Simulator(), UNWATCHED);
    Figure figure = new ProgrammeFigure(experiment);
    assertThat(figure.description()).contains("10 MHz, 5 MHz, 7.5 MHz, 4.33 MHz");
    // Half the total is 16, which is w = 1.
    assertThat(figure.data().rows().get(4).values().get(3)).isEqualTo(experiment.point().jMaxHz());
  }

  @ParameterizedTest
  @EnumSource
  void bothEndsOfEverySliderGiveFiniteFigures(PlatformType type) {
    Simulator simulator = new Simulator();
    Scenario scenario = Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6));
    for (Setting setting : type.preset().settings()) {
      Parameter.Range slider = setting.constant().parameter().slider();
      for (double end : new double[] {slider.min(), slider.max()}) {
        Platform platform = type.preset().with(setting.constant(), end);
        Experiment experiment = Experiment.of(scenario, platform, simulator, UNWATCHED);
        Forecast forecast = Forecast.of(experiment, simulator, UNWATCHED);
        for (Figure figure :
            List.of(
                platform.isPulsed()
                    ? OraclePlots.pulse(forecast.point())
                    : OraclePlots.heralding(experiment),
                OraclePlots.response(platform, forecast.point()),
                new TuningPlots(forecast, List.of()).gain(),
                new ProgrammeFigure(experiment))) {
          assertThat(figure.description()).doesNotContain("NaN", "E-", "∞");
          assertThat(figure.data().rows()).isNotEmpty();
        }
      }
    }
  }

  private static int[] pixels(Figure figure) {
    return Raster.render(figure, 320, 240, 1, Style.SCREEN).getRGB(0, 0, 320, 240, null, 0, 320);
  }
}
