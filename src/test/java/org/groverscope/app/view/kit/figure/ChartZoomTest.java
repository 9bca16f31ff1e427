package org.groverscope.app.view.kit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.groverscope.app.WindowFixture;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.io.export.page.Preset;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter.Range;
import org.junit.jupiter.api.Test;

/** Zooming, panning and reading a chart, with the real pointer and keys. */
class ChartZoomTest extends WindowFixture {
  private FigureView view(String card) {
    return find(card + " .figure-view", FigureView.class);
  }

  /** A place on the screen, in shares of a chart's frame from its lower left corner. */
  private Point2D at(FigureView view, double across, double up) {
    return read(
        () -> {
          Rectangle2D frame = view.charts().get(0).frame();
          return view.localToScreen(
              frame.getX() + across * frame.getWidth(), frame.getMaxY() - up * frame.getHeight());
        });
  }

  private double valueAt(FigureView view, double across) {
    return read(
        () -> {
          PlacedChart chart = view.charts().get(0);
          return chart.dataAt(chart.frame().getX() + across * chart.frame().getWidth(), 0).x();
        });
  }

  private Viewport viewport(FigureView view) {
    settle();
    return read(view.viewportProperty()::get);
  }

  private String reading(FigureView view) {
    return read(
        () ->
            Optional.ofNullable(view.lookup("ChartCanvas"))
                .map(Node::getAccessibleText)
                .orElse(""));
  }

  @Test
  void theWheelZoomsAboutThePointerAndBackToTheWhole() {
    FigureView view = view("#success");
    double end = valueAt(view, 1);
    moveTo(at(view, 0.3, 0.5)).scroll(4, VerticalDirection.UP);
    Viewport zoomed = viewport(view);
    Range x = zoomed.x().orElseThrow();
    assertThat(x.max() - x.min()).isLessThan(0.6 * end);
    assertThat(valueAt(view, 0.3)).isCloseTo(0.3 * end, within(0.01 * end));
    assertThat(zoomed.y()).isEmpty();
    assertThat(((Chart) drawn("#success")).viewport()).isEqualTo(zoomed);

    scroll(5, VerticalDirection.DOWN);
    assertThat(viewport(view)).isEqualTo(Viewport.WHOLE);

    moveTo(at(view, -0.03, 0.5)).scroll(2, VerticalDirection.UP);
    assertThat(viewport(view).x()).isEmpty();
    assertThat(viewport(view).y()).isPresent();
    clickOn(find("#success .zoom-corner", Node.class));
    assertThat(viewport(view)).isEqualTo(Viewport.WHOLE);
  }

  @Test
  void aBoxInAnyDirectionZoomsThenADragPansAndADoubleClickResets() {
    FigureView view = view("#histogram");
    double from = valueAt(view, 0.4);
    double to = valueAt(view, 0.7);
    double slack = (to - from) / 30;
    drag(at(view, 0.7, 0.5), MouseButton.PRIMARY).dropTo(at(view, 0.4, 0.5));
    Range box = viewport(view).x().orElseThrow();
    assertThat(box.min()).isCloseTo(from, within(slack));
    assertThat(box.max()).isCloseTo(to, within(slack));
    assertThat(viewport(view).y()).isEmpty();

    drag(at(view, 0.3, 0.5), MouseButton.PRIMARY).dropTo(at(view, 0.8, 0.5));
    Range panned = viewport(view).x().orElseThrow();
    assertThat(panned.min()).isCloseTo(box.min() - (to - from) / 2, within(slack));
    assertThat(panned.max() - panned.min()).isCloseTo(box.max() - box.min(), within(1e-9));

    doubleClickOn(at(view, 0.5, 0.5));
    assertThat(viewport(view)).isEqualTo(Viewport.WHOLE);
  }

  @Test
  void onAChartThatSeeksShiftDrawsTheBoxAndAPlainClickStillSeeks() {
    FigureView view = view("#success");
    Supplier<Double> position = () -> model.results().moment().orElseThrow().position();
    double before = read(position);
    press(KeyCode.SHIFT)
        .drag(at(view, 0.2, 0.1), MouseButton.PRIMARY)
        .dropTo(at(view, 0.6, 0.9))
        .release(KeyCode.SHIFT);
    assertThat(viewport(view).y().orElseThrow().max()).isCloseTo(0.9 * 1.04, within(0.02));
    assertThat(read(position)).isEqualTo(before);

    long step = Math.round(valueAt(view, 0.5));
    double across = (step - valueAt(view, 0)) / (valueAt(view, 1) - valueAt(view, 0));
    clickOn(at(view, across, 0.5));
    settle();
    assertThat(read(position)).isEqualTo(2.0 * step);
  }

  @Test
  void theKeysZoomPanReadAndReset() {
    FigureView view = view("#success");
    onFx(view::requestFocus);
    type(KeyCode.ADD, 2);
    Range zoomed = viewport(view).x().orElseThrow();
    push(KeyCode.SHIFT, KeyCode.RIGHT);
    assertThat(viewport(view).x().orElseThrow().min()).isGreaterThan(zoomed.min());
    type(KeyCode.DIGIT0);
    assertThat(viewport(view)).isEqualTo(Viewport.WHOLE);
    type(KeyCode.PERIOD, 3);
    assertThat(reading(view)).contains("T = 2");
  }

  @Test
  void thePointerReadsTheNearestPoint() {
    FigureView view = view("#success");
    double success =
        read(() -> model.results().moment().orElseThrow().run().trajectory().success(3));
    moveTo(
        read(
            () -> {
              java.awt.geom.Point2D place =
                  view.charts().get(0).placeOf(new Chart.Point(3, success));
              return view.localToScreen(place.getX(), place.getY() + 1);
            }));
    waitUntil(() -> view.lookup("ChartCanvas") != null);
    assertThat(reading(view)).contains("T = 3\n", "= " + Notation.number(success));
  }

  @Test
  void aPanelOfAPaperFigureZoomsAloneAndItsZoomIsExportedAndKept() {
    onFx(() -> model.show(ScreenId.FIGURES));
    settle();
    FigureView view = view(".figures");
    moveTo(
            read(
                () -> {
                  Rectangle2D frame = view.charts().get(3).frame();
                  return view.localToScreen(frame.getCenterX(), frame.getCenterY());
                }))
        .scroll(6, VerticalDirection.UP);
    settle();
    assertThat(read(view::charts))
        .map(chart -> chart.chart().viewport().isWhole())
        .containsExactly(true, true, true, false);
    Figure exported = read(() -> window.screen().figure().orElseThrow());
    assertThat(Preset.COLUMN.page(exported).drawing(exported).letterings())
        .map(Lettering::markup)
        .doesNotContain("−4");

    Slide slide = read(() -> window.document().shown());
    Viewport zoomed = read(() -> view.viewport(3));
    onFx(() -> window.screen().advance(1));
    settle();
    assertThat(read(() -> view.viewport(3))).isEqualTo(Viewport.WHOLE);
    onFx(() -> model.of(ScreenId.FIGURES).take(slide));
    settle();
    assertThat(read(view::charts).get(3).chart().viewport()).isEqualTo(zoomed);
  }

  @Test
  void aViewThatFillsTheWindowHasLargerType() {
    FigureView view = view("#success");
    double before = read(view::figureStyle).fontSize();
    clickOn("#success .fill");
    settle();
    assertThat(read(view::figureStyle).fontSize()).isGreaterThan(1.3 * before);
  }
}
