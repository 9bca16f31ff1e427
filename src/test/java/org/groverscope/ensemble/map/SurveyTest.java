package org.groverscope.ensemble.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Protocol;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurveyTest {
  private static final MapPlan SMALL = MapPlan.DEFAULT.withLargest(7).withSize(5).withInstances(20);

  private static RegimeMap survey(RegimeMap start) {
    return Survey.complete(start, Job.UNWATCHED, partial -> {});
  }

  private static List<Cell> cells(MapPlan plan) {
    return IntStream.range(0, plan.columns() * plan.rows())
        .mapToObj(index -> new Cell(index % plan.columns(), index / plan.columns()))
        .toList();
  }

  private static List<Double> speedups(RegimeMap map) {
    return cells(map.plan()).stream().map(cell -> map.value(cell, Quantity.SPEEDUP)).toList();
  }

  @Test
  void aCoarseMapCoversEveryCellBeforeAnyIsRefined() {
    List<RegimeMap> partials = new ArrayList<>();
    RegimeMap done = Survey.complete(RegimeMap.blank(SMALL), Job.UNWATCHED, partials::add);
    assertThat(partials)
        .anySatisfy(
            coarse -> {
              assertThat(coarse.findings()).hasSize(9);
              assertThat(speedups(coarse)).hasSize(25).noneMatch(value -> value.isNaN());
            })
        .noneMatch(RegimeMap::isComplete);
    assertThat(done.isComplete()).isTrue();
  }

  @Test
  void aResumedOrEnlargedMapIsTheSameAsAFreshOne() {
    List<RegimeMap> partials = new ArrayList<>();
    RegimeMap fresh = Survey.complete(RegimeMap.blank(SMALL), Job.UNWATCHED, partials::add);
    partials.forEach(partial -> assertThat(speedups(survey(partial))).isEqualTo(speedups(fresh)));
    RegimeMap fewer = survey(RegimeMap.blank(SMALL.withInstances(10)));
    assertThat(speedups(survey(fewer.keptFor(SMALL)))).isEqualTo(speedups(fresh));
    assertThat(fresh.keptFor(SMALL.withInstances(10)).findings()).isEmpty();
    assertThat(fresh.keptFor(SMALL.withSeed(2)).findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aCellsTypicalInstanceRunsAtItsMedian(Plane plane) {
    MapPlan plan = SMALL.withPlane(plane).withRho(1e4).withCouplingError(0.1).withInstances(11);
    Performance cell = survey(RegimeMap.blank(plan)).at(plan.landmark()).orElseThrow().search();
    int steps = (int) cell.queries();
    Run run =
        Simulator.runOnce(cell.typical().orElseThrow().with(s -> s.steps(OptionalInt.of(steps))));
    double share = Math.scalb((double) run.solutions(), -run.size());
    assertThat(Grover.speedup(steps, run.trajectory().success(steps), share))
        .isCloseTo(cell.speedup().median(), within(1e-7));
  }

  @Test
  void underErrorsAMiddlingPeriodBeatsThePapersEchoAndNone() {
    MapPlan plan =
        SMALL
            .withPlane(Plane.PERIOD_AND_ERROR)
            .withSize(10)
            .withEcho(MapPlan.Echo.BOTH)
            .withInstances(10);
    RegimeMap map = survey(RegimeMap.blank(plan));
    Finding middling = map.at(plan.cellAt(3, 0.5)).orElseThrow();
    assertThat(middling.search().protocol().template().echoPeriod()).isEqualTo(3);
    assertThat(map.value(plan.cellAt(3, 0.5), Quantity.SUCCESS))
        .isGreaterThan(map.value(plan.cellAt(1, 0.5), Quantity.SUCCESS))
        .isGreaterThan(1.5);
    assertThat(plan.withEcho(MapPlan.Echo.OFF).echo()).isEqualTo(MapPlan.Echo.ON);
  }

  @ParameterizedTest
  @EnumSource
  void everyHeldSettingAndTheTargetReachTheCells(Plane plane) {
    MapPlan plan = SMALL.withPlane(plane).withInstances(11).withTargetShare(OptionalDouble.of(0.3));
    for (ScenarioSetting<?> setting : MapPlan.HELD) {
      plan = plan.withHeld(Protocol.of(setting.withText(plan.held().template(), "3")));
    }
    RegimeMap map = survey(RegimeMap.blank(plan));
    assertThat(map.isComplete()).isTrue();
    Performance cell = map.at(plan.landmark()).orElseThrow().search();
    Scenario typical = cell.typical().orElseThrow();
    assertThat(typical.target()).isPresent();
    assertThat(MapPlan.HELD.stream().filter(plan::holds))
        .isNotEmpty()
        .allSatisfy(setting -> assertThat(Double.parseDouble(setting.text(typical))).isEqualTo(3));
    int steps = (int) cell.queries();
    Run run = Simulator.runOnce(typical.with(s -> s.steps(OptionalInt.of(steps))));
    assertThat(Grover.speedup(steps, run.trajectory().success(steps), run.solutionShare()))
        .isCloseTo(cell.speedup().median(), within(1e-7));
  }

  @Test
  void aChoiceSurvivesAsTextAndTakesDefaultsForWhatIsMissing() {
    MapChoice choice =
        new MapChoice(
            SMALL
                .withPlane(Plane.PERIOD_AND_ERROR)
                .withWidth(MapPlan.Width.BEST)
                .withEcho(MapPlan.Echo.BOTH)
                .withHeld(SMALL.held().with(Settings.ECHO_PERIOD, 5))
                .withRho(1234.5)
                .withCouplingError(0.1)
                .withTargetShare(OptionalDouble.of(0.25))
                .withSeed(-7),
            Quantity.STEPS);
    assertThat(MapChoice.fromText(choice.toText())).isEqualTo(choice);
    assertThat(MapChoice.DEFAULT.toText())
        .as("so that it can be laid over any other")
        .containsOnlyKeys(choice.toText().keySet());
    assertThat(MapChoice.fromText(Map.of("later", "x"))).isEqualTo(MapChoice.DEFAULT);
    assertThat(MapChoice.fromText(Map.of("size", "7")).plan())
        .isEqualTo(MapPlan.DEFAULT.withSize(7));
    for (String key : choice.toText().keySet()) {
      assertThatThrownBy(() -> MapChoice.fromText(Map.of(key, "1e999x")))
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void comparingShowsThatEchoWinsOnlyWithErrors() {
    MapPlan plan = SMALL.withPlane(Plane.WIDTH_AND_ERROR).withSize(8).withEcho(MapPlan.Echo.BOTH);
    RegimeMap map = survey(RegimeMap.blank(plan));
    assertThat(map.value(plan.cellAt(0x1p-8, 0), Quantity.SPEEDUP)).isLessThan(0.7);
    assertThat(map.value(plan.cellAt(0x1p-8, 0.25), Quantity.SPEEDUP)).isGreaterThan(2);
  }

  @ParameterizedTest
  @EnumSource
  void everyCellIsFoundAtItsValuesAndLiesOnItsCuts(Plane plane) {
    MapPlan plan = MapPlan.DEFAULT.withPlane(plane);
    for (Cell cell : cells(plan)) {
      assertThat(plan.cellAt(plan.x(cell.column() + 0.4), plan.y(cell.row() - 0.4)))
          .isEqualTo(cell);
      assertThat(Cut.across(plan, cell).cells()).contains(cell).allMatch(plan::contains);
      assertThat(Cut.up(plan, cell).cells()).contains(cell).hasSize(plan.rows());
    }
  }
}
