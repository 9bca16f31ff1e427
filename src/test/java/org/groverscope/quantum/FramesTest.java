package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter;

class FramesTest {
  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void theShownStatesHoldEverySolutionUpToEight(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 1, 13, true);
    Frame frame = setting.search(setting.spectrum(), 1).frame(0, Job.UNWATCHED);
    boolean[] solution = setting.plain().solution;
    long solutions = IntStream.range(0, solution.length).filter(x -> solution[x]).count();

    assertThat(
            frame.amplitudes().stream()
                .map(amplitude -> amplitude.subset().orElseThrow())
                .distinct()
                .filter(subset -> solution[subset.intValue()])
                .count())
        .isGreaterThanOrEqualTo(Math.min(8, solutions));
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyBarAndAmplitudeIsTheDenseModels(
      @ForAll long seed, @ForAll @IntRange(max = 25) int steps) {
    RandomCase setting = RandomCase.draw(seed, 1, 13, true);
    Search search = setting.search(setting.spectrum(), 25);
    search.frame(50, Job.UNWATCHED);
    Frame frame = search.frame(2 * steps, Job.UNWATCHED);
    PlainModel plain = setting.plain();
    double success = plain.run(steps).get(2 * steps).success();
    SplittableRandom random = new SplittableRandom(seed);
    for (Zoom zoom : Zoom.values()) {
      Histogram histogram = frame.histogram(zoom).orElseThrow();
      double length = (histogram.high() - histogram.low()) * Math.pow(2, -random.nextDouble(8));
      double from =
          random.nextBoolean() ? -length / 3 : random.nextDouble(histogram.low(), histogram.high());
      assertIsTheDenseModels(frame, zoom, new Parameter.Range(from, from + length), plain);
      assertThat(histogram.solutions().stream().mapToDouble(Histogram.Bar::probability).sum())
          .isCloseTo(success, within(RandomCase.TOLERANCE));
      for (Histogram.Bar bar : histogram.others()) {
        double expected =
            IntStream.range(0, plain.states)
                .filter(
                    x ->
                        !plain.solution[x]
                            && plain.imbalance[x] >= bar.left()
                            && plain.imbalance[x] < bar.right())
                .mapToDouble(plain::probability)
                .sum();
        assertThat(bar.probability())
            .as("%s %s %s", setting, zoom, bar)
            .isCloseTo(expected, within(RandomCase.TOLERANCE));
      }
    }
    for (Frame.Amplitude amplitude : frame.amplitudes()) {
      int x = (int) amplitude.subset().orElseThrow();
      double root = Math.sqrt(plain.states);
      assertThat(amplitude.solution()).isEqualTo(plain.solution[x]);
      assertThat(amplitude.value().getReal() / root)
          .isCloseTo(plain.re[x], within(RandomCase.TOLERANCE));
      assertThat(amplitude.value().getImaginary() / root)
          .isCloseTo(plain.im[x], within(RandomCase.TOLERANCE));
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void listedLevelsAreTheDenseModels(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 1, 9, false);
    Spectrum spectrum = setting.spectrum();
    PlainModel plain = setting.plain();
    plain.run(7);
    List<Search.Level> levels = setting.search(spectrum, 7).levels(spectrum, 14, Job.UNWATCHED);
    assertThat(levels).hasSize((int) Arrays.stream(plain.imbalance).distinct().count());
    for (Search.Level level : levels) {
      double expected =
          IntStream.range(0, plain.states)
              .filter(x -> plain.imbalance[x] == level.imbalance())
              .mapToDouble(plain::probability)
              .sum();
      assertThat(level.probability()).isCloseTo(expected, within(RandomCase.TOLERANCE));
    }
  }

  @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
  void barsFromPairedHalfListsAreCloseToTheExactOnes(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 16, 18, true);
    Frame exact = setting.search(setting.spectrum(), 9).frame(18, Job.UNWATCHED);
    Frame paired = setting.search(setting.paired(), 9).frame(18, Job.UNWATCHED);
    for (Zoom zoom : Zoom.values()) {
      List<Histogram.Bar> expected = bars(exact, zoom);
      List<Histogram.Bar> found = bars(paired, zoom);
      assertThat(found).hasSameSizeAs(expected);
      for (int i = 0; i < found.size(); i++) {
        assertThat(found.get(i).start()).isCloseTo(expected.get(i).start(), within(1e-12));
        assertThat(found.get(i).probability())
            .as("%s %s", setting, zoom)
            .isCloseTo(expected.get(i).probability(), within(0.02));
      }
    }
  }

