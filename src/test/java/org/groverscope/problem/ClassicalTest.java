package org.groverscope.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.groverscope.support.Job;

class ClassicalTest {
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void completeDifferencingFindsWhatMeetInTheMiddleFinds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int k = random.nextInt(1, 58);
    List<Long> weights = random.longs(random.nextInt(1, 15), 1, 1 + (1L << k)).boxed().toList();
    long total = Problem.partition(weights).total();
    OptionalLong target =
        random.nextBoolean()
            ? OptionalLong.empty()
            : OptionalLong.of(random.nextLong(total + total / 4 + 2));
    Problem problem = new Problem(weights, k, target, Goal.BEST);
    long least =
        new MeetInTheMiddle(problem.weightArray()).closestTo(problem.twiceTarget()).excess();

    KarmarkarKarp.Result complete = KarmarkarKarp.complete(problem, Long.MAX_VALUE, Job.UNWATCHED);
    assertThat(complete.optimal()).isTrue();
    assertThat(Math.abs(problem.excessOf(complete.subset()))).isEqualTo(least);

    KarmarkarKarp.Result heuristic = KarmarkarKarp.heuristic(problem);
    assertThat(heuristic.steps()).isLessThanOrEqualTo(weights.size());
    assertThat(heuristic.excess()).isGreaterThanOrEqualTo(least);
    assertThat(!heuristic.optimal() || heuristic.excess() == least).isTrue();
  }

  @Example
  void theHeuristicMissesAPartitionThatTheCompleteSearchFinds() {
    // 8 − 7 = 1, 6 − 5 = 1, 4 − 1 − 1 = 2; but 8 + 7 = 6 + 5 + 4.
    Problem problem = Problem.partition(List.of(8L, 7L, 6L, 5L, 4L));
    assertThat(KarmarkarKarp.heuristic(problem).excess()).isEqualTo(2);
    assertThat(KarmarkarKarp.heuristic(problem).optimal()).isFalse();
    assertThat(KarmarkarKarp.complete(problem, 100, Job.UNWATCHED).excess()).isZero();
  }

  @Example
  void theCompleteSearchStopsAtItsLimit() {
    Problem problem =
        Problem.partition(new SplittableRandom(1).longs(40, 1, 1L << 52).boxed().toList());
    KarmarkarKarp.Result result = KarmarkarKarp.complete(problem, 1000, Job.UNWATCHED);
    assertThat(result.optimal()).isFalse();
    assertThat(result.steps()).isBetween(1000L, 1040L);
    assertThat(result.excess()).isLessThan(KarmarkarKarp.heuristic(problem).excess());
  }

  @Example
  void linearSearchTakesTheMeanPlaceOfTheFirstSolution() {
    double meanPlace =
        IntStream.range(0, 1 << 8)
            .filter(solutions -> Integer.bitCount(solutions) == 2)
            .map(solutions -> 1 + Integer.numberOfTrailingZeros(solutions))
            .average()
            .orElseThrow();
    assertThat(BlindSearch.linear(8, 2)).isEqualTo(meanPlace);
    assertThat(BlindSearch.linear(8, 0)).isEqualTo(8);
    assertThat(BlindSearch.memoryless(8, 2)).isEqualTo(4);
  }
}
