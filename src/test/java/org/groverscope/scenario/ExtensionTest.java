package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Schedule;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtensionTest {
  private static Stream<Class<?>> records(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(ExtensionTest::records)
        : Stream.of(type);
  }

  @Test
  void everyDiffusionHasAKindOfItsOwnToBeSavedAs() {
    List<Diffusion> made =
        Stream.of(DiffusionKind.values()).map(kind -> kind.with(Optional.empty())).toList();
    assertThat(made.stream().<Class<?>>map(Object::getClass))
        .containsExactlyInAnyOrderElementsOf(records(Diffusion.class).toList());
    assertThat(made.stream().map(DiffusionKind::of)).containsExactly(DiffusionKind.values());
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmTakesAStepWidthAndAPeriodAndKeepsItsCyclesWithoutEcho(Algorithm algorithm) {
    Scenario scenario =
        Scenario.of(new Instance.Drawn(10, 10))
            .with(s -> s.algorithm(algorithm).echoPeriod(2))
            .withStepWidth(new StepWidth.Fixed(0.01));
    Run run = Simulator.runOnce(scenario);
    assertThat(run.step().orElseThrow().gamma()).isEqualTo(0.01);
    assertThat(run.schedule().layers().size() > 1).isEqualTo(algorithm.hasLayers());
    assertThat(run.schedule().period()).isEqualTo(2);
    assertThat(new Simulator().counterpart(run, Job.UNWATCHED).schedule())
        .isEqualTo(new Schedule(run.schedule().layers(), false, 2));
  }
}
