package org.groverscope.scenario.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveSearchTest {
  private static final int INSTANCES = 150;

  /** The quoted medians are of 150 instances too, so the errors of both samples count. */
  @ParameterizedTest
  @CsvSource({"8, 13, 14", "10, 40, 20", "12, 69, 24"})
  void theMediansAgreeWithAnIndependentModels(int size, double queries, double checks) {
    List<double[]> costs =
        IntStream.range(0, INSTANCES)
            .mapToObj(seed -> costOfTheBest(search(real(size, seed))))
            .toList();
    // The rank of a median has the standard error √n/2. Two samples at 2.6σ give 22 places.
    int places = (int) (2.6 * Math.sqrt(2.0 * INSTANCES) / 2);
    double[] quoted = {queries, checks};
    for (int kind = 0; kind < 2; kind++) {
      int column = kind;
      double[] sorted = costs.stream().mapToDouble(cost -> cost[column]).sorted().toArray();
      assertThat(quoted[kind])
          .isBetween(sorted[INSTANCES / 2 - places], sorted[INSTANCES / 2 + places]);
    }
  }

  /**
   * The last weight is in no subset that is measured, and only one problem needs it for its best.
   */
  @Property(tries = 30, seed = "29")
  void itUsesNothingButWhatItHasMeasured(@ForAll long seed) {
    List<List<AdaptiveSearch.Round>> played = new ArrayList<>();
    for (long hidden : new long[] {1501, 997}) {
      Problem problem =
          new Problem(
              List.of(610L, 377L, 233L, 144L, 89L, 1597L, hidden),
              11,
              OptionalLong.of(1501),
              Goal.BEST);
      SplittableRandom outcomes = new SplittableRandom(seed);
      long guessWithoutIt =
          LongStream.iterate(seed, next -> next + 1)
              .filter(each -> new SplittableRandom(each).nextLong(128) < 64)
              .findFirst()
              .orElseThrow();
      played.add(
          new Narrowing(problem, 1e4)
              .search(
                  (gamma, steps) -> OptionalLong.of(outcomes.nextLong(64)),
                  200,
                  new SplittableRandom(guessWithoutIt),
                  Job.UNWATCHED));
    }
    assertThat(played.get(0)).hasSizeGreaterThan(20).isEqualTo(played.get(1));
  }

  @Test
  void eachRoundTakesTheLeastImbalanceSoFarAndTheBudgetIsKept() {
    AdaptiveSearch search =
        AdaptiveSearch.of(real(10, 1), OptionalLong.of(77), 1, new Simulator(), Job.UNWATCHED);

    for (int round = 1; round < search.rounds().size(); round++) {
      assertThat(search.rounds().get(round).gamma())
          .isEqualTo(search.distance(search.rounds().get(round - 1).best()));
    }
    assertThat(search.last().queries()).isEqualTo(77);
    assertThat(search.isProved()).isFalse();
    assertThatThrownBy(
            () ->
                AdaptiveSearch.of(
                    real(10, 1), OptionalLong.of(3201), 1, new Simulator(), Job.UNWATCHED))
        .hasMessageContaining("from 1 to 3200");
  }

  @Test
  void itStopsAtOnceAtASplitThatTheWeightsDivisorProvesBest() {
    AdaptiveSearch search =
        search(Scenario.of(Instance.Typed.of(30, 21, 18, 12, 6)).with(s -> s.goal(Goal.BEST)));

    assertThat(search.isProved()).isTrue();
    assertThat(search.improves(search.rounds().size() - 1)).isTrue();
    assertThat(Math.abs(search.problem().excessOf(search.last().best()))).isEqualTo(3);
  }

  @Test
  void underDecayItStillFindsTheBestSplitMoreOftenThanTheGuesser() {
    List<AdaptiveSearch> all =
        IntStream.range(0, 40)
            .mapToObj(seed -> search(real(12, seed).with(s -> s.rho(1000))))
            .toList();

    long found =
        all.stream().filter(each -> each.distance(each.last().best()) == each.closest()).count();
    long guessed =
        all.stream()
            .filter(
                each ->
                    each.guesser().stream()
                        .anyMatch(guess -> each.distance(guess.subset()) == each.closest()))
            .count();
    assertThat(found).isGreaterThan(2 * guessed);
    assertThat(all.get(0).rounds().subList(1, all.get(0).rounds().size()))
        .allMatch(round -> round.gamma() >= 0.01);
  }

  private static Scenario real(int size, int seed) {
    return Scenario.of(new Instance.Drawn(size, 52)).with(s -> s.goal(Goal.BEST).seed(seed));
  }

  private static AdaptiveSearch search(Scenario scenario) {
    return AdaptiveSearch.of(scenario, OptionalLong.empty(), 1, new Simulator(), Job.UNWATCHED);
  }

  private static double[] costOfTheBest(AdaptiveSearch search) {
    return IntStream.range(0, search.rounds().size())
        .filter(round -> search.distance(search.rounds().get(round).best()) == search.closest())
        .mapToObj(round -> new double[] {(double) search.rounds().get(round).queries(), round + 1})
        .findFirst()
        .orElse(new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
  }
}
