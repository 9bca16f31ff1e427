package org.groverscope.figure.recursive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groverscope.support.Job.UNWATCHED;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Combs;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.recursive.Cost;
import org.groverscope.scenario.recursive.Layers;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.scenario.recursive.Rival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecursivePlotsTest {
  private static final Scenario BASE =
      Scenario.of(new Instance.Drawn(10, 9)).with(s -> s.algorithm(Algorithm.RECURSIVE));

  static Stream<Scenario> scenarios() {
    return Stream.of(
        BASE,
        BASE.withStepWidth(StepWidth.Named.IDEAL),
        BASE.withStepWidth(new StepWidth.Fixed(4)),
        BASE.with(s -> s.rho(1)),
        BASE.with(s -> s.recursion(new Recursion(1, Optional.empty(), List.of()))),
        BASE.with(s -> s.recursion(new Recursion(10, Optional.empty(), List.of()))),
        BASE.with(s -> s.recursion(new Recursion(4, Optional.empty(), List.of(0, 2, 0)))),
        BASE.with(s -> s.recursion(new Recursion(4, Optional.empty(), List.of(0, 0, 0)))),
        BASE.with(s -> s.instance(Instance.Typed.of(100, 3, 2))),
        BASE.with(s -> s.instance(Instance.Typed.of(100, 3, 2)).goal(Goal.BEST)),
        BASE.with(s -> s.target(Optional.of(new BigDecimal(700)))));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void everyPlotDrawsAndSaysWhatItShows(Scenario scenario) {
    Run run = Simulator.runOnce(scenario);
    Run standard = Rival.run(Rival.scenario(run), new Simulator(), UNWATCHED);
    Layers layers = new Layers(run);
    for (double share : new double[] {0, 0.37, 1}) {
      Stage stage = layers.at(share * run.lastPosition(), UNWATCHED);
      RacePlot race = new RacePlot(run, stage.cycle(), Optional.of(standard));
      for (Figure figure :
          List.of(
              new CombPlot(stage),
              new ThinningPlot(stage),
              race.against(Cost.QUERIES),
              race.against(Cost.TIME))) {
        Raster.render(figure, 360, 200, 1, Style.SCREEN);
        assertThat(figure.description()).isNotBlank().doesNotContain("NaN", "E-");
      }
      assertThat(new CombPlot(stage).data().rows()).isNotEmpty();
      assertThat(DoubleStream.of(column(new ThinningPlot(stage), "start.*", "Probability")).sum())
          .isBetween(0.99, 1 + 1e-9);
      assertThat(column(race.against(Cost.QUERIES), "recursive", "Success P"))
          .containsExactly(afterTheStart(run));
      assertThat(column(race.against(Cost.QUERIES), "standard", "Success P"))
          .containsExactly(afterTheStart(standard));
    }
  }

  private static double[] afterTheStart(Run run) {
    return DoubleStream.of(run.trajectory().successCurve()).skip(1).toArray();
  }

  private static double[] column(Figure figure, String series, String column) {
    Table table = figure.data();
    return table.rows().stream()
        .filter(row -> row.series().matches(series))
        .mapToDouble(row -> row.values().get(table.columns().indexOf(column)))
        .toArray();
  }

  @Test
  void theLastRowOfTheThinningHoldsTheSuccessAndTimeIsQueriesOverGamma() {
    Run run =
        Simulator.runOnce(
            BASE.with(s -> s.recursion(new Recursion(4, Optional.empty(), List.of(2, 3, 2)))));
    Stage end = new Layers(run).at(run.lastPosition(), UNWATCHED);
    assertThat(column(new ThinningPlot(end), "layer 3 solutions", "Probability"))
        .containsExactly(new double[] {run.trajectory().success(7)}, within(1e-12));
    Figure byTime = new RacePlot(run, 0, Optional.empty()).against(Cost.TIME);
    assertThat(column(byTime, "recursive", byTime.data().columns().get(0)))
        .containsExactly(
            DoubleStream.of(1, 2, 7, 12, 17, 52, 87).map(queries -> 32 * queries).toArray());
  }

  @Test
  void theDrawnCombIsTheOracleThatRan() {
    Run run = Simulator.runOnce(BASE);
    Combs combs = new Combs(run.spectrum().orElseThrow(), 4, UNWATCHED);
    Table table = new CombPlot(new Layers(run).at(1, UNWATCHED)).data();
    int phase = table.columns().indexOf("Phase Φ");
    int place = table.columns().indexOf("Imbalance 2^9Sz");
    assertThat(table.rows())
        .filteredOn(row -> row.series().matches("Layer 1.*phase of U"))
        .filteredOn(row -> !row.values().get(phase).isNaN())
        .filteredOn(row -> Math.abs(combs.seenBy(1, row.values().get(place) / 512)) < 0.49)
        .hasSizeGreaterThan(350)
        .allSatisfy(
            row ->
                assertThat(row.values().get(phase))
                    .isCloseTo(
                        run.step()
                            .orElseThrow()
                            .phase(combs.seenBy(1, row.values().get(place) / 512)),
                        within(1e-9)));
  }

  @Test
  void aPlaceOnEitherAxisNamesItsCycle() {
    Run run =
        Simulator.runOnce(
            BASE.with(s -> s.recursion(new Recursion(4, Optional.empty(), List.of(2, 3, 2)))));
    RacePlot race = new RacePlot(run, 0, Optional.empty());
    assertThat(race.cycleNear(Cost.QUERIES, 16)).isEqualTo(5);
    assertThat(race.cycleNear(Cost.TIME, 87 * 32)).isEqualTo(7);
  }
}
