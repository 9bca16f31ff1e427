package org.groverscope.io.export.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTimesTest {
  private static final Run RUN =
      new Simulator()
          .run(
              Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6))
                  .with(s -> s.steps(OptionalInt.of(6))),
              Job.UNWATCHED);
  private static final Moment MOMENT = Moment.best(RUN, Job.UNWATCHED);
  private static final Timeline STEPS =
      new TimedFigure(
              new ComputedSlide(MOMENT, ViewContext.DEFAULT),
              shown -> RunView.BLOCH.of(shown.moment(), shown.context()))
          .timeline();
  private static final FilmSetup WHOLE = FilmSetup.USUAL.withRange(0, OptionalDouble.of(6));

  @Test
  void aFilmEndsAtTheBestStepAndRestsThere() {
    List<FrameTimes.Cue> cues = FrameTimes.of(STEPS, FilmSetup.USUAL, 0.04);
    assertThat(RUN.bestStep()).isBetween(1, 5);
    assertThat(cues.get(cues.size() - 1)).isEqualTo(new FrameTimes.Cue(RUN.bestStep(), 0, 2.5));
  }

  @Test
  void aLongerOnePausesThereUnlessToldNotTo() {
    assertThat(rests(WHOLE)).containsExactly(0.0, (double) RUN.bestStep(), 6.0);
    assertThat(rests(WHOLE.withPause(false))).containsExactly(0.0, 6.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 2, 8})
  void theSpeedSetsTheLength(double speed) {
    List<FrameTimes.Cue> cues = FrameTimes.of(STEPS, WHOLE.withPause(false).withSpeed(speed), 0.04);
    assertThat(cues.get(1).seconds() * (cues.size() - 1))
        .isCloseTo(12 * 0.48 / speed, within(1e-9));
  }

  @Test
  void theEyeTurnsEvenlyEvenAboutOneStep() {
    List<FrameTimes.Cue> cues =
        FrameTimes.of(
            STEPS, FilmSetup.USUAL.withRange(1.5, OptionalDouble.of(1.5)).withTurn(180), 0.04);
    assertThat(cues).hasSize(151).allMatch(cue -> cue.time() == 1.5 && cue.seconds() == 0.04);
    assertThat(cues.get(75).turn()).isCloseTo(Math.PI / 2, within(1e-12));
  }

  @Property(tries = 200, seed = "16")
  void anyRangeIsShownFromEndToEndWithItsBestStep(
      @ForAll @IntRange(max = 99) int first,
      @ForAll @IntRange(max = 2_000_000) int length,
      @ForAll @IntRange(max = 100) int percent) {
    int best = first + length / 100 * percent;
    assertThat(FrameTimes.times(0.5, List.of((double) best), first, first + length, 240, 3))
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(first)
        .endsWith(first + length)
        .contains(best)
        .hasSizeLessThan(243);
  }

  @Test
  void theEchoRunsOnItsOwnClockAndPausesAtEachEcho() {
    ViewContext context =
        ViewContext.DEFAULT.with(
            p ->
                p.layout(Layout.of(RunView.ECHO))
                    .spins(spins -> spins.withSequence(new EchoSequence(List.of(2.0, 7.0), 0))));
    TimedFigure timed =
        new TimedFigure(
            new ComputedSlide(MOMENT, context),
            shown -> RunView.ECHO.of(shown.moment(), shown.context()));
    List<FrameTimes.Cue> cues = FrameTimes.of(timed.timeline(), FilmSetup.USUAL, 0.04);
    assertThat(cues)
        .filteredOn(cue -> cue.seconds() == 2.5)
        .map(FrameTimes.Cue::time)
        .containsExactly(4.0, 10.0);
    assertThat(cues.get(cues.size() - 1).time())
        .isEqualTo(context.spins(MOMENT).orElseThrow().duration());
    assertThat(timed.at(3, Job.UNWATCHED).timeline().counter().sentence())
        .isEqualTo("t = 3.0, after the π pulse");
    assertThat(timed.at(4, Job.UNWATCHED).turned(1).shown().context().presentation().spins())
        .isEqualTo(
            context
                .presentation()
                .spins()
                .withTime(4)
                .withCamera(SpinsState.DEFAULT.camera().turned(1, 0)));
  }

  @Test
  void aPulseRunsFromItsStartToItsEnd() {
    TimedFigure timed =
        new TimedFigure(
            new ComputedSlide(
                MOMENT, ViewContext.DEFAULT.with(p -> p.layout(Layout.of(RunView.ANCILLA)))),
            shown -> RunView.ANCILLA.of(shown.moment(), shown.context()));
    assertThat(FrameTimes.of(timed.timeline(), FilmSetup.USUAL, 0.04))
        .map(FrameTimes.Cue::time)
        .hasSize(101)
        .startsWith(0.0)
        .endsWith(1.0);
    assertThat(timed.at(0.25, Job.UNWATCHED).shown().context().presentation().spins().pulse())
        .isEqualTo(0.25);
  }

  @Test
  void aRaceRunsRoundByRound() {
    TimedFigure timed =
        SlideFigures.of(
                Slide.of(RUN.scenario()).with(p -> p.layout(Layout.of(RunView.RACE))),
                Job.UNWATCHED)
            .timed()
            .orElseThrow();
    double rounds = timed.shown().context().race().orElseThrow().rounds().size();
    assertThat(FrameTimes.of(timed.timeline(), FilmSetup.USUAL, 0.04))
        .map(FrameTimes.Cue::time)
        .startsWith(0.0)
        .contains(1.0)
        .endsWith(rounds);
    assertThat(timed.at(1, Job.UNWATCHED).shown().context().racing().orElseThrow().finished())
        .hasSize(1);
  }

  private static List<Double> rests(FilmSetup setup) {
    return FrameTimes.of(STEPS, setup, 0.04).stream()
        .filter(cue -> cue.seconds() > 0.5)
        .map(FrameTimes.Cue::time)
        .toList();
  }
}
