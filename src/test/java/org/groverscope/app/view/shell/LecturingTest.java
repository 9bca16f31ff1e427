package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.robot.Motion;

/** A lecturer's jobs, through the real controls. */
class LecturingTest extends DialogFixture {
  @Test
  void showOnlyTheSphereAndTheHistogramLarge() {
    assertThat(cards()).containsExactly("bloch", "success", "histogram", "phase");
    double type = typeSize();
    clickOn("#views")
        .clickOn("Views of the search")
        .clickOn("#show-success", Motion.HORIZONTAL_FIRST)
        .clickOn("#show-phase");
    type(KeyCode.ESCAPE, KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.B);
    settle();
    assertThat(cards()).containsExactly("bloch", "histogram");
    assertThat(typeSize()).isGreaterThan(type);

    drag(find("#histogram .card-title", Node.class))
        .moveBy(-30, 0)
        .dropTo(find("#bloch", Node.class));
    waitUntil(() -> model.context().layout().views().get(0) == RunView.HISTOGRAM);
    clickOn("#views").clickOn("Six views");
    settle();
    assertThat(cards()).hasSize(6);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(cards()).containsExactly("histogram", "bloch");
  }

  @Test
  void compareThreeValuesOfGamma() {
    clickOn("#pin");
    enter("#gamma .text-field", "2^-3");
    type(KeyCode.P);
    enter("#gamma .text-field", "2^-2");
    for (String view : List.of("#success", "#bloch")) {
      assertThat(series(view)).as(view).contains("γ = 2⁻⁴", "γ = 2⁻³", "γ = 2⁻²");
    }
    for (String view : List.of("#phase", "#histogram")) {
      assertThat(series(view)).as(view).contains("γ = 2⁻⁴", "γ = 2⁻³");
    }
    for (int bits = 5; bits <= 9; bits++) {
      enter("#gamma .text-field", "2^-" + bits);
      type(KeyCode.P);
    }
    settle();
    assertThat(read(find("#message", Notice.class)::getText)).contains("At most 6");
    clickOn("#examples").clickOn("Five weights");
    settle();
    assertThat(read(model::context).presentation().pins()).isEmpty();
  }

  @Test
  void scanASettingAndDragItsHandle() {
    clickOn("#views").clickOn("Scan a setting");
    settle();
    Scan curve = read(() -> model.results().scan().orElseThrow());
    assertThat(drawn("#scan").data().rows())
        .filteredOn(row -> row.series().equals("Peak P"))
        .hasSize(100);

    FigureView view = find("#scan .figure-view", FigureView.class);
    drag(at(view, 0x1p-4, 0.5)).dropTo(at(view, 0.5, 0.5));
    settle();
    Run run = read(() -> model.runProperty().getValue().orElseThrow());
    assertThat(run.step().orElseThrow().gamma()).isCloseTo(0.5, within(0.05));
    assertThat(read(() -> model.results().scan().orElseThrow())).isSameAs(curve);
    assertThat(curve.points().values()).anyMatch(point -> point.peak() == run.peakSuccess());
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());

