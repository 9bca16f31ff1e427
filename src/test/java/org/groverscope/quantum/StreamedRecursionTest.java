package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter;

class StreamedRecursionTest {
  private static final Job JOB = Job.UNWATCHED;

  /** The same run on held combs, which are tested against the nested circuit, and streamed. */
  private record Both(RandomCase setting, Search held, Search streamed) {
    static Both draw(long seed, int leastSize, int mostSize) {
      RandomCase setting = RandomCase.draw(seed, leastSize, mostSize, false);
      SplittableRandom random = new SplittableRandom(~seed);
      int layers = random.nextInt(1, 5);
      int m = (setting.problem().bitDepth() + layers - 1) / layers;
      Spectrum spectrum = random.nextBoolean() ? setting.spectrum() : setting.paired();
      Combs combs = new Combs(spectrum, m, JOB);
      Schedule schedule = setting.schedule(random.ints(combs.layerCount(), 0, 7).boxed().toList());
      Oracle oracle = random.nextInt(8) == 0 ? new Oracle.Ideal() : setting.oracle();
      return new Both(
          setting,
          Search.recursive(combs, oracle, schedule, JOB),
          Search.streamed(spectrum, m, oracle, schedule, JOB));
    }

    int somePosition(long seed) {
      return Math.floorMod(seed, 2 * held.schedule().cycles() + 1);
    }
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyHalfStepIsThatOfTheHeldCombs(@ForAll long seed) {
    Both both = Both.draw(seed, 1, 15);
    Trajectory held = both.held().trace(JOB);
    both.setting()
        .assertSame(
            both.streamed().trace(JOB),
            IntStream.rangeClosed(0, 2 * held.cycles()).mapToObj(held::at).toList());
  }

  @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
  void soIsEveryBarAndAmplitudeAndLevel(@ForAll long seed) {
    Both both = Both.draw(seed, 1, 14);
    int position = both.somePosition(seed);
    RecursiveComparisonConfiguration close =
        RecursiveComparisonConfiguration.builder()
            .withEqualsForType((a, b) -> Math.abs(a - b) < RandomCase.TOLERANCE, Double.class)
            .build();
    Function<Search, List<?>> shown =
        search -> {
          Frame frame = search.frame(position, JOB);
          return List.of(
              Stream.of(Zoom.values()).map(zoom -> frame.histogram(zoom).orElseThrow()).toList(),
              frame.histogram(Zoom.WHOLE, new Parameter.Range(-0.05, 0.2), JOB).orElseThrow(),
              frame.amplitudes(),
              frame.mean());
        };
    assertThat(shown.apply(both.streamed()))
        .as("%s", both.setting())
        .usingRecursiveComparison(close)
        .isEqualTo(shown.apply(both.held()));
    Function<Search, double[]> levels =
        search ->
            search.levels(both.setting().spectrum(), position, JOB).stream()
                .mapToDouble(Search.Level::probability)
                .toArray();
    assertThat(levels.apply(both.streamed()))
        .containsExactly(levels.apply(both.held()), within(RandomCase.TOLERANCE));
  }

  @Example
  void pastWhatCombsHoldTheMethodsWithAndWithoutDecayMeet() {
    Spectrum spectrum = Spectrum.of(drawn(22), JOB);
    Schedule schedule = new Schedule(List.of(5, 6, 4, 5), true, 2);
    Trajectory lossless =
        Search.streamed(
                spectrum,
                6,
                new Oracle.Generalized(0x1p-7, Double.POSITIVE_INFINITY),
                schedule,
                JOB)
            .trace(JOB);
    RandomCase faint = new RandomCase(spectrum.problem(), List.of(), 0x1p-7, 1e18, true);
    faint.assertSame(
        Search.streamed(spectrum, 6, faint.oracle(), schedule, JOB).trace(JOB),
        IntStream.rangeClosed(0, 40).mapToObj(lossless::at).toList());
    assertThat(lossless.success(lossless.peak())).isGreaterThan(0.3);
  }

  @Example
  void aMeasurementFindsTheTeethWithinALump() {
    Spectrum spectrum = Spectrum.of(drawn(13), JOB);
    Search search =
        Search.streamed(
            spectrum, 4, new Oracle.Ideal(), new Schedule(List.of(3, 0, 0, 0), true), JOB);
    Frame frame = search.frame(6, JOB);
    SplittableRandom random = new SplittableRandom(1);
    long onTeeth =
        Stream.generate(() -> (Outcome.Found) frame.measure(1, random).get(0))
            .limit(400)
            .filter(found -> spectrum.problem().excessOf(found.subset().orElseThrow()) % 32 == 0)
            .count();
    assertThat(onTeeth / 400.0).isCloseTo(Grover.success(1.0 / 16, 3), within(0.04));
  }

  @Example
  void cyclesChosenOnASampleCostWithinTwoPerCentOfThoseChosenOnAll() {
    Spectrum spectrum = Spectrum.of(drawn(19), JOB);
    Combs all = new Combs(spectrum, 5, JOB);
    for (double rho : new double[] {Double.POSITIVE_INFINITY, 1e5}) {
      Oracle oracle = new Oracle.Generalized(0x1p-6, rho);
      ToDoubleFunction<Combs> cost =
          combs -> {
            Schedule schedule = new Schedule(CycleSearch.best(combs, oracle, true, JOB), true);
            double[] success = CycleSearch.lastLayerSuccess(all, oracle, schedule, JOB);
            return Grover.cost(schedule.queries(schedule.cycles()), success[success.length - 1]);
          };
      assertThat(cost.applyAsDouble(StreamedRecursion.sample(spectrum, 5, oracle, JOB)))
          .isCloseTo(cost.applyAsDouble(all), withinPercentage(2));
    }
  }

  private static Problem drawn(int size) {
    return new RandomProblems(size, size, OptionalLong.empty(), Goal.EXACT)
        .draw(new SplittableRandom(1), JOB)
        .orElseThrow();
  }
}
