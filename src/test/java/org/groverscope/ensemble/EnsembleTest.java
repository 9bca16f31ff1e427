package org.groverscope.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnsembleTest {
  @ParameterizedTest
  @CsvSource({"12, 1e2, 0.06", "14, 1e3, 0.01", "12, 1e4, 0.001", "13, 3, 0.1"})
  void stoppingEarlyUnderDecayFindsTheSameBestStep(int n, double rho, double gamma) {
    Ensemble ensemble = Ensemble.draw(Population.of(n, n, 40), Job.UNWATCHED);
    Protocol protocol = Protocol.standard(new StepWidth.Fixed(gamma)).withRho(rho);
    Performance early = ensemble.evaluate(protocol, Job.UNWATCHED);
    Performance whole = ensemble.evaluateFully(protocol, Job.UNWATCHED);
    assertThat(early.queries()).isEqualTo(whole.queries());
    assertThat(early.speedup().median()).isEqualTo(whole.speedup().median());
  }

  private static final Job JOB = Job.UNWATCHED;
  private static final Protocol LSB = Protocol.standard(StepWidth.Named.LSB);

  static Stream<Protocol> protocols() {
    return Stream.of(
        LSB,
        LSB.withGamma(StepWidth.Named.IDEAL).withEcho(false),
        LSB.withGamma(0.02).withRho(2000),
        LSB.withEcho(false).withCouplingError(0.1),
        LSB.withCouplingError(0.4).withRho(1e5),
        LSB.withDiffusion(new Diffusion.Generalized(0.1)).withRho(1e5),
        Protocol.recursive(3),
        Protocol.recursive(4).withRho(1e4).withCouplingError(0.05));
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void everyInstanceRunsTheSameAsAScenario(Protocol protocol) {
    Ensemble ensemble = Ensemble.draw(Population.of(9, 8, 11).withSeed(-77), JOB);
    Performance found = ensemble.evaluate(protocol, JOB);
    for (int i = 0; i < 11; i++) {
      Member member = ensemble.members().get(i);
      Scenario scenario = found.protocol().scenario(ensemble.population(), member.seed());
      Run run =
          Simulator.runOnce(scenario.with(s -> s.steps(OptionalInt.of((int) found.queries()))));
      assertThat(run.problem()).contains(member.problem());
      assertThat(run.solutions()).isEqualTo(member.solutions());
      assertThat(run.trajectory().success(run.trajectory().cycles()))
          .isCloseTo(found.success().get(i), within(1e-9));
    }
  }

  @Test
  void theBestStepIsTheLeastMedianCost() {
    for (int n = 3; n <= 11; n++) {
      Ensemble ensemble = Ensemble.draw(Population.of(n, 7, 20 + n), JOB);
      Curves curves = ensemble.curves(LSB, ensemble.population().longestRun(), JOB);
      int best = 1;
      for (int step = 2; step <= curves.steps(); step++) {
        best = curves.medianCost(step, step) < curves.medianCost(best, best) ? step : best;
      }
      assertThat(ensemble.evaluate(LSB, JOB).queries()).isEqualTo(best);
    }
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    assertThat(speedupsOn(1)).isEqualTo(speedupsOn(5));
  }

  private static List<Double> speedupsOn(int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Population population = Population.of(9, 8, 300).withSolutions(4);
      Distribution speedup =
          pool.submit(() -> Tuning.bestGamma(Ensemble.draw(population, JOB), LSB.withRho(1e4), JOB))
              .join()
              .speedup();
      return IntStream.range(0, 300).mapToObj(speedup::get).toList();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSmallEnsembleIsTheStartOfALargeOneAndSeedsDiffer() {
    Population population = Population.of(10, 12, 300);
    assertThat(problems(population))
        .startsWith(problems(population.withInstances(7)).toArray(Problem[]::new));
    assertThat(problems(population.withSeed(2))).doesNotContainAnyElementsOf(problems(population));
  }

  private static List<Problem> problems(Population population) {
    return Ensemble.draw(population, JOB).members().stream().map(Member::problem).toList();
  }

  @Test
  void postselectionLeavesTheCountOfSolutionsUnbiased() {
    Ensemble all = Ensemble.draw(Population.of(8, 8, 40_000).withGoal(Goal.BEST), JOB);
    double rejected =
        all.members().stream()
            .filter(member -> member.spectrum(0, JOB).closest().excess() == 0)
            .mapToLong(Member::solutions)
            .average()
            .orElseThrow();
    // Planting without the correction would give about 2.5.
    assertThat(Ensemble.draw(Population.of(8, 8, 5000), JOB).solutions().mean())
        .isCloseTo(rejected, within(0.04));
  }

  @Test
  void rareInstancesAreCountedAndTheSearchEnds() {
    Ensemble rare = Ensemble.draw(Population.of(8, 11, 200).withSolutions(4), JOB);
    assertThat(rare.members()).hasSizeBetween(1, 199).allMatch(member -> member.solutions() == 4);
    Ensemble none = Ensemble.draw(Population.of(1, 4, 1000), JOB);
    for (Protocol protocol : List.of(LSB, Protocol.recursive(2))) {
      Performance nothing = Tuning.bestGamma(none, protocol.withRho(100), JOB);
      assertThat(nothing.found()).isZero();
      assertThat(nothing.speedup().median()).isNaN();
      assertThat(nothing.typical()).isEmpty();
    }
  }

  @Test
  void noStepWidthOnAGridBeatsTheBest() {
    Ensemble ensemble = Ensemble.draw(Population.of(8, 8, 201), JOB);
    for (Protocol protocol : List.of(LSB.withRho(3000), Protocol.recursive(4).withRho(3000))) {
      double best = Tuning.bestGamma(ensemble, protocol, JOB).speedup().median();
      for (double bits = 0; bits <= 10; bits += 0.5) {
        Performance other = ensemble.evaluate(protocol.withGamma(Math.pow(2, -bits)), JOB);
        assertThat(other.speedup().median()).isLessThan(1.02 * best);
      }
    }
  }

  @Test
  void aStepWidthIsFoundForEachReachableSuccess() {
    Ensemble ensemble = Ensemble.draw(Population.of(11, 11, 300), JOB);
    for (double success : new double[] {0.4, 0.6, 0.8}) {
      double gamma = Tuning.gammaReaching(ensemble, LSB, success, JOB).orElseThrow();
      assertThat(ensemble.evaluate(LSB.withGamma(gamma), JOB).success().median())
          .isCloseTo(success, within(0.02));
      assertThat(gamma / StepWidth.Named.CRITICAL.of(11, 11)).isBetween(0.25, 4.0);
    }
    assertThat(Tuning.gammaReaching(ensemble, LSB.withRho(100), 0.8, JOB)).isEmpty();
  }

  @Test
  void quantilesInterpolateAndSurviveInfinity() {
    double[] values = {4, Double.POSITIVE_INFINITY, 1, 2, Double.POSITIVE_INFINITY, 3};
    Distribution distribution = Distribution.of(values.length, i -> values[i]);
    assertThat(distribution.lowerQuartile()).isEqualTo(2.25);
    assertThat(distribution.median()).isEqualTo(3.5);
    assertThat(distribution.upperQuartile()).isInfinite();
    assertThat(distribution.quantile(0.9)).isInfinite();
    assertThat(distribution.typical()).isEqualTo(5);
  }

  @Test
  void cancellingStopsTheWork() {
    AtomicInteger asked = new AtomicInteger();
    Job impatient = () -> asked.incrementAndGet() > 100;
    assertThatThrownBy(() -> Ensemble.draw(Population.of(20, 20, 100_000), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(asked.get()).isLessThan(120);
  }

  @Test
  void theRivalsRunOnTheSameInstances() {
    Ensemble easy = Ensemble.draw(Population.of(16, 4, 100), JOB);
    Ensemble hard = Ensemble.draw(Population.of(16, 20, 100), JOB);
    assertThat(Rivals.of(easy, JOB).differencingSolves()).isGreaterThan(0.9);
    Rivals rivals = Rivals.of(hard, JOB);
    assertThat(rivals.differencingSolves()).isLessThan(0.1);
    assertThat(rivals.memoryless().median())
        .isEqualTo(hard.evaluate(LSB, JOB).expectedGuesses().median());
    assertThat(rivals.meetInTheMiddle().median()).isEqualTo(2 * 256);
    assertThat(rivals.completeDifferencing().median()).isBetween(100.0, rivals.linear().median());
  }
}
