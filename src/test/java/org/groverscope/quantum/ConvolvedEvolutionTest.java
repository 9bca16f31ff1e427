package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.data.Offset;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

class ConvolvedEvolutionTest {
  private static final Job JOB = Job.UNWATCHED;

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void theConvolutionAgreesWithStepping(
      @ForAll long seed, @ForAll @IntRange(max = 3000) int cycles) {
    RandomCase setting = RandomCase.draw(seed, 1, 12, true);
    boolean convolved =
        assertAgreesOrDeclines(setting, cycles, Math.floorMod(seed, 2 * cycles + 1));
    Statistics.collect(convolved);
    Statistics.coverage(
        checker -> checker.check(true).percentage((Predicate<Double>) share -> share > 50));
  }

  @Example
  void soItDoesToThePeakOfThirtyWeights() {
    for (OptionalLong target : List.of(OptionalLong.empty(), OptionalLong.of(7L << 30))) {
      Problem problem =
          new RandomProblems(30, 30, target, Goal.EXACT)
              .draw(new SplittableRandom(1), JOB)
              .orElseThrow();
      RandomCase setting =
          new RandomCase(problem, List.of(), 0x1p-28, Double.POSITIVE_INFINITY, false);
      assertThat(assertAgreesOrDeclines(setting, 25_000, 49_001)).isTrue();
    }
  }

  @Example
  void itDeclinesAStepSoWideThatRoundingRings() {
    RandomCase wide =
        new RandomCase(Problem.partition(List.of(70L, 214L, 173L, 111L)), List.of(), 5.5, 0, false);
    assertThat(assertAgreesOrDeclines(wide, 5000, 0)).isFalse();
  }

  /** Whether the convolution took the run. */
  private static boolean assertAgreesOrDeclines(RandomCase setting, int cycles, int position) {
    Spectrum spectrum = setting.spectrum();
    Oracle.Generalized oracle = new Oracle.Generalized(setting.gamma(), Double.POSITIVE_INFINITY);
    Schedule schedule = Schedule.standard(cycles, false);
    Basis basis = Basis.summarising(spectrum, oracle.resolution(cycles), new long[0], JOB);
    Optional<MeanSequence> means = MeanSequence.ifAccurate(basis, oracle, cycles, JOB);
    if (means.isEmpty()) {
      return false;
    }
    Evolution stepped = new SteppedEvolution(new LevelCircuit(basis, oracle, schedule));
    Evolution convolved = new ConvolvedEvolution(basis, oracle, schedule, means.get());
    Trajectory expected = stepped.trace(JOB, partial -> {});
    setting.assertSame(
        convolved.trace(JOB, partial -> {}),
        IntStream.rangeClosed(0, 2 * cycles).mapToObj(expected::at).toList());
    Offset<Double> amplitude =
        within(RandomCase.TOLERANCE * Math.sqrt((double) spectrum.problem().states()));
    for (int at : new int[] {2 * cycles, position, Math.min(2 * cycles, position + 3)}) {
      assertThat(convolved.at(at, JOB).re).containsExactly(stepped.at(at, JOB).re, amplitude);
      assertThat(convolved.at(at, JOB).im).containsExactly(stepped.at(at, JOB).im, amplitude);
    }
    return true;
  }
}
