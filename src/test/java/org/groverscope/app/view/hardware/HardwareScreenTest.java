package org.groverscope.app.view.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groverscope.support.Job.UNWATCHED;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.Choice;
import org.groverscope.app.view.kit.Field;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.Readout;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Table;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HardwareScreenTest extends WindowFixture {
  @Override
  protected ScreenId firstScreen() {
    return ScreenId.HARDWARE;
  }

  @BeforeEach
  void poseThePapersSixAtoms() {
    onFx(() -> session.showAtBest(Scenario.of(new Instance.Drawn(6, 6))));
    settle();
  }

  @Test
  void aConstantMovesGammaRhoAndExploresViewsAndUndoTakesItBack() {
    assertThat(List.of(forecast("gamma"), forecast("rho"), forecast("coupling")))
        .containsExactly("0.0317", "1262", "631.2 kHz");
    assertThat(read(model::scenario).platform()).isEmpty();
    show(ScreenId.EXPLORE);
    List<Table> before = exploresViews();

    show(ScreenId.HARDWARE);
    enter("#constant-rabi .text-field", "2.5 MHz");
    OperatingPoint expected = Rydberg.PRESET.with(Constants.RABI, 2.5e6).operate(6, 2);
    assertThat(forecast("gamma")).isEqualTo(Notation.number(expected.gamma()));
    assertThat(forecast("rho")).isEqualTo(Notation.number(expected.rho()));
    String speedup = forecast("speedup");

    show(ScreenId.EXPLORE);
    Run run = read(() -> model.runProperty().getValue().orElseThrow());
    assertThat(run.oracle()).isEqualTo(new Oracle.Generalized(expected.gamma(), expected.rho()));
    assertThat(speedup).isEqualTo(Notation.number(run.speedup()));
    assertThat(exploresViews()).doesNotContainAnyElementsOf(before);
    Field rabi = find("#constant-rabi .text-field", Field.class);
    assertThat(read(() -> rabi.getText())).isEqualTo("2.5 MHz");

    onFx(model::undo);
    settle();
    assertThat(exploresViews()).isEqualTo(before);
  }

  @Test
  void inExploreADragOfTheLaserMovesTheBlochPathAsOneUndoStep() {
    show(ScreenId.EXPLORE);
    choose("#platform-source", 1);
    assertThat(read(model::scenario).platform()).contains(Rydberg.PRESET);
    Table path = blochPath();
    moveTo(find("#constant-rabi .thumb", Node.class)).press(MouseButton.PRIMARY).moveBy(-30, 0);
    settle();
    assertThat(blochPath()).isNotEqualTo(path);
    moveBy(-20, 0).release(MouseButton.PRIMARY);
    settle();
    onFx(model::undo);
    assertThat(read(model::scenario).platform()).contains(Rydberg.PRESET);
  }

  @Test
  void aWrongUnitIsNamedAtItsFieldAndTheForecastStays() {
    enter("#constant-pulse .text-field", "50 MHz");
    Field field = find("#constant-pulse .text-field", Field.class);
    assertThat(read(() -> field.problem().getText())).contains("50 MHz", "not a time");
    assertThat(forecast("gamma")).isEqualTo("0.0317");
    enter("#constant-pulse .text-field", "100us");
    assertThat(forecast("query")).isEqualTo("300 µs");
  }

  @Test
  void aFailedAssumptionComesFirstWithItsReason() {
    enter("#constant-spacing .text-field", "12 µm");
    assertThat(read(find(".verdict", Labeled.class)::getText)).isEqualTo("1 assumption fails");
    assertThat(read(find(".assumption", Node.class)::getAccessibleText))
        .startsWith("Blockade: fails")
        .contains("Bring them closer");
  }

  @Test
  void optimiseMovesThePulseToTheBestSpeedup() {
    enter("#constant-pulse .text-field", "2 µs");
    double before = Double.parseDouble(forecast("speedup"));
    clickOn("#optimise");
    waitUntil(() -> model.platforms().latest().value(Constants.PULSE) != 2e-6);
    settle();
    Simulator simulator = new Simulator();
    Experiment experiment =
        Experiment.of(read(model::scenario), Rydberg.PRESET, simulator, UNWATCHED);
    Forecast best = new Tuner(simulator).optimise(experiment, UNWATCHED).orElseThrow();
    assertThat(forecast("speedup")).isEqualTo(Notation.number(best.speedup()));
    assertThat(best.speedup()).isGreaterThan(2 * before);
  }

  @Test
  void eachApparatusKeepsItsConstantsAndDrawsEveryPageUntilResetAll() {
    clickOn("Rb");
    enter("#constant-principal .text-field", "60");
    String rubidium = forecast("rho");
    for (int kind : new int[] {1, 2, 0}) {
      choose("#platform", kind);
      for (Pages.Page page : Pages.Page.values()) {
        clickOn(lookup(page.title).match(ToggleButton.class::isInstance).<Node>query());
        settle();
        assertThat(drawn(".hardware").description()).isNotBlank();
      }
    }
    assertThat(forecast("rho")).isEqualTo(rubidium);
    assertThat(drawn(".hardware").title()).isEqualTo("Rydberg atoms");

    clickOn("#reset-all");
    waitUntil(() -> model.scenario().platform().isEmpty());
    assertThat(read(() -> model.platforms().of(PlatformType.RYDBERG))).isEqualTo(Rydberg.PRESET);
  }

  @Test
  void constantsPastWhatCanBeSimulatedSaySoAndKeepTheLastForecast() {
    enter("#constant-spacing .text-field", "900 µm");
    assertThat(read(find(".hardware .notice", Notice.class)::getText))
        .contains("past what can be simulated");
    assertThat(forecast("gamma")).isEqualTo("0.0317");
  }

  private void show(ScreenId screen) {
    onFx(() -> model.show(screen));
    settle();
  }

  private void choose(String selector, int index) {
    Choice<?> choice = find(selector, Choice.class);
    onFx(() -> choice.getSelectionModel().select(index));
    settle();
  }

  private String forecast(String name) {
    return read(find("#forecast-" + name, Readout.class)::getValue);
  }

  private Table blochPath() {
    return read(find(".sphere-view", SphereView.class)::figure).orElseThrow().data();
  }

  private List<Table> exploresViews() {
    return List.of(
        blochPath(), drawn("#success").data(), drawn("#phase").data(), drawn("#histogram").data());
  }
}
