package org.groverscope.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.io.Bundled;
import org.groverscope.io.Examples;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.RandomRounds;
import org.groverscope.quantum.Schedule;
import org.groverscope.quantum.StreamedRecursion;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.theory.RecursiveScaling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Computes the figures that the manual's pages on the model quote, and finds each on its page. */
class QuotedFiguresTest {
  private static final Job JOB = Job.UNWATCHED;
  private static final Protocol LSB = Protocol.standard(StepWidth.Named.LSB);
  private static final Protocol CRITICAL = Protocol.standard(StepWidth.Named.CRITICAL);
  private static final Ensemble TENS = ensemble(10, 10, 1000);

  private static Ensemble ensemble(int n, int k, int instances) {
    return Ensemble.draw(Population.of(n, k, instances), JOB);
  }

  /**
   * Each # of the text stands for a figure, which the page must give to the digits that it shows.
   */
  private static void assertQuotes(String page, String text, double... figures) {
    String pattern =
        Stream.of(text.split("#", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("(\\d+(?:\\.\\d+)?)"));
    Matcher found =
        Pattern.compile(pattern)
            .matcher(Bundled.text("/manual/" + page + ".md").replaceAll("\\s+", " "));
    String computed = text + " with " + Arrays.toString(figures);
    assertThat(found.find()).as(computed).isTrue();
    assertThat(found.groupCount()).isEqualTo(figures.length);
    for (int i = 0; i < figures.length; i++) {
      BigDecimal quoted = new BigDecimal(found.group(i + 1));
      assertThat(BigDecimal.valueOf(figures[i]).setScale(quoted.scale(), RoundingMode.HALF_UP))
          .as(computed)
          .isEqualTo(quoted);
    }
  }

  private static double speedup(Performance found) {
    return found.speedup().median();
  }

  private static double peak(Ensemble ensemble, Protocol protocol, int runs) {
    return ensemble
        .curves(protocol, runs * ensemble.population().longestRun(), JOB)
        .peaks()
        .median();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 8, 10, 12})
  void theDiagonal(int n) {
    Ensemble ensemble = ensemble(n, n, 1000);
    assertQuotes(
        "regimes",
        "| " + n + " | #, #, # | #, #, # |",
        Stream.of(LSB, CRITICAL)
            .map(protocol -> ensemble.evaluate(protocol, JOB))
            .flatMapToDouble(
                found -> DoubleStream.of(found.queries(), found.success().median(), speedup(found)))
            .toArray());
  }

  @Test
  void theSweepsBesideThePaper() {
    assertQuotes(
        "regimes",
        "$nk = 72$ | $Q$ = #, #, #, # |",
        IntStream.of(6, 8, 9, 12)
            .mapToDouble(n -> speedup(ensemble(n, 72 / n, 1000).evaluate(CRITICAL, JOB)))
            .toArray());
    assertQuotes(
        "regimes",
        "1e5` | $Q$ = #, #, #, # |",
        DoubleStream.of(1e2, 1e3, 1e4, 1e5)
            .map(rho -> speedup(Tuning.bestGamma(TENS, LSB.withRho(rho), JOB)))
            .toArray());
    Ensemble real = Ensemble.draw(Population.realValued(10, 1000), JOB);
    assertQuotes(
        "regimes",
        "$2^{-12}$ | $Q$ = #, #, #, # |",
        IntStream.of(6, 8, 10, 12)
            .mapToDouble(bits -> speedup(real.evaluate(LSB.withGamma(Math.scalb(1.0, -bits)), JOB)))
            .toArray());
    Performance example =
        Ensemble.draw(Population.of(12, 12, 1000).withSolutions(2), JOB)
            .evaluate(Protocol.recursive(4).withCycles(List.of(2, 3, 2)), JOB);
    assertQuotes(
        "regimes", "| # queries, $P$ = # |", example.queries(), example.success().median());
  }

  @ParameterizedTest
  @CsvSource({"6, 6", "4, 8"})
  void theGrowthOfTheRecursiveQueries(int m, int least) {
    SimpleRegression fit = new SimpleRegression();
    for (int n = least; n <= least + 2 * m; n += m) {
      fit.addData(
          n,
          Math.log(
                  ensemble(n, n, 100)
                      .evaluate(Protocol.recursive(m), JOB)
                      .totalQueries(0.01)
                      .median())
              / Math.log(2));
    }
    assertQuotes(
        "regimes",
        "--recursive " + m + " --instances 100` | Queries grow as $2^{#n}$ | $2^{#n}$",
        fit.getSlope(),
        RecursiveScaling.exponent(m));
  }

