package org.groverscope.quantum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

class DigestTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDigestAgreesWithTheDenseModel(@ForAll long seed, @ForAll @IntRange(max = 60) int steps) {
    RandomCase setting = RandomCase.draw(seed, 1, 12, true);
    assertSame(setting, setting.spectrum(), steps, plainSuccess(setting, steps));
  }

  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void itHoldsOverLongRuns(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 13, 14, true);
    assertSame(setting, setting.spectrum(), 500, plainSuccess(setting, 500));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void itAgreesWithASingleRunOnLargeProblems(@ForAll long seed) {
    RandomCase setting = RandomCase.draw(seed, 15, 20, false);
    Spectrum spectrum = setting.spectrum();
    double[] single = setting.search(spectrum, 800).trace(Job.UNWATCHED).successCurve();
    assertSame(setting, spectrum, 800, single);
    assertSame(setting, Spectrum.paired(setting.problem()), 800, single);
  }

  private static double[] plainSuccess(RandomCase setting, int steps) {
    List<Observation> plain = setting.plain().run(steps);
    return IntStream.rangeClosed(0, steps).mapToDouble(t -> plain.get(2 * t).success()).toArray();
  }

  private static void assertSame(
      RandomCase setting, Spectrum spectrum, int steps, double[] expected) {
    Schedule schedule = setting.schedule(List.of(steps));
    double[] fast =
        schedule.alternates()
            ? Digest.of(spectrum, Job.UNWATCHED).success(setting.oracle(), steps)
            : Digest.success(spectrum, setting.oracle(), schedule, Job.UNWATCHED);
    assertThat(fast).as("%s", setting).containsExactly(expected, within(RandomCase.TOLERANCE));
    if (schedule.alternates() && !spectrum.hasErrors()) {
      Digest unlisted = Digest.of(setting.problem(), spectrum.closest(), Job.UNWATCHED);
      assertThat(unlisted.success(setting.oracle(), steps))
          .as("%s", setting)
          .containsExactly(expected, within(RandomCase.TOLERANCE));
    }
  }
}
