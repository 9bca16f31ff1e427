package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.Slide;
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
  private static final Moment MOMENT = Moment.best(RUN, Job.UNWATCHED);
  private static final FilmClock STEPS =
      new Footage(MOMENT, Look.DEFAULT, RunView.BLOCH::of).clock();
  private static final FilmSetup WHOLE = FilmSetup.USUAL.withRange(0, OptionalDouble.of(6));

  @Test
  void aFilmEndsAtTheBestStepAndRestsThere() {
    List<Cues.Cue> cues = Cues.of(STEPS, FilmSetup.USUAL, 0.04);
    assertThat(RUN.bestStep()).isBetween(1, 5);
    assertThat(cues.get(cues.size() - 1)).isEqualTo(new Cues.Cue(RUN.bestStep(), 0, 2.5));
  }

  @Test
  void aLongerOnePausesThereUnlessToldNotTo() {
    assertThat(rests(WHOLE)).containsExactly(0.0, (double) RUN.bestStep(), 6.0);
    assertThat(rests(WHOLE.withPause(false))).containsExactly(0.0, 6.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 2, 8})
  void theSpeedSetsTheLength(double speed) {
    List<Cues.Cue> cues = Cues.of(STEPS, WHOLE.withPause(false).withSpeed(speed), 0.04);
    assertThat(cues.get(1).seconds() * (cues.size() - 1))
        .isCloseTo(12 * 0.48 / speed, within(1e-9));
  }

  @Test
  void theEyeTurnsEvenlyEvenAboutOneStep() {
    List<Cues.Cue> cues =
        Cues.of(STEPS, FilmSetup.USUAL.withRange(1.5, OptionalDouble.of(1.5)).withTurn(180), 0.04);
    assertThat(cues).hasSize(151).allMatch(cue -> cue.time() == 1.5 && cue.seconds() == 0.04);
    assertThat(cues.get(75).turn()).isCloseTo(Math.PI / 2, within(1e-12));
  }

  @Property(tries = 200, seed = "16")
  void anyRangeIsShownFromEndToEndWithItsBestStep(
      @ForAll @IntRange(max = 99) int first,
      @ForAll @IntRange(max = 2_000_000) int length,
      @ForAll @IntRange(max = 100) int percent) {
    int best = first + length / 100 * percent;
    assertThat(StepClock.times(first, first + length, List.of((double) best), 240, 3))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(first)
        .endsWith(first + length)
        .contains(best)
        .hasSizeLessThan(243);
  }

  @Test
  void theEchoRunsOnItsOwnClockAndPausesAtEachEcho() {
    Look look =
        Look.DEFAULT.with(
            p ->
                p.layout(Layout.of(RunView.ECHO))
                    .spins(spins -> spins.withSequence(new EchoSequence(List.of(2.0, 7.0), 0))));
    Footage footage = new Footage(MOMENT, look, RunView.ECHO::of);
    List<Cues.Cue> cues = Cues.of(footage.clock(), FilmSetup.USUAL, 0.04);
    assertThat(cues)
        .filteredOn(cue -> cue.seconds() == 2.5)
        .map(Cues.Cue::time)
        .containsExactly(4.0, 10.0);
    assertThat(cues.get(cues.size() - 1).time())
        .isEqualTo(look.spins(MOMENT).orElseThrow().duration());
    assertThat(footage.at(3, Job.UNWATCHED).clock().counter().sentence())
        .isEqualTo("t = 3.0, after the π pulse");
    assertThat(footage.at(4, Job.UNWATCHED).turned(1).look().presentation().spins())
        .isEqualTo(
            look.presentation()
                .spins()
                .withTime(4)
                .withCamera(SpinsState.DEFAULT.camera().turned(1, 0)));
  }

  @Test
  void aPulseRunsFromItsStartToItsEnd() {
    Footage footage =
        new Footage(
            MOMENT,
            Look.DEFAULT.with(p -> p.layout(Layout.of(RunView.ANCILLA))),
            RunView.ANCILLA::of);
    assertThat(Cues.of(footage.clock(), FilmSetup.USUAL, 0.04))
        .map(Cues.Cue::time)
        .hasSize(101)
        .startsWith(0.0)
        .endsWith(1.0);
    assertThat(footage.at(0.25, Job.UNWATCHED).look().presentation().spins().pulse())
        .isEqualTo(0.25);
  }

  @Test
  void aRaceRunsRoundByRound() {
    Footage footage =
        SlideExhibits.of(
                Slide.of(RUN.scenario()).with(p -> p.layout(Layout.of(RunView.RACE))),
                Job.UNWATCHED)
            .footage()
            .orElseThrow();
    double rounds = footage.look().race().orElseThrow().rounds().size();
    assertThat(Cues.of(footage.clock(), FilmSetup.USUAL, 0.04))
        .map(Cues.Cue::time)
        .startsWith(0.0)
        .contains(1.0)
        .endsWith(rounds);
    assertThat(footage.at(1, Job.UNWATCHED).look().racing().orElseThrow().finished()).hasSize(1);
  }

  private static List<Double> rests(FilmSetup setup) {
    return Cues.of(STEPS, setup, 0.04).stream()
        .filter(cue -> cue.seconds() > 0.5)
        .map(Cues.Cue::time)
        .toList();
  }
}