  @Test
  void theOtherDiffusions() {
    DoubleSummaryStatistics lost = new DoubleSummaryStatistics();
    for (int n : new int[] {6, 8}) {
      Ensemble ensemble = ensemble(n, n, 300);
      for (double rho : new double[] {1e2, 1e3, 1e4}) {
        Performance ideal = Tuning.bestGamma(ensemble, LSB.withRho(rho), JOB);
        lost.accept(
            100
                * (1
                    - speedup(Tuning.bestDiffusionGamma(ensemble, ideal.protocol(), JOB))
                        / speedup(ideal)));
      }
    }
    assertQuotes("differences", "lowers $Q$ by # to #%", lost.getMin(), lost.getMax());
    List<Ensemble> ensembles = IntStream.of(6, 8, 10).mapToObj(n -> ensemble(n, n, 100)).toList();
    assertQuotes(
        "differences",
        "peaks at $P$ = # to #, against # to # for",
        Stream.of(true, false)
            .map(
                field ->
                    ensembles.stream()
                        .mapToDouble(
                            each ->
                                field
                                    ? peak(each, LSB.withDiffusion(new Diffusion.Transverse()), 3)
                                    : peak(each, LSB, 1))
                        .summaryStatistics())
            .flatMapToDouble(range -> DoubleStream.of(range.getMin(), range.getMax()))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "10; 10; 0; 2^{-10}$",
        "10; 6; 0; 2^{-6}$",
        "10; 10; 0.1; 0.1 bit",
        "10; 10; 0.5; 0.5 bit",
        "52; 8; 0; `best`, $\\gamma = 2^{-8}$"
      })
  void echoAgainstNone(int k, int bits, double error, String row) {
    Ensemble ensemble = k == 10 ? TENS : Ensemble.draw(Population.realValued(10, 1000), JOB);
    Protocol protocol = LSB.withGamma(Math.scalb(1.0, -bits)).withCouplingError(error);
    assertQuotes(
        "regimes",
        row + " | # | # |",
        peak(ensemble, protocol, 1),
        peak(ensemble, protocol.withEcho(false), 1));
  }

  @Test
  void theEchosPeriod() {
    Protocol wide = LSB.withGamma(0x1p-8);
    Function<ToDoubleFunction<Protocol>, double[]> row =
        measure ->
            Stream.concat(
                    Stream.of(1, 2, 4, 8).map(period -> wide.with(Settings.ECHO_PERIOD, period)),
                    Stream.of(wide.withEcho(false)))
                .mapToDouble(measure)
                .toArray();
    String cells = " | # | # | # | # | # |";
    assertQuotes("regimes", "exact couplings" + cells, row.apply(each -> peak(TENS, each, 1)));
    assertQuotes(
        "regimes",
        "2^{-8}$, error 0.5 bit" + cells,
        row.apply(each -> peak(TENS, each.withCouplingError(0.5), 1)));
    assertQuotes(
        "regimes",
        "10^4$, error 0.5 bit" + cells,
        row.apply(
            each ->
                speedup(Tuning.bestGamma(TENS, each.withCouplingError(0.5).withRho(1e4), JOB))));
  }

  @Test
  void notKnowingTheCount() {
    Performance found = TENS.evaluateFully(CRITICAL, JOB);
    assertQuotes(
        "regimes",
        "the rounds take # queries, against # for one who knows when to stop, and # guesses",
        found.searchQueries().median(),
        found.expectedQueries().median(),
        found.expectedGuesses().median());
    RandomRounds rounds = new RandomRounds(2);
    assertQuotes(
        "model",
        "after # such rounds for #.",
        rounds.patience(0.99) - rounds.patience(1e-9) + 1,
        RoundSearch.USUAL_CONFIDENCE);
  }

  @Test
  void theDickeExample() {
    Scenario example =
        Examples.all().stream()
            .filter(each -> each.title().equals("Dicke state"))
            .findFirst()
            .orElseThrow()
            .scenario();
    assertQuotes(
        "model",
        "fidelity goes #, #, #;",
        Arrays.copyOf(Simulator.runOnce(example).trajectory().successCurve(), 3));
  }

  @Test
  void theLimits() {
    assertQuotes(
        "model",
        "| Weights | # of any size, or # that total at most $2^{#}$",
        Problem.MAX_ANY_SIZE,
        Problem.MAX_SIZE,
        Long.numberOfTrailingZeros(Problem.SMALL_TOTAL));
    assertQuotes("model", "| Random weights | $k \\le #$", RandomProblems.MAX_BIT_DEPTH);
    assertQuotes("model", "| Coupling error | # weights", Spectrum.MAX_SIZE_WITH_ERRORS);
    assertQuotes("model", "transverse diffusion | # weights", Diffusion.MAX_DENSE_SIZE);
    assertQuotes(
        "model",
        "[# weights, or # with decay]",
        StreamedRecursion.MAX_SIZE,
        StreamedRecursion.MAX_SIZE_WITH_DECAY);
    assertQuotes("recursive", "Any # weights can be run", StreamedRecursion.MAX_SIZE);
    assertQuotes(
        "recursive", "With decay the limit is # weights", StreamedRecursion.MAX_SIZE_WITH_DECAY);
    assertQuotes(
        "recursive", "cost $2 + 15 + 70 = #$", new Schedule(List.of(2, 3, 2), true).queries(7));
    assertQuotes(
        "regimes",
        "| A map | $n \\le #$ and # instances",
        MapPlan.LARGEST.allowed().max(),
        MapPlan.INSTANCES.allowed().max());
    assertQuotes("regimes", "| A sweep | $n \\le #$", Population.MAX_SIZE);
  }
}
