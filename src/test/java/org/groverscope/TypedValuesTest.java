package org.groverscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.hardware.Constants;
import org.groverscope.io.DocumentJson;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioJson;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;

/** Whatever is typed for one of these values is read or refused, and never fails otherwise. */
class TypedValuesTest {
  @Test
  void aTrain() {
    Fuzz.run(
        List.of("8x1.5", "64×2^-3"), text -> assertThat(PulseTrain.parse(text).times()).isSorted());
  }

  @Test
  void markedStrings() {
    Fuzz.run(
        List.of("101", "0110, 1001 1111"),
        text -> {
          Scenario scenario = Scenario.of(Instance.TwoPhase.marking(text, 0));
          assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
        });
  }

  @Test
  void aConstantWithItsUnit() {
    Fuzz.run(
        List.of("4 * 2π MHz", "25.13 rad/us", "2π × 4 MHz"),
        text -> assertThat(Constants.RABI.parse(text)).isPositive().isFinite());
  }

  @Test
  void wordsWithFormulas() {
    Fuzz.run(
        List.of("Chance $P_T$ at $\\gamma = 2^{-4}$", "$\\frac{\\pi}{4}\\sqrt{N}$ costs $5"),
        text -> assertThat(TypedText.pieces(TypedText.checked(text))).isNotEmpty());
  }

  @Test
  void aRangeAndTheEditsThatHoldIt() {
    Slide slide = Slide.of(Examples.opening()).with(p -> p.layout(Layout.of(RunView.SUCCESS)));
    Chart chart = (Chart) ComputedSlide.of(slide, Job.UNWATCHED).figure();
    Function<String, Slide> ranged =
        text ->
            slide.withEdits(
                FigureEdits.NONE.with(
                    chart,
                    edit -> edit.withRange(chart, AxisId.Y, text).withLabel(AxisId.X, "$T$")));
    Fuzz.run(
        List.of("0:1", "-2^-3 : 1e2"),
        text ->
            assertThat(DocumentJson.read(DocumentJson.write(ranged.apply(text))).shown())
                .isEqualTo(ranged.apply(text)));
    Fuzz.run(
        List.of(DocumentJson.write(ranged.apply("0:1"))),
        text -> {
          Document document = DocumentJson.read(text);
          assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
        });
  }
}
