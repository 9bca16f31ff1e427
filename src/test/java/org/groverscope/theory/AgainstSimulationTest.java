package org.groverscope.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groverscope.support.Job.UNWATCHED;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Search.Level;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgainstSimulationTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 2})
  void everyLevelGainsWhatTheFormulaSays(double r) {
    double gamma = 0.25;
    Run run = run(8, 8, gamma, 1 / (r * gamma), 1);
    List<Level> before = run.levels(0, UNWATCHED);
    List<Level> after = run.levels(2, UNWATCHED);
    double mean =
        before.stream()
            .mapToDouble(
                level ->
                    level.probability() * run.oracle().phasor(level.imbalance(), false).getReal())
            .sum();
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i).probability() / before.get(i).probability())
          .isCloseTo(OneCycle.gain(2 * before.get(i).imbalance() / gamma, mean, r), within(1e-9));
    }
  }

  /** The kurtosis of 60 weights lowers the Gaussian's centre by 0.75%. */
  @ParameterizedTest
  @CsvSource({"0.05, 0", "0.5, 0", "0.5, 0.2", "0.1, 1.5"})
  void aLargeInstanceHasTheGaussianGain(double gamma, double r) {
    Run run = run(60, 10, gamma, 1 / (r * gamma), 1);
    double spread = OneCycle.spread(run.problem().orElseThrow().sumSquaredCouplings(), gamma);
    assertThat(run.trajectory().success(1) / run.solutionShare())
        .isCloseTo(OneCycle.solutionGain(spread, r), withinPercentage(1));
  }

  @Test
  void theSpeedupUnderDecayFollowsTheEstimate() {
    double gamma = DecayScaling.bestStepWidth(20, 1e4);
    Run run = run(20, 12, gamma, 1e4, 30);
    assertThat(run.speedup()).isCloseTo(DecayScaling.bestSpeedup(20, 1e4), withinPercentage(25));
  }

  @Test
  void randomInstancesHaveTheExpectedNumberOfSolutions() {
    double mean =
        LongStream.range(0, 600)
            .mapToObj(seed -> new SplittableRandom(seed).longs(16, 1, 257).boxed().toList())
            .map(Problem::partition)
            .filter(problem -> problem.total() % 2 == 0)
            .mapToLong(problem -> Spectrum.of(problem, UNWATCHED).solutionCount())
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(PhaseTransition.meanSolutions(16, 8), withinPercentage(4));
  }

  private static Run run(int n, int k, double gamma, double rho, int steps) {
    return Simulator.runOnce(
        Scenario.of(new Instance.Drawn(n, k))
            .with(s -> s.gamma(new StepWidth.Fixed(gamma)).rho(rho).steps(OptionalInt.of(steps))));
  }
}
