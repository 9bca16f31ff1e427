package org.groverscope.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ensembles against the figures of an independent dense model. Both sides are samples, so they may
 * differ by sampling noise: a few per cent of a median.
 */
class PublishedFiguresTest {
  private static final Job JOB = Job.UNWATCHED;
  private static final Protocol LSB = Protocol.standard(StepWidth.Named.LSB);
  private static final Protocol CRITICAL = Protocol.standard(StepWidth.Named.CRITICAL);

  private static Ensemble ensemble(int n, int k, int instances) {
    return Ensemble.draw(Population.of(n, k, instances), JOB);
  }

  @ParameterizedTest
  @CsvSource({
    "4, lsb, 1, 1, 0.74, 10.0", "4, critical, 1, 1, 0.70, 8.7",
    "6, lsb, 3, 3, 0.83, 16.3", "6, critical, 2, 3, 0.70, 11.4",
    "8, lsb, 7, 7, 0.87, 34.9", "8, critical, 6, 6, 0.68, 22.8",
    "10, lsb, 14, 14, 0.86, 69", "10, critical, 12, 12, 0.65, 43",
    "12, lsb, 31, 32, 0.90, 149", "12, critical, 24, 25, 0.64, 84"
  })
  void alongTheDiagonal(int n, String gamma, double fewest, double most, double p, double q) {
    Performance found = ensemble(n, n, 1000).evaluate(LSB.withGamma(StepWidth.parse(gamma)), JOB);
    assertThat(found.queries()).isBetween(fewest, most);
    assertThat(found.success().median()).isCloseTo(p, withinPercentage(4));
    assertThat(found.speedup().median()).isCloseTo(q, withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({"4, 3, 0.56", "8, 7, 0.83", "12, 8, 0.98"})
  void thePeakOfTheMeanSuccess(int k, int step, double peak) {
    double[] mean = ensemble(8, k, 2000).curves(LSB, 13, JOB).each(Distribution::mean);
    assertThat(mean[step]).isEqualTo(StatUtils.max(mean)).isCloseTo(peak, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"6, 11", "8, 21", "9, 34", "12, 22"})
  void theSpeedupPeaksAtTheTransitionAmongProblemsOf72Bits(int n, double q) {
    assertThat(ensemble(n, 72 / n, 1000).evaluate(CRITICAL, JOB).speedup().median())
        .isCloseTo(q, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource({"6, 15", "8, 19", "10, 6.7", "12, 1.0"})
  void realValuedWeights(int bits, double q) {
    Ensemble ensemble = Ensemble.draw(Population.realValued(10, 4000), JOB);
    assertThat(ensemble.evaluate(LSB.withGamma(Math.scalb(1.0, -bits)), JOB).speedup().median())
        .isCloseTo(q, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({"1e2, 6.6", "1e3, 10.2", "1e4, 19.5", "1e5, 40"})
  void theBestStepWidthUnderDecay(double rho, double q) {
    assertThat(Tuning.bestGamma(ensemble(10, 10, 500), LSB.withRho(rho), JOB).speedup().median())
        .isCloseTo(q, withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 0, 0.92, 1.00",
    "10, 6, 0, 0.17, 0.95",
    "10, 10, 0.1, 0.91, 0.16",
    "10, 10, 0.5, 0.77, 0.01",
    "52, 8, 0, 0.42, 0.02"
  })
  void echoAgainstNoEcho(int k, int bits, double error, double with, double without) {
    Population population = k == 52 ? Population.realValued(10, 1000) : Population.of(10, k, 1000);
    Ensemble ensemble = Ensemble.draw(population, JOB);
    Protocol protocol = LSB.withGamma(Math.scalb(1.0, -bits)).withCouplingError(error);
    int steps = population.longestRun();
    assertCouldBeAMedianOf200(with, ensemble.curves(protocol, steps, JOB).peaks());
    assertCouldBeAMedianOf200(
        without, ensemble.curves(protocol.withEcho(false), steps, JOB).peaks());
  }

  /**
   * A period past the run's length is no echo. At p = 4 and 8 a median Q of 200 varies by 2 and 4%
   * (rms) from sample to sample, so those two figures are the mean of eight such samples.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 0.50, 0.47, 18",
    "2, 0.77, 0.73, 22",
    "4, 0.97, 0.92, 25",
    "8, 0.99, 0.57, 28.5",
    "99, 1.00, 0.13, 26"
  })
  void theEchosPeriod(int period, double exact, double withErrors, double q) {
    Ensemble ensemble = ensemble(10, 10, 1000);
    Protocol protocol = LSB.withGamma(0x1p-8).with(Settings.ECHO_PERIOD, period);
    int steps = ensemble.population().longestRun();
    assertCouldBeAMedianOf200(exact, ensemble.curves(protocol, steps, JOB).peaks());
    Protocol faulty = protocol.withCouplingError(0.5);
    assertCouldBeAMedianOf200(withErrors, ensemble.curves(faulty, steps, JOB).peaks());
    Distribution best =
        IntStream.rangeClosed(3, 10)
            .mapToObj(bits -> faulty.withRho(1e4).withGamma(Math.scalb(1.0, -bits)))
            .map(trial -> ensemble.evaluate(trial, JOB).speedup())
            .max(Comparator.comparingDouble(Distribution::median))
            .orElseThrow();
    assertCouldBeAMedianOf200(q, 0.5, best);
  }

  @Test
  void notKnowingTheCountCostsHalfAsMuchAgain() {
    Performance found = ensemble(10, 10, 1000).evaluateFully(CRITICAL, JOB);
    assertThat(found.searchQueries().median()).isCloseTo(27, withinPercentage(4));
    assertThat(found.expectedQueries().median()).isCloseTo(18, withinPercentage(4));
    assertThat(found.expectedGuesses().median()).isEqualTo(512);
  }

  /** For a figure with two decimals. */
  private static void assertCouldBeAMedianOf200(double reference, Distribution found) {
    assertCouldBeAMedianOf200(reference, 0.005, found);
  }

  /** The rank of such a median has a standard error of 0.5/√200. */
  private static void assertCouldBeAMedianOf200(
      double reference, double rounding, Distribution found) {
    double twoErrors = 1 / Math.sqrt(200);
    assertThat(reference)
        .isBetween(
            found.quantile(0.5 - twoErrors) - rounding, found.quantile(0.5 + twoErrors) + rounding);
  }

  @ParameterizedTest
  @CsvSource({"6, 1e2", "6, 1e3", "6, 1e4", "8, 1e2", "8, 1e3", "8, 1e4"})
  void theGeneralizedDiffusionCostsAFewPerCent(int n, double rho) {
    Ensemble ensemble = ensemble(n, n, 200);
    Performance ideal = Tuning.bestGamma(ensemble, LSB.withRho(rho), JOB);
    Performance generalized = Tuning.bestDiffusionGamma(ensemble, ideal.protocol(), JOB);
    assertThat(1 - generalized.speedup().median() / ideal.speedup().median()).isBetween(0.01, 0.05);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 10})
  void theTransverseFieldPeaksLower(int n) {
    Ensemble ensemble = ensemble(n, n, 100);
    int steps = 3 * ensemble.population().longestRun();
    Protocol transverse = LSB.withDiffusion(new Diffusion.Transverse());
    assertThat(ensemble.curves(transverse, steps, JOB).peaks().median())
        .isCloseTo(0.35, within(0.05));
  }

  @Test
  void theRecursiveExample() {
    Performance found =
        Ensemble.draw(Population.of(12, 12, 200).withSolutions(2), JOB)
            .evaluate(Protocol.recursive(4).withCycles(List.of(2, 3, 2)), JOB);
    assertThat(found.queries()).isEqualTo(87);
    assertThat(found.success().median()).isCloseTo(0.83, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"4, 8, 16", "6, 6, 18"})
  void recursiveQueriesGrowAsThePaperSays(int m, int least, int most) {
    SimpleRegression fit = new SimpleRegression();
    for (int n = least; n <= most; n += m) {
      Performance found = ensemble(n, n, 31).evaluate(Protocol.recursive(m), JOB);
      fit.addData(n, Math.log(found.totalQueries(0.01).median()) / Math.log(2));
    }
    assertThat(fit.getSlope()).isCloseTo(0.5 + 0.65 / m, within(0.06));
  }
}
