package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

class FastPathsTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void levelsAgreeWithTheDenseModel(@ForAll long seed, @ForAll @IntRange(max = 40) int steps) {
    RandomCase setting = RandomCase.draw(seed, 1, 12, true);
    setting.assertSame(
        setting.search(setting.spectrum(), steps).trace(Job.UNWATCHED), setting.plain().run(steps));
  }

  @Property(tries = 16, seed = "2", shrinking = ShrinkingMode.OFF)
  void mergedLevelsHoldOverLongRuns(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 13, 14, true);
    setting.assertSame(
        setting.search(setting.spectrum(), 700).trace(Job.UNWATCHED), setting.plain().run(700));
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void pairedHalfListsAgreeWithTheDenseModel(
      @ForAll long seed, @ForAll @IntRange(max = 40) int steps) {
    RandomCase setting = RandomCase.draw(seed, 2, 15, true);
    setting.assertSame(
        setting.search(setting.paired(), steps).trace(Job.UNWATCHED), setting.plain().run(steps));
  }

  @Property(tries = 24, seed = "4", shrinking = ShrinkingMode.OFF)
  void pairedHalfListsAgreeWithListedLevelsAtTwentyWeights(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 20, 20, true);
    Trajectory listed = setting.search(setting.spectrum(), 570).trace(Job.UNWATCHED);
    setting.assertSame(
        setting.search(setting.paired(), 570).trace(Job.UNWATCHED),
        IntStream.rangeClosed(0, 2 * 570).mapToObj(listed::at).toList());
  }

  @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
  void recursionAgreesWithTheNestedCircuit(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int layers) {
    RandomCase setting = RandomCase.draw(seed, 2, 8, true);
    int m = (setting.problem().bitDepth() + layers - 1) / layers;
    Combs combs = new Combs(setting.spectrum(), m, Job.UNWATCHED);
    List<Integer> cycles =
        new SplittableRandom(seed).ints(combs.layerCount(), 0, layers > 2 ? 4 : 8).boxed().toList();
    Schedule schedule = setting.schedule(cycles);
    List<Observation> plain = setting.plain().runRecursive(m, cycles);
    setting.assertSame(
        Search.recursive(combs, setting.oracle(), schedule, Job.UNWATCHED).trace(Job.UNWATCHED),
        plain);
    double[] last = CycleSearch.lastLayerSuccess(combs, setting.oracle(), schedule, Job.UNWATCHED);
    assertThat(last[last.length - 1])
        .isCloseTo(plain.get(plain.size() - 1).success(), within(RandomCase.TOLERANCE));
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void aVeryNarrowGeneralizedDiffusionIsTheIdealOne(@ForAll long seed) {
    RandomCase drawn = RandomCase.draw(seed, 1, 9, true);
    RandomCase setting =
        new RandomCase(
            drawn.problem(),
            drawn.offsets(),
            drawn.gamma(),
            Double.POSITIVE_INFINITY,
            drawn.echo());
    Search dense =
        Search.standard(
            setting.spectrum(),
            setting.oracle(),
            new Diffusion.Generalized(1e-14),
            Schedule.standard(12, setting.echo()),
            Job.UNWATCHED);
    setting.assertSame(dense.trace(Job.UNWATCHED), setting.plain().run(12));
  }

  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void denseDiffusionsAgreeWithGatesOnEachQubit(@ForAll long seed) {
    assertDenseDiffusions(RandomCase.draw(seed, 1, 9, true), 9);
  }

  @Property(tries = 6, seed = "8", shrinking = ShrinkingMode.OFF)
  void soTheyDoWhereTheStateIsLaidOutInRows(@ForAll long seed) {
    assertDenseDiffusions(RandomCase.draw(seed, 10, 17, true), 2);
  }

  @Property(tries = 40, seed = "9", shrinking = ShrinkingMode.OFF)
  void anOracleGivenStateByStateRunsLikeTheFormula(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 1, 9, true);
    Spectrum spectrum = setting.spectrum();
    StateOracle actual =
        (subset, flipped) ->
            setting.oracle().phasor((flipped ? -1 : 1) * spectrum.imbalanceOf(subset), false);
    Search search =
        Search.onStates(
            spectrum,
            new Oracle.Ideal(),
            actual,
            Diffusion.IDEAL,
            setting.schedule(List.of(12)),
            Job.UNWATCHED);
    setting.assertSame(search.trace(Job.UNWATCHED), setting.plain().run(12));
  }

  @Property(tries = 60, seed = "10", shrinking = ShrinkingMode.OFF)
  void theTwoPhaseModelFollowsTheEchosPeriod(
      @ForAll @IntRange(min = 1, max = 9) int period, @ForAll boolean echo) {
    Trajectory run =
        Search.twoPhase(10, 3, 0.25, new Schedule(List.of(40), echo, period)).trace(Job.UNWATCHED);
    double share = 3.0 / 1024;
    Complex marked = Complex.ONE;
    Complex other = Complex.ONE;
    for (int t = 0; t < 40; t++) {
      other = other.multiply(new Complex(0, echo && t / period % 2 == 1 ? -0.25 : 0.25).exp());
      Complex twiceMean = other.multiply(2 - 2 * share).subtract(marked.multiply(2 * share));
      marked = twiceMean.add(marked);
      other = twiceMean.subtract(other);
      assertThat(run.success(t + 1))
          .isCloseTo(share * Math.pow(marked.abs(), 2), within(RandomCase.TOLERANCE));
    }
  }

  private static void assertDenseDiffusions(RandomCase setting, int steps) {
    Map.of(
            new Diffusion.Generalized(0.3), setting.plain().runGeneralized(steps, 0.3),
            new Diffusion.Transverse(), setting.plain().runTransverse(steps))
        .forEach(
            (diffusion, plain) ->
                setting.assertSame(
                    Search.standard(
                            setting.spectrum(),
                            setting.oracle(),
                            diffusion,
                            setting.schedule(List.of(steps)),
                            Job.UNWATCHED)
                        .trace(Job.UNWATCHED),
                    plain));
  }

  @Example
  void theClosedFormAndSteppingAgreeAtThirtyWeights() {
    Problem problem =
        new RandomProblems(30, 30, OptionalLong.empty(), Goal.EXACT)
            .draw(new SplittableRandom(1), Job.UNWATCHED)
            .orElseThrow();
    Spectrum spectrum = Spectrum.of(problem, Job.UNWATCHED);
    Trajectory closed =
        new RandomCase(problem, List.of(), 0x1p-30, Double.POSITIVE_INFINITY, true)
            .search(spectrum, 15_000)
            .trace(Job.UNWATCHED);
    RandomCase barelyLossy = new RandomCase(problem, List.of(), 0x1p-30, 1e30, true);
    barelyLossy.assertSame(
        barelyLossy.search(spectrum, 15_000).trace(Job.UNWATCHED),
        IntStream.rangeClosed(0, 30_000).mapToObj(closed::at).toList());
    assertThat(closed.success(closed.peak())).isGreaterThan(0.5);
  }

  @Example
  void couplingErrorsOnThirtyTwoWeightsAreThoseOfWeightsWithMoreBits() {
    Problem problem =
        new RandomProblems(32, 32, OptionalLong.empty(), Goal.EXACT)
            .draw(new SplittableRandom(1), Job.UNWATCHED)
            .orElseThrow();
    // Errors in 1/1024ths of a bit that cancel on the solution make another exact problem.
    long solution = Spectrum.of(problem, Job.UNWATCHED).closestSubset();
    long[] errors = new SplittableRandom(2).longs(32, -500, 500).toArray();
    IntToLongFunction side = i -> 2 * (solution >> i & 1) - 1;
    errors[0] =
        -side.applyAsLong(0)
            * IntStream.range(1, 32).mapToLong(i -> side.applyAsLong(i) * errors[i]).sum();
    Problem finer =
        new Problem(
            IntStream.range(0, 32)
                .mapToObj(i -> 1024 * problem.weights().get(i) + errors[i])
                .toList(),
            42,
            OptionalLong.empty(),
            Goal.EXACT);
    List<Double> offsets = LongStream.of(errors).mapToObj(error -> error / 1024.0).toList();
    for (boolean echo : new boolean[] {true, false}) {
      RandomCase exact = new RandomCase(finer, List.of(), 0x1p-31, Double.POSITIVE_INFINITY, echo);
      RandomCase faulty = new RandomCase(problem, offsets, 0x1p-31, Double.POSITIVE_INFINITY, echo);
      assertThat(exact.spectrum().solutionCount()).isEqualTo(faulty.spectrum().solutionCount());
      Trajectory expected = exact.search(exact.spectrum(), 30_000).trace(Job.UNWATCHED);
      faulty.assertSame(
          faulty.search(faulty.spectrum(), 30_000).trace(Job.UNWATCHED),
          IntStream.rangeClosed(0, 60_000).mapToObj(expected::at).toList());
    }
  }

  @Example
  void sixtySmallWeightsFollowTheIdealFormula() {
    Problem problem =
        new RandomProblems(60, 12, OptionalLong.empty(), Goal.EXACT)
            .draw(new SplittableRandom(1), Job.UNWATCHED)
            .orElseThrow();
    Spectrum spectrum = Spectrum.of(problem, Job.UNWATCHED);
    Trajectory run =
        Search.standard(
                spectrum,
                new Oracle.Ideal(),
                Diffusion.IDEAL,
                Schedule.standard(200, false),
                Job.UNWATCHED)
            .trace(Job.UNWATCHED);
    new RandomCase(problem, List.of(), 0, 0, false)
        .assertSame(
            run,
            IntStream.rangeClosed(0, 400)
                .mapToObj(at -> Grover.at(spectrum.solutionShare(), at))
                .toList());
  }

  @Example
  void theFirstPeakComesFromTheSineAndNotFromRounding() {
    assertThat(Grover.firstPeak(19.0 / 128)).isEqualTo(1);
    assertThat(Grover.firstPeak(1.0 / 1024)).isEqualTo(25);
    assertThat(Grover.firstPeak(0.5)).isZero();
    assertThat(Grover.speedup(1, 1, 0.25)).isInfinite();
  }
}
