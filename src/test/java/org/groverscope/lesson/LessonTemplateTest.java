package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonTemplateTest {
  static Stream<Named<Slide>> pictures() {
    return Stream.of(
            Examples.all().stream().map(example -> Named.of(example.title(), example.slide())),
            Stream.of(
                    "weights=0.5,1.25,0.75 target=2 rho=50",
                    "weights=7,1,1",
                    "n=6 k=6 platform.type=rydberg",
                    "n=6 k=6 platform.type=cavity",
                    "n=6 k=6 platform.type=mmwave",
                    "marked=001,100 twoPhase=0.1 steps=1",
                    "n=6 k=6 diffusion=generalized diffusionGamma=0.1",
                    "n=6 k=6 algorithm=recursive recursion.m=2 recursion.cycles=1,2,1")
                .map(line -> Named.of(line, Slide.of(ScenarioEdit.parse(line).scenario()))),
            Stream.of(
                Named.of(
                    "pulses fired by hand",
                    Examples.openingSlide()
                        .on(ScreenId.SPINS)
                        .with(p -> p.onScale(5))
                        .withSpins(
                            spins ->
                                spins
                                    .withSequence(new EchoSequence(List.of(2.0, 7.5), 0.1))
                                    .withTime(9)))))
        .flatMap(part -> part);
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void itOpensOnThePictureAndPassesTheCheck(Slide picture) {
    List<CourseStep> steps =
        Syllabus.of(List.of(LessonReader.read(LessonTemplate.of(picture, Job.UNWATCHED)))).steps();
    assertThat(steps).allSatisfy(placed -> assertThat(Advice.on(placed)).isEmpty());
    Slide opened = Script.of(steps.get(0), Job.UNWATCHED).opening().slide();
    assertThat(opened.scenario()).isEqualTo(picture.scenario());
    assertThat(picture.layout().views()).containsAll(opened.layout().views());
    assertThat(opened.presentation().onScale()).isEqualTo(picture.presentation().onScale());
    assertThat(opened.presentation().spins().sequence())
        .isEqualTo(picture.presentation().spins().sequence());
  }
}