  @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
  void measurementsFollowBornsRule(@ForAll long seed, @ForAll boolean paired) {
    RandomCase setting = RandomCase.draw(seed, 9, 10, true);
    Frame frame =
        setting.search(paired ? setting.paired() : setting.spectrum(), 3).frame(6, Job.UNWATCHED);
    PlainModel plain = setting.plain();
    double norm = plain.run(3).get(6).norm();
    // Groups by the mask's low bits, so that the choice within a level is tested too.
    int groups = 8;
    double[] expected = new double[2 * groups + 1];
    long[] observed = new long[expected.length];
    IntStream.range(0, plain.states)
        .forEach(
            x -> expected[x % groups + (plain.solution[x] ? groups : 0)] += plain.probability(x));
    expected[2 * groups] = 1 - norm;
    SplittableRandom random = new SplittableRandom(seed);
    for (int shot = 0; shot < 3000; shot++) {
      if (frame.measure(1, random).get(0) instanceof Outcome.Found found) {
        int x = (int) found.subset().orElseThrow();
        assertThat(found.solution()).isEqualTo(plain.solution[x]);
        observed[x % groups + (found.solution() ? groups : 0)]++;
      } else {
        observed[2 * groups]++;
      }
    }
    int[] likely = IntStream.range(0, expected.length).filter(i -> expected[i] > 1e-3).toArray();
    if (likely.length > 1) {
      double pValue =
          new ChiSquareTest()
              .chiSquareTest(
                  IntStream.of(likely).mapToDouble(i -> expected[i]).toArray(),
                  IntStream.of(likely).mapToLong(i -> observed[i]).toArray());
      assertThat(pValue).as("%s", setting).isGreaterThan(1e-4);
    }
  }

  @Example
  void weightsWithACommonFactorLeaveNoGapsInTheBars() {
    Problem tens = Problem.partition(IntStream.rangeClosed(1, 24).mapToObj(i -> 10L * i).toList());
    Frame start =
        new RandomCase(tens, List.of(), 0.01, 1e9, true)
            .search(Spectrum.of(tens, Job.UNWATCHED), 1)
            .frame(0, Job.UNWATCHED);
    List<Double> falling =
        start.histogram(Zoom.WHOLE).orElseThrow().others().stream()
            .filter(bar -> bar.left() > 0.1)
            .map(Histogram.Bar::start)
            .toList();
    assertThat(falling).hasSizeGreaterThan(10).isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** Every bar of a close-up is right, and every state in the stretch is under one. */
  private static void assertIsTheDenseModels(
      Frame frame, Zoom zoom, Parameter.Range stretch, PlainModel plain) {
    List<Histogram.Bar> bars = frame.histogram(zoom, stretch, Job.UNWATCHED).orElseThrow().others();
    double[] expected = new double[bars.size()];
    for (int x = 0; x < plain.states; x++) {
      double s = plain.imbalance[x];
      OptionalInt bar =
          IntStream.range(0, bars.size())
              .filter(i -> s >= bars.get(i).left() && s < bars.get(i).right())
              .findFirst();
      if (!plain.solution[x] && (bar.isPresent() || stretch.contains(s))) {
        expected[bar.orElseThrow()] += plain.probability(x);
      }
    }
    assertThat(bars.stream().mapToDouble(Histogram.Bar::probability).toArray())
        .as("%s %s", zoom, stretch)
        .containsExactly(expected, within(RandomCase.TOLERANCE));
  }

  private static List<Histogram.Bar> bars(Frame frame, Zoom zoom) {
    Histogram histogram = frame.histogram(zoom).orElseThrow();
    return Stream.concat(histogram.others().stream(), histogram.solutions().stream()).toList();
  }
}
