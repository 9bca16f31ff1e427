package org.groverscope.app.view.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Table;
import org.groverscope.figure.race.BestSplitMoment;
import org.groverscope.figure.race.RaceMoment;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.io.DocumentJson;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.internal.AdaptiveSearch;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;

class RaceAndDickeTest extends WindowFixture {
  private static Slide example(String title) {
    return Examples.all().stream()
        .filter(each -> each.title().equals(title))
        .findFirst()
        .orElseThrow()
        .slide();
  }

  @Override
  protected Slide firstPicture() {
    return example("Without knowing the answer");
  }

  private RaceMoment race() {
    return read(() -> (RaceMoment) model.context().racing().orElseThrow());
  }

  @Test
  void aRaceIsSteppedAndPlayedAndRunAgainWithOtherLuck() {
    clickOn("#step-on").clickOn("#step-on");
    settle();
    assertThat(drawn("#race").description()).startsWith("Round 2 draws").contains("misses by");
    assertThat(read(() -> model.results().presentation().onScale()))
        .isEqualTo(race().finished().get(1).subset().orElseThrow());
    Slide saved = read(model::picture);
    assertThat(ComputedSlide.of(saved, Job.UNWATCHED).context().racing().orElseThrow().story())
        .isEqualTo(race().story());

    onFx(() -> session.player().speedProperty().set(8));
    clickOn("#play");
    settle();
    RaceMoment first = race();
    assertThat(first.hasFound()).isTrue();
    assertThat(read(find("#race-queries", Readout.class)::getValue))
        .isEqualTo(Notation.count(first.race().last().queries()));

    clickOn("#new-race");
    settle();
    assertThat(race().isOver()).isTrue();
    assertThat(race().race().rounds()).isNotEqualTo(first.race().rounds());
  }

  @Test
  void theRaceOfAnEarlierProblemLeavesTheScaleAlone() {
    long onScale =
        read(
            () -> {
              model.edit(model.scenario().with(s -> s.instance(new Instance.Drawn(4, 4))));
              session.player().jumpToBest();
              return model.results().presentation().onScale();
            });
    settle();

    assertThat(onScale).isZero();
    assertThat(read(() -> model.results().presentation().onScale()))
        .isEqualTo(race().race().subset().orElseThrow());
  }

  @Test
  void theSameRaceLooksForTheBestSplitWithANarrowingStep() {
    clickOn("Narrowing γ");
    settle();
    clickOn("#to-best");
    settle();

    AdaptiveSearch search =
        read(() -> ((BestSplitMoment) model.context().racing().orElseThrow()).search());
    assertThat(drawn("#race").description()).contains("The guesser's best", "times as long");
    assertThat(read(find("#sentence RichLabel", RichLabel.class)::getText))
        .contains("sets γ itself");
    assertThat(drawn("#race").data().rows())
        .map(Table.Row::series)
        .contains("capture range", "guesser's best");
    assertThat(read(() -> model.results().presentation().onScale()))
        .isEqualTo(search.last().best());
    assertThat(
            DocumentJson.read(DocumentJson.write(read(model::document)))
                .shown()
                .presentation()
                .race()
                .adaptive())
        .isTrue();
  }

  @Test
  void theRecursiveAlgorithmSaysWhyItDoesNotRace() {
    onFx(() -> model.edit(model.scenario().with(s -> s.algorithm(Algorithm.RECURSIVE))));
    settle();
    assertThat(drawn("#rounds").description()).contains("standard algorithm");
  }

  @Test
  void theDickeExampleShowsItsFidelityAndItsSphereTurns() {
    onFx(
        () ->
            model.take(
                Slide.of(example("Dicke state").scenario())
                    .with(p -> p.layout(model.context().layout()).position(OptionalDouble.of(4)))));
    onFx(() -> model.arrange(p -> p.layout(example("Dicke state").layout())));
    settle();
    assertThat(drawn("#wigner").description()).contains("Fidelity 0.930", "20 of 40");
    Camera before = read(() -> model.results().presentation().camera());
    drag("#wigner .figure-view").dropBy(60, 0);
    settle();
    assertThat(read(() -> model.results().presentation().camera()).azimuth())
        .isLessThan(before.azimuth());
  }
}
