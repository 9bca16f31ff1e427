package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.export.page.Preset;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SlideFiguresTest {
  private static final Slide SIX = Slide.of(Scenario.of(Instance.Typed.of(3, 3, 3, 3, 3, 3)));

  static Stream<Slide> slides() {
    return Stream.of(
            RunView.placeable().stream().map(view -> SIX.with(p -> p.layout(Layout.of(view)))),
            Stream.of(Layout.Preset.values())
                .map(preset -> SIX.with(p -> p.layout(preset.layout()))),
            Stream.of(SIX.on(ScreenId.SPINS)))
        .flatMap(some -> some);
  }

  @ParameterizedTest
  @MethodSource("slides")
  void aStandInGetsThePageOfTheRealFigure(Slide slide) {
    Figure standIn = SlideFigures.standIn(slide).orElseThrow();
    Figure real = SlideFigures.of(slide, Job.UNWATCHED).figure();

    for (Preset preset : Preset.values()) {
      assertThat(preset.page(standIn)).isEqualTo(preset.page(real));
    }
  }
}
