package org.groverscope.app.view.regimes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.figure.chart.Chart;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.StepWidth;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RegimesScreenTest extends WindowFixture {
  private static final MapPlan SMALL = MapPlan.DEFAULT.withLargest(8).withSize(6).withInstances(11);

  @BeforeEach
  void openASmallMap() {
    onFx(() -> showMap(new MapChoice(SMALL, Quantity.SPEEDUP)));
    settle();
  }

  @Test
  void resetAllFromAnotherScreenKeepsTheCursorOnTheMap() {
    onFx(() -> model.show(ScreenId.EXPLORE));
    clickOn("#reset-all");
    onFx(() -> model.show(ScreenId.REGIMES));
    settle();
    assertThat(drawn("#rivals").title()).contains("n = 12, k = 12");
  }

  private Point2D placeOf(int n, int k) {
    FigureView view = find("#regime-map .figure-view", FigureView.class);
    return read(
        () -> {
          Chart chart = (Chart) view.figure().orElseThrow();
          var place = chart.placeOf(new Chart.Point(n, k), view.area(), view.figureStyle());
          return view.localToScreen(place.getX(), place.getY());
        });
  }

  private String text(String selector) {
    return read(find(selector, RichLabel.class)::getText);
  }

  private static Performance expected(int n, int k) {
    return Ensemble.draw(Population.of(n, k, 11), Job.UNWATCHED)
        .evaluate(Protocol.standard(StepWidth.Named.CRITICAL), Job.UNWATCHED);
  }

  @Test
  void pointingShowsACellAndAClickOpensItsTypicalInstance() {
    moveTo(placeOf(7, 5));
    waitUntil(() -> reads("#cell-place", "At n = 7, k = 5"));
    settle();
    String speedup = Notation.number(expected(7, 5).speedup().median());
    assertThat(text(".map-tip")).isEqualTo("n = 7, k = 5\nQ = " + speedup);
    assertThat(read(find("#cell-speedup", Readout.class)::getValue)).isEqualTo(speedup);
    assertThat(drawn("#cut-across").title()).endsWith("along k = n − 2");
    assertThat(drawn("#cut-up").description()).contains(speedup + " at k = 5");
    assertThat(drawn("#rivals").description()).contains("n = 7, k = 5", "meet in the middle");

    clickOn(placeOf(7, 5));
    waitUntil(() -> model.screenProperty().getValue() == ScreenId.EXPLORE);
    assertThat(read(model::scenario)).isEqualTo(expected(7, 5).typical().orElseThrow());
  }

  /** On the FX thread. */
  private boolean reads(String selector, String wanted) {
    return ((RichLabel) window.stage().getScene().lookup(selector)).getText().equals(wanted);
  }

  @Test
  void theKeyboardMovesTheCutsAndOpensACell() {
    press(KeyCode.SHIFT).clickOn(placeOf(7, 7)).release(KeyCode.SHIFT);
    moveTo("#rivals");
    type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN);
    waitUntil(() -> reads("#cell-place", "At n = 8, k = 6"));
    assertThat(read(model.screenProperty()::getValue)).isEqualTo(ScreenId.REGIMES);
    type(KeyCode.ENTER);
    waitUntil(() -> model.screenProperty().getValue() == ScreenId.EXPLORE);
    assertThat(read(model::scenario).instance()).isEqualTo(new Instance.Drawn(8, 6));
  }

  @Test
  void theControlsChangeTheMapAndResetAllRestoresIt() {
    clickOn("Compare");
    enter("#map-rho .text-field", "1e3");
    assertThat(drawn("#regime-map").description()).contains("ρ = 1000", "with echo over without");
    assertThat(drawn("#cut-up").data().rows()).anyMatch(row -> row.series().equals("no echo"));

    enter("#map-largest .text-field", "99");
    assertThat(text("#map-largest .problem")).contains("99", "20");
    assertThat(map().plan().largest()).isEqualTo(8);

    for (Plane plane : Plane.values()) {
      onFx(() -> showMap(new MapChoice(SMALL.withPlane(plane), Quantity.SUCCESS)));
      settle();
      assertThat(drawn("#regime-map").title()).contains("P_{opt}", plane.up().symbol());
    }
    clickOn("#reset-all");
    waitUntil(() -> reads("#cell-place", "At n = 12, k = 12"));
    assertThat(map()).isEqualTo(MapChoice.DEFAULT);
  }

  @Test
  void aLongSurveyCanBeStoppedAndResumed() {
    MapPlan slow = MapPlan.DEFAULT.withLargest(20).withCouplingError(0.1).withInstances(1000);
    ProgressStrip progress = find("#regime-map .progress-strip", ProgressStrip.class);
    Button cancel = find("#regime-map .progress-strip .button", Button.class);
    onFx(() -> showMap(new MapChoice(slow, Quantity.SPEEDUP)));
    waitUntil(() -> progress.isVisible() && cancel.getWidth() > 0);
    clickOn(cancel);
    settle();
    assertThat(text("#map-status")).startsWith("Stopped");
    clickOn("Resume");
    waitUntil(progress::isVisible);
  }

  @Test
  void everyPlotCanBeExported() {
    List<String> titles = new CopyOnWriteArrayList<>();
    onFx(
        () ->
            window
                .stage()
                .getScene()
                .addEventFilter(
                    ExportRequest.SAVE,
                    request -> {
                      titles.add(request.figure().title());
                      request.consume();
                    }));
    List<String> plots = List.of("#regime-map", "#cut-across", "#cut-up", "#rivals");
    plots.forEach(plot -> onFx(find(plot + " .export", Button.class)::fire));
    assertThat(titles).isEqualTo(plots.stream().map(plot -> drawn(plot).title()).toList());
  }

  private void showMap(MapChoice map) {
    model.chooseMap(map);
    model.show(ScreenId.REGIMES);
  }
}
