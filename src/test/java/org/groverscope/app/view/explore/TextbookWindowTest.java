package org.groverscope.app.view.explore;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;

/** The first lecture of a course, through the real controls. */
class TextbookWindowTest extends DialogFixture {
  @Override
  protected Slide firstPicture() {
    return Examples.openingSlide();
  }

  @Test
  void markAStateAndStepToItsPeak() {
    clickOn("Textbook");
    settle();
    assertThat(read(model::context).layout().views())
        .containsExactly(RunView.PLANE, RunView.AMPLITUDES, RunView.CIRCUIT);
    clickOn(bar(5));
    settle();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.TwoPhase.marking("101", 0));
    type(KeyCode.SPACE);
    waitUntil(() -> position() == 4 && !session.player().isMoving());
    settle();
    assertThat(read(find("#success-now", Readout.class)::getValue)).isEqualTo("0.945");
    assertThat(drawn("#plane").description()).contains("5θ = 103.5°", "P = 0.945");
    assertThat(drawn("#circuit").description()).contains("step 2, after the diffusion");

    clickOn("100 shots");
    settle();
    assertThat(read(model::context).shots()).hasSize(100);

    press(KeyCode.SHIFT).clickOn(bar(0)).release(KeyCode.SHIFT);
    settle();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.TwoPhase.marking("000,101", 0));
    enter("#marked", "1001");
    assertThat(drawn("#circuit").qasm().orElseThrow().get()).contains("Marked: 1001");

    onFx(() -> ((Card) lookup("#circuit").query()).request(ExportRequest.SAVE));
    awaitDialog("Export: Circuit");
    press("QASM");
    TextArea preview = inDialog(".verbatim", TextArea.class);
    waitUntil(() -> preview.getText().startsWith("OPENQASM 2.0;"));
    press("Close");
    awaitNoDialog();
  }

  private Point2D bar(int place) {
    FigureView bars = find("#amplitudes .figure-view", FigureView.class);
    return read(
        () -> {
          java.awt.geom.Point2D at = bars.charts().get(0).placeOf(new Chart.Point(place, 0.5));
          return bars.localToScreen(at.getX(), at.getY());
        });
  }
}
