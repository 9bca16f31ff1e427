package org.groverscope.figure.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Diagnosis;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunViewTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "weights=5",
        "weights=5 goal=best",
        "weights=5 target=5",
        "weights=3,3",
        "weights=4,4,4,4,4,4",
        "weights=8,5,4",
        "weights=1,1,1,1 gamma=ideal",
        "weights=1,2,4 target=0",
        "weights=1,2,4 target=99",
        "weights=1,2,4 target=99 goal=best",
        "weights=1,2 target=1 gamma=ideal",
        "weights=0.1,0.25,0.35",
        "n=6 gamma=2^-62 rho=1e-6",
        "n=6 gamma=2^20",
        "n=6 steps=0",
        "n=60 k=3 steps=9",
        "n=8 k=56 goal=best",
        "n=7 couplingError=1 diffusion=generalized rho=100",
        "n=9 algorithm=recursive recursion.m=1 rho=1e4",
        "n=6 algorithm=recursive recursion.m=3 recursion.cycles=0,0",
        "twoPhase=1 n=1",
        "twoPhase=0 n=3 solutions=8",
        "twoPhase=-6 n=60 steps=5",
        "n=6 platform.type=cavity"
      })
  void everyViewOfAnEdgeCaseDrawsAndReadsWell(String settings) {
    Simulator simulator = new Simulator();
    Run run = simulator.run(ScenarioEdit.parse(settings).scenario(), Job.UNWATCHED);
    Optional<Run> other = Optional.of(simulator.counterpart(run, Job.UNWATCHED));
    assertThat(Diagnosis.of(run, other, Job.UNWATCHED).sentence())
        .doesNotContain("NaN", "Infinity");
    for (Zoom zoom : Zoom.values()) {
      Moment moment =
          Moment.of(run, other, 1.25 * List.of(Zoom.values()).indexOf(zoom), Job.UNWATCHED);
      ViewContext context =
          new ViewContext(
              Presentation.DEFAULT.with(
                  p ->
                      p.zoom(zoom)
                          .pins(List.of(other.get().scenario()))
                          .ahead(zoom != Zoom.SYMLOG)
                          .onScale(1)
                          .layout(
                              (zoom == Zoom.CAPTURE
                                      ? Layout.Preset.COMPARE
                                      : Layout.Preset.EVERYTHING)
                                  .layout())),
              List.of(other.get()),
              moment.frame().measure(20, new SplittableRandom(1)),
              Optional.empty(),
              Optional.empty());
      for (RunView view : RunView.values()) {
        Figure figure = view.of(moment, context);
        Raster.render(figure, 320, 220, 1, Style.SCREEN);
        assertThat(figure.description()).isNotBlank().doesNotContain("NaN", "Infinity", "_");
      }
    }
  }

  @Test
  void theSuccessChartPlotsTheRunTheIdealAndEachPinUnderWhatDiffers() {
    Moment moment = at("weights=19,17,13,9,6 gamma=2^-4 rho=500", 0);
    Run pinned = at("weights=19,17,13,9,6 gamma=2^-6 rho=500", 0).run();
    ViewContext context =
        new ViewContext(
            Presentation.DEFAULT.with(p -> p.pins(List.of(pinned.scenario()))),
            List.of(pinned),
            List.of(),
            Optional.empty(),
            Optional.empty());
    Table table = RunView.SUCCESS.of(moment, context).data();
    assertThat(column(table, "γ = 2⁻⁴", 1))
        .containsExactly(moment.run().trajectory().successCurve());
    assertThat(column(table, "γ = 2⁻⁶", 1)).containsExactly(pinned.trajectory().successCurve());
    assertThat(column(table, "Ideal", 1)[2])
        .isCloseTo(Math.pow(Math.sin(5 * Math.asin(0.25)), 2), within(1e-12));
    assertThat(column(table, "Survives (γ = 2⁻⁴)", 1)[1])
        .isEqualTo(moment.run().trajectory().at(2).norm());
  }

  @Test
  void theHistogramHoldsAllThatSurvivesWithTheSolutionsApart() {
    Moment moment = at("weights=19,17,13,9,6 gamma=2^-4 rho=500", 4);
    Table table = RunView.HISTOGRAM.of(moment, ViewContext.DEFAULT).data();
    int height = table.columns().indexOf("P(Sz)");
    assertThat(DoubleStream.of(column(table, "Solutions", height)).sum())
        .isCloseTo(moment.success(), within(1e-12));
    assertThat(DoubleStream.of(column(table, "Now", height)).sum())
        .isCloseTo(moment.observation().norm() - moment.success(), within(1e-12));
  }

  @Test
  void theSphereAndTheAmplitudesShowTheRunsOwnState() {
    Moment moment = at("weights=19,17,13,9,6 gamma=lsb", 4);
    assertThat(column(RunView.BLOCH.of(moment, ViewContext.DEFAULT).data(), "This run", 3)[4])
        .isEqualTo(moment.observation().z());
    assertThat(column(RunView.PHASORS.of(moment, ViewContext.DEFAULT).data(), "Solutions", 0))
        .hasSize(2)
        .contains(moment.frame().solution().orElseThrow().getReal());
    Table bars = RunView.AMPLITUDES.of(moment, ViewContext.DEFAULT).data();
    assertThat(column(bars, "|10100⟩", bars.columns().indexOf("Re √N c")))
        .containsExactly(moment.frame().solution().orElseThrow().getReal());
    assertThat(bars.rows()).filteredOn(row -> row.values().get(0) == 0).hasSize(30);
  }

  @Test
  void aDiffusionTurnsEveryAmplitudeAboutTheMean() {
    AmplitudeMotion halfway = AmplitudeMotion.of(at("weights=19,17,13,9,6 gamma=lsb", 1.5));
    assertThat(halfway.states())
        .hasSize(32)
        .allSatisfy(
            state -> {
              Complex turn =
                  state
                      .now()
                      .subtract(halfway.mean())
                      .divide(state.from().subtract(halfway.mean()));
              assertThat(turn.add(Complex.I).abs()).isLessThan(1e-12);
            });
  }

  @Test
  void aQueryTurnsASolutionOneWayAndItsEchoTheOther() {
    assertThat(solution(0.5).subtract(Complex.I).abs()).isLessThan(1e-12);
    assertThat(solution(2.5).getArgument()).isCloseTo(-Math.PI / 2, within(1e-12));
  }

  @Test
  void thePhaseStepIsTheOracles() {
    Table table =
        RunView.PHASE.of(at("weights=19,17,13,9,6 gamma=0.1", 0), ViewContext.DEFAULT).data();
    assertThat(table.rows())
        .filteredOn(row -> row.series().equals("U"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            row ->
                assertThat(row.values().get(1))
                    .isCloseTo(
                        Math.PI + 2 * Math.atan(2 * row.values().get(0) / 0.1), within(1e-12)));
  }

  @Test
  void theScaleIsLevelOnlyForASolution() {
    Moment moment = at("weights=1.9,1.7,1.3,0.9,0.6", 0);
    ScaleFigure level = new ScaleFigure(moment, onScale(0b00101));
    ScaleFigure tilted = new ScaleFigure(moment, onScale(0b00011));
    assertThat(level.tilt()).isZero();
    assertThat(level.description()).startsWith("Balanced. Left pan 3.2, right pan 3.2.");
    assertThat(tilted.tilt()).isPositive();
    assertThat(tilted.description()).startsWith("Left is heavier by 0.8.");
  }

  @Test
  void aClickFindsTheNearestCycleOfARecursiveRun() {
    Run run = at("n=6 algorithm=recursive recursion.m=3 recursion.cycles=2,2", 0).run();
    // The cycles end after 1, 2, 7 and 12 queries.
    assertThat(
            DoubleStream.of(-1, 1.2, 4, 5, 99)
                .mapToInt(queries -> SuccessChart.cycleAt(run, queries)))
        .containsExactly(0, 1, 2, 3, 4);
  }

  private static ViewContext onScale(long subset) {
    return ViewContext.DEFAULT.with(p -> p.onScale(subset));
  }

  private static double[] column(Table table, String series, int index) {
    return table.rows().stream()
        .filter(row -> row.series().equals(series))
        .mapToDouble(row -> row.values().get(index))
        .toArray();
  }

  private static Complex solution(double position) {
    return AmplitudeMotion.of(at("twoPhase=0 n=6", position)).states().stream()
        .filter(AmplitudeMotion.State::solution)
        .findFirst()
        .orElseThrow()
        .now();
  }

  private static Moment at(String settings, double position) {
    return Moment.of(
        Simulator.runOnce(ScenarioEdit.parse(settings).scenario()),
        Optional.empty(),
        position,
        Job.UNWATCHED);
  }
}
