package org.groverscope.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.groverscope.support.Job;

class ProblemsTest {
  @Property(tries = 300, seed = "1")
  void meetInTheMiddleAgreesWithBruteForce(
      @ForAll @Size(min = 1, max = 10) List<@LongRange(min = 1, max = 60) Long> weights,
      @ForAll @LongRange(max = 700) long twiceTarget) {
    Problem problem = Problem.partition(weights);
    long[] gaps =
        LongStream.range(0, problem.states())
            .map(x -> Math.abs(twiceTarget - 2 * problem.weightOf(x)))
            .sorted()
            .toArray();
    MeetInTheMiddle halves = new MeetInTheMiddle(problem.weightArray());
    MeetInTheMiddle.Closest closest = halves.closestTo(twiceTarget);
    assertThat(closest.excess()).isEqualTo(gaps[0]);
    assertThat(closest.count())
        .isEqualTo(Arrays.stream(gaps).filter(gap -> gap == gaps[0]).count());
    assertThat(Math.abs(twiceTarget - 2 * problem.weightOf(halves.closestSubset(twiceTarget))))
        .isEqualTo(gaps[0]);
  }

  @Example
  void everySolvableProblemIsDrawnEquallyOften() {
    for (OptionalLong target : List.of(OptionalLong.empty(), OptionalLong.of(5))) {
      RandomProblems source = new RandomProblems(4, 2, target, Goal.EXACT);
      SplittableRandom random = new SplittableRandom(7);
      Map<List<Long>, Long> counts = new HashMap<>();
      for (int draw = 0; draw < 30_000; draw++) {
        counts.merge(source.draw(random, Job.UNWATCHED).orElseThrow().weights(), 1L, Long::sum);
      }
      long solvable =
          LongStream.range(0, 256)
              .mapToObj(
                  code -> List.of(1 + code % 4, 1 + code / 4 % 4, 1 + code / 16 % 4, 1 + code / 64))
              .filter(
                  weights ->
                      Spectrum.of(new Problem(weights, 2, target, Goal.EXACT), Job.UNWATCHED)
                              .solutionCount()
                          > 0)
              .count();
      assertThat(counts).hasSize((int) solvable);
      double[] even = new double[counts.size()];
      Arrays.fill(even, 1);
      long[] observed = counts.values().stream().mapToLong(Long::longValue).toArray();
      assertThat(new ChiSquareTest().chiSquareTest(even, observed)).isGreaterThan(1e-3);
    }
  }

  @Example
  void solutionsAreFoundDeepInTheHardPhase() {
    Problem problem =
        new RandomProblems(6, 52, OptionalLong.empty(), Goal.EXACT)
            .draw(new SplittableRandom(1), Job.UNWATCHED)
            .orElseThrow();
    assertThat(Spectrum.of(problem, Job.UNWATCHED).solutionCount()).isEqualTo(2);
  }

  @Example
  void aSearchForTheImpossibleEnds() {
    assertThat(
            new RandomProblems(1, 8, OptionalLong.empty(), Goal.EXACT)
                .draw(new SplittableRandom(1), Job.UNWATCHED))
        .isEmpty();
  }

  @Example
  void theBitDepthHoldsAWeightOfExactlyTwoToTheK() {
    assertThat(Problem.leastBitDepth(List.of(1L))).isEqualTo(1);
    assertThat(Problem.leastBitDepth(List.of(16L))).isEqualTo(4);
    assertThat(Problem.leastBitDepth(List.of(17L))).isEqualTo(5);
  }

  @Example
  void limitsAreNamed() {
    assertThatThrownBy(() -> Problem.partition(Collections.nCopies(61, 1L)))
        .hasMessageContaining("60");
    assertThatThrownBy(() -> Problem.partition(Collections.nCopies(41, 1L << 20)))
        .hasMessageContaining("40");
    assertThatThrownBy(() -> Problem.partition(List.of(1L << 61, 1L << 61)))
        .hasMessageContaining("2⁶²");
  }
}