    clickOn("#scan-up").clickOn("and echo period");
    waitUntil(() -> model.results().scan().orElseThrow().axes().size() == 2);
    settle();
    assertThat(drawn("#scan").description()).contains("step width and echo period", "400 of 400");
    clickOn("#hide-ahead");
    settle();
    assertThat(drawn("#scan").description()).isEqualTo("What lies ahead is hidden.");
  }

  @Test
  void stepThroughFiveSettingsWithAClicker(@TempDir Path folder) {
    for (int bits = 2; bits <= 6; bits++) {
      enter("#gamma .text-field", "2^-" + bits);
      clickOn("#add-slide");
      settle();
    }
    enter("#slide-title", "The narrowest");
    clickOn("#slide-earlier");
    Path file = folder.resolve("talk.grover");
    onFx(() -> window.pickFilesWith((owner, question) -> Optional.of(file)));
    push(KeyCode.SHORTCUT, KeyCode.S);
    settle();
    assertThat(ScenarioFiles.openDocument(file).deck().slides())
        .map(Slide::title)
        .containsExactly("", "", "", "The narrowest", "");

    String savedTitle = read(window.stage()::getTitle);
    clickOn("#present-slides");
    awaitFullScreen();
    assertThat(gamma()).isEqualTo(0x1p-2);
    assertThat(read(window.stage()::getTitle)).as("presenting is no edit").isEqualTo(savedTitle);
    push(KeyCode.SHORTCUT, KeyCode.B);
    settle();
    // Whatever has the focus.
    List<Double> seen = new ArrayList<>();
    for (String control : List.of("#gamma .slider", "#weights", "#speed", "#bloch .figure-view")) {
      onFx(find(control, Node.class)::requestFocus);
      type(KeyCode.PAGE_DOWN);
      settle();
      seen.add(gamma());
    }
    assertThat(seen).containsExactly(0x1p-3, 0x1p-4, 0x1p-6, 0x1p-5);
    type(KeyCode.PAGE_UP);
    settle();
    assertThat(read(find("#slide-heading", RichLabel.class)::getText)).isEqualTo("The narrowest");

    push(KeyCode.SHORTCUT, KeyCode.E);
    waitUntil(() -> dialog().getTitle().startsWith("Export") && dialog().isFocused());
    assertThat(read(() -> window.stage().getScene().getWidth()))
        .isEqualTo(read(() -> javafx.stage.Screen.getPrimary().getBounds().getWidth()));
  }

  @Test
  void aClassPredictsBeforeTheClickerReveals() {
    clickOn("#to-start").clickOn("#hide-ahead");
    settle();
    assertThat(drawn("#success").data().rows())
        .filteredOn(row -> row.series().equals("This run"))
        .hasSize(1);
    assertThat(read(find("#queries", Readout.class)::getValue)).isEqualTo(Readout.NONE);
    assertThat(read(find("#sentence", Notice.class)::getText)).doesNotContain("P =");
    clickOn("#add-slide").clickOn("Figures");
    settle();
    clickOn("#add-slide").clickOn("#slide-1");
    settle();
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(series("#success")).contains("Ideal");
    assertThat(read(this::position)).isPositive();
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(read(model.screenProperty()::getValue)).isEqualTo(ScreenId.FIGURES);
  }

  @Test
  void withoutSlidesTheClickerStepsAfterADragOrTyping() {
    clickOn("#to-start").drag(find("#gamma .thumb", Node.class)).dropBy(20, 0);
    settle();
    double dragged = gamma();
    type(KeyCode.PAGE_DOWN);
    settle();
    assertThat(gamma()).isEqualTo(dragged);
    enter("#echo-period .text-field", "2");
    type(KeyCode.PAGE_DOWN, KeyCode.RIGHT, KeyCode.M);
    settle();
    assertThat(read(this::position)).isEqualTo(3);
    assertThat(read(model::scenario).echoPeriod()).isEqualTo(2);
    assertThat(read(() -> model.results().context().shots())).hasSize(1);
  }

  private void awaitFullScreen() {
    waitUntil(
        () ->
            window.stage().isFullScreen()
                && window.stage().getScene().getWidth()
                    == javafx.stage.Screen.getPrimary().getBounds().getWidth());
    settle();
  }

  private javafx.geometry.Point2D at(FigureView view, double x, double y) {
    return read(
        () -> {
          java.awt.geom.Point2D place =
              ((Chart) view.figure().orElseThrow())
                  .placeOf(new Chart.Point(x, y), view.area(), view.figureStyle());
          return view.localToScreen(place.getX(), place.getY());
        });
  }

  private double gamma() {
    return read(() -> model.runProperty().getValue().orElseThrow().step().orElseThrow().gamma());
  }

  private double typeSize() {
    return read(find("#histogram .figure-view", FigureView.class)::figureStyle).fontSize();
  }

  private List<String> cards() {
    return read(() -> Card.within(window.screen().node()).stream().map(Node::getId).toList());
  }

  private List<String> series(String selector) {
    Node card = find(selector, Node.class);
    Figure figure =
        read(() ->
                card.lookup(".sphere-view") instanceof SphereView sphere
                    ? sphere.figure()
                    : Optional.<Figure>empty())
            .orElseGet(() -> drawn(selector));
    return figure.data().rows().stream().map(Table.Row::series).distinct().toList();
  }
}
