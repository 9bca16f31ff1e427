package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.groverscope.scenario.recursive.Rival;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;

class PeakSearchTest {
  private static double hump(double value, double exponent, double height) {
    return height - Math.abs(Math.log(value) / Math.log(2) - exponent);
  }

  @Test
  void itClimbsTheHighestOfSeveralHumps() {
    double peak = new PeakSearch(-12, 2, 1).peak(x -> Math.max(hump(x, -1.2, 5), hump(x, -9.4, 6)));
    assertThat(peak).isCloseTo(Math.pow(2, -9.4), withinPercentage(4));
  }

  @Test
  void itKeepsToWhatIsAllowed() {
    double peak = new PeakSearch(-6, 0, 4).peak(x -> x < 0.1 ? Double.NEGATIVE_INFINITY : -x);
    assertThat(peak).isBetween(0.1, 0.103);
    assertThat(new PeakSearch(3, 3, 1).peak(x -> x)).isEqualTo(8);
  }

  @Test
  void theStandardRivalsStepWidensPastTheSlidersEndUnderStrongDecay() {
    Scenario standard = Scenario.of(new Instance.Drawn(8, 8)).with(s -> s.rho(0.01));
    Run rival = Rival.run(standard, new Simulator(), Job.UNWATCHED);
    assertThat(rival.step().orElseThrow().gamma()).isGreaterThan(Parameters.GAMMA.slider().max());
    for (double gamma : new double[] {64, 128, 256}) {
      assertThat(Simulator.runOnce(standard.withStepWidth(new StepWidth.Fixed(gamma))).speedup())
          .isLessThanOrEqualTo(rival.speedup());
    }
  }
}
