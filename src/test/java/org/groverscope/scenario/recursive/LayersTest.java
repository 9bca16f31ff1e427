package org.groverscope.scenario.recursive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groverscope.support.Job.UNWATCHED;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.recursive.Layers.Stage;
import org.groverscope.scenario.recursive.Lines.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final Scenario TWELVE_BITS =
      Scenario.of(new Instance.Drawn(12, 12))
          .with(
              s ->
                  s.algorithm(Algorithm.RECURSIVE)
                      .recursion(new Recursion(4, Optional.empty(), List.of(2, 3, 2))));

  @Test
  void theStartIsCountedAsTheSubsetsAre() {
    Run run = Simulator.runOnce(TWELVE_BITS);
    Problem problem = run.problem().orElseThrow();
    Profile start = now(new Layers(run).at(0, UNWATCHED));
    long onTeeth = LongStream.range(0, 4096).filter(x -> problem.excessOf(x) % 32 == 0).count();
    long inWindow =
        LongStream.range(0, 4096).filter(x -> Math.abs(problem.excessOf(x)) <= 80).count();
    assertThat(start.spread()).isCloseTo(4096, within(1e-8));
    assertThat(start.kept()).isCloseTo(onTeeth / 4096.0, within(1e-15));
    assertThat(total(start.near().others()) + total(start.near().solutions()))
        .isCloseTo(inWindow / 4096.0, within(1e-15));
  }

  @Test
  void anIdealLayerIsGroversSearchForItsTeeth() {
    Layers layers = new Layers(Simulator.runOnce(TWELVE_BITS.withStepWidth(StepWidth.Named.IDEAL)));
    Stage end = layers.at(4, UNWATCHED);
    assertThat(end.layer()).isEqualTo(1);
    assertThat(now(end).kept())
        .isCloseTo(Grover.success(end.layers().get(0).entering().kept(), 2), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 3000})
  void everyPositionAgreesWithTheRunAndEachLayerThinsItOut(double rho) {
    Run run = Simulator.runOnce(TWELVE_BITS.with(s -> s.rho(rho)));
    Layers layers = new Layers(run);
    for (int position = 0; position <= run.lastPosition(); position++) {
      Profile now = now(layers.at(position, UNWATCHED));
      double success = run.trajectory().at(position).success();
      assertThat(total(now.whole().solutions())).isCloseTo(success, within(1e-12));
      assertThat(total(now.near().solutions())).isCloseTo(success, within(1e-12));
    }
    Stage end = layers.at(run.lastPosition(), UNWATCHED);
    assertThat(now(end).kept()).isCloseTo(run.trajectory().success(7), within(1e-12));
    assertThat(end.layers().stream().map(layer -> layer.leaving().spread()))
        .hasSize(3)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void betweenHalfStepsTheBarsAreOnTheirWay() {
    Run run = Simulator.runOnce(TWELVE_BITS);
    Stage stage = new Layers(run).at(5.25, UNWATCHED);
    assertThat(stage.layer()).isEqualTo(2);
    assertThat(total(now(stage).whole().solutions()))
        .isCloseTo(
            0.75 * run.trajectory().success(2) + 0.25 * run.trajectory().success(3), within(1e-12));
  }

  @Test
  void theRivalHasTheCriticalStepOrUnderDecayTheBest() {
    Simulator simulator = new Simulator();
    Run lossless = Rival.run(Rival.scenario(Simulator.runOnce(TWELVE_BITS)), simulator, UNWATCHED);
    assertThat(lossless.step().orElseThrow().gamma())
        .isEqualTo(StepWidth.Named.CRITICAL.of(12, 12));
    assertThat(Cost.TIME.of(lossless, 5)).isEqualTo(5 / StepWidth.Named.CRITICAL.of(12, 12));

    Scenario lossy = Rival.scenario(Simulator.runOnce(TWELVE_BITS.with(s -> s.rho(1000))));
    double best =
        IntStream.range(0, 88)
            .mapToObj(i -> lossy.withStepWidth(new StepWidth.Fixed(Math.pow(2, -i / 8.0))))
            .mapToDouble(each -> simulator.run(each, UNWATCHED).speedup())
            .max()
            .orElseThrow();
    assertThat(Rival.run(lossy, simulator, UNWATCHED).speedup()).isGreaterThan(0.97 * best);
  }

  private static Profile now(Stage stage) {
    return stage.layers().get(stage.layer() - 1).now().orElseThrow();
  }

  private static double total(List<Line> lines) {
    return lines.stream().mapToDouble(Line::probability).sum();
  }
}
