package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CuesTest {
  private static final Run RUN =
      new Simulator()
          .run(
              Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6))
                  .with(s -> s.steps(OptionalInt.of(6))),
              Job.UNWATCHED);
  private static final FilmSetup WHOLE = FilmSetup.USUAL.withRange(0, OptionalDouble.of(6));

  @Test
  void aFilmEndsAtTheBestStepAndRestsThere() {
    List<Cues.Cue> cues = Cues.of(RUN, FilmSetup.USUAL, 0.04);
    assertThat(RUN.bestStep()).isBetween(1, 5);
    assertThat(cues.get(cues.size() - 1)).isEqualTo(new Cues.Cue(2 * RUN.bestStep(), 0, 2.5));
  }

  @Test
  void aLongerOnePausesThereUnlessToldNotTo() {
    assertThat(rests(WHOLE)).containsExactly(0.0, 2.0 * RUN.bestStep(), 12.0);
    assertThat(rests(WHOLE.withPause(false))).containsExactly(0.0, 12.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 2, 8})
  void theSpeedSetsTheLength(double speed) {
    List<Cues.Cue> cues = Cues.of(RUN, WHOLE.withPause(false).withSpeed(speed), 0.04);
    assertThat(cues.get(1).seconds() * (cues.size() - 1))
        .isCloseTo(12 * 0.48 / speed, within(1e-9));
  }

  @Test
  void theEyeTurnsEvenlyEvenAboutOneStep() {
    List<Cues.Cue> cues =
        Cues.of(RUN, FilmSetup.USUAL.withRange(1.5, OptionalDouble.of(1.5)).withTurn(180), 0.04);
    assertThat(cues).hasSize(151).allMatch(cue -> cue.position() == 3 && cue.seconds() == 0.04);
    assertThat(cues.get(75).turn()).isCloseTo(Math.PI / 2, within(1e-12));
  }

  @Property(tries = 200, seed = "16")
  void anyRangeIsShownFromEndToEndWithItsBestStep(
      @ForAll @IntRange(max = 99) int first,
      @ForAll @IntRange(max = 2_000_000) int length,
      @ForAll @IntRange(max = 100) int percent) {
    int best = first + length / 100 * percent;
    assertThat(Cues.positions(first, first + length, best, 240, 3))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(first)
        .endsWith(first + length)
        .contains(best)
        .hasSizeLessThan(243);
  }

  private static List<Double> rests(FilmSetup setup) {
    return Cues.of(RUN, setup, 0.04).stream()
        .filter(cue -> cue.seconds() > 0.5)
        .map(Cues.Cue::position)
        .toList();
  }
}
