package org.groverscope.slide.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groverscope.figure.run.DrawnState;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimelineTest {
  private static final Scenario FIVE = Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6));

  @ParameterizedTest
  @EnumSource(names = {"BLOCH", "CYCLE", "FAN", "ANCILLA", "RACE"})
  void theStopsLeadFromTheStartToTheEndAndEachIsWhereItWasPut(RunView view) {
    ComputedSlide shown =
        ComputedSlide.of(Slide.of(FIVE).with(p -> p.layout(Layout.of(view))), Job.UNWATCHED);
    Timeline whole = Timeline.of(shown);
    int stops = 0;
    for (double time = 0; time < whole.end(); time = whole.stop(time, 1), stops++) {
      Timeline then = Timeline.of(shown.at(whole, time, Job.UNWATCHED));
      assertThat(then.now()).isEqualTo(time);
      assertThat(whole.stop(whole.stop(time, 1), -1)).isCloseTo(time, within(1e-9));
      assertThat(whole.playEnd(time)).isGreaterThan(time).isLessThanOrEqualTo(whole.end());
    }
    assertThat(stops).isBetween(1, 100);
  }

  @Test
  void aQuarterThroughTheDiffusionEveryNumberIsTheArrows() {
    Slide slide =
        Slide.of(FIVE.withStepWidth(StepWidth.Named.IDEAL))
            .with(p -> p.position(OptionalDouble.of(1.25)));
    ComputedSlide shown = ComputedSlide.of(slide, Job.UNWATCHED);

    assertThat(Timeline.of(shown).counter().sentence())
        .isEqualTo("T = 1, during the diffusion: P = 0.123");
    for (RunView view : List.of(RunView.SUCCESS, RunView.HISTOGRAM)) {
      assertThat(view.of(shown.moment(), shown.context()).description()).contains("0.123");
    }
  }

  /** The diffusion as a rotation: c → m + e^{iφ}(c − m), on every amplitude. */
  @Property(tries = 60, seed = "23")
  void theDrawnChanceIsThatOfTheTurningState(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        FIVE.with(
            s ->
                s.target(Optional.of(BigDecimal.valueOf(28)))
                    .echo(random.nextBoolean())
                    .gamma(new StepWidth.Fixed(random.nextDouble(0.01, 0.5)))
                    .steps(OptionalInt.of(4)));
    Moment moment =
        Moment.of(
            Simulator.runOnce(scenario), Optional.empty(), random.nextDouble(8), Job.UNWATCHED);
    Complex mean = moment.before().mean();
    double angle =
        Schedule.isAfterOracle(moment.before().position())
            ? Math.PI * moment.fraction() * (moment.isAdjoint() ? 1 : -1)
            : 0;
    double expected =
        moment.before().amplitudes().stream()
            .filter(Frame.Amplitude::solution)
            .mapToDouble(
                each ->
                    Math.pow(
                            mean.add(
                                    each.value()
                                        .subtract(mean)
                                        .multiply(ComplexUtils.polar2Complex(1, angle)))
                                .abs(),
                            2)
                        / 32)
            .sum();

    assertThat(DrawnState.of(moment).success()).isCloseTo(expected, within(1e-9));
  }
}
