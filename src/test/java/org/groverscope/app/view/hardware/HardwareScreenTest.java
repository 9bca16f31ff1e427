package org.groverscope.app.view.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.control.Forecaster;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.sphere.SphereView;
import org.groverscope.figure.Table;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.hardware.Typeset;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    show(ScreenId.HARDWARE);
    push(KeyCode.CONTROL, KeyCode.Z);
    show(ScreenId.EXPLORE);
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
  void anEditHereMovesExploreToTheBestStepAndOneThereKeepsItsPlace() {
    onFx(() -> session.player().jumpTo(0.5));
    enter("#constant-rabi .text-field", "2.5 MHz");
    show(ScreenId.EXPLORE);
    Moment best = read(() -> model.results().moment().orElseThrow());
    assertThat(best.position()).isEqualTo(2.0 * best.run().bestStep());

    onFx(() -> session.player().jumpTo(0.5));
    enter("#constant-rabi .text-field", "3 MHz");
    assertThat(read(() -> position())).isEqualTo(1);
  }

  @Test
  void aWrongUnitIsNamedAtItsFieldAndTheForecastStays() {
    enter("#constant-pulse .text-field", "50 MHz");
    Field field = find("#constant-pulse .text-field", Field.class);
    assertThat(read(() -> field.problem().getText())).contains("50 MHz", "not a time");
    assertThat(forecast("gamma")).isEqualTo("0.0317");
    enter("#constant-pulse .text-field", "100us");
    assertThat(forecast("gamma")).isEqualTo("0.0158");
  }

  @Test
  void aLifetimeIsConvertedAndTheVerdictSaysWhatItLeavesOut() {
    enter("#constant-linewidth .text-field", "150 us");
    Field linewidth = find("#constant-linewidth .text-field", Field.class);

    assertThat(read(() -> linewidth.getText())).isEqualTo("1.061 kHz");
    assertThat(read(find("#message", Notice.class)::getText)).contains("150 us", "1.061 kHz");
    assertThat(read(find(".judgement .caption", RichLabel.class)::getText))
        .startsWith("Not counted: motion");
    assertThat(read(find(".assumption", Node.class)::getAccessibleText)).contains("spectroscopy");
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
  void optimiseServesTheAtomsAndKeepsTheAssumptions() {
    clickOn("#second-pulse");
    settle();
    double before = Double.parseDouble(forecast("speedup-full"));
    assertThat(forecast("run")).isEqualTo(150 * Integer.parseInt(forecast("best")) + " µs");
    assertThat(read(find(".assumption", Node.class)::getAccessibleText))
        .startsWith("No stray pair phases: fails");
    clickOn("#optimise");
    waitUntil(() -> model.document().platform().value(Constants.DRESSING) < 0.1);
    settle();

    assertThat(Double.parseDouble(forecast("speedup-full"))).isGreaterThan(3 * before);
    assertThat(read(find(".verdict", Labeled.class)::getText)).endsWith("marginal");
    assertThat(drawn("#hardware-budget").data().rows())
        .map(row -> Notation.probability(row.values().get(0)))
        .last()
        .isEqualTo(forecast("success-full"));
  }

  @Test
  void optimiseSaysThatExploreNowFollowsAndCoversNothing() {
    clickOn("#optimise");
    waitUntil(() -> model.scenario().platform().isPresent());
    Notice message = find("#message", Notice.class);

    assertThat(read(message::getText)).contains("pulse width", "dressing", Forecaster.NOW_IN_USE);
    settle();
    Node results = find(".hardware", Node.class);
    assertThat(
            read(
                () ->
                    !message.isVisible()
                        || inScene(message).getMinY() >= inScene(results).getMaxY() - 1))
        .isTrue();
  }

  @Test
  void exploreOnTheAtomsOracleFindsTheAtomsForecast() {
    String promised = forecast("success-full");
    clickOn("#platform-in-use").clickOn("#atoms-oracle");
    show(ScreenId.EXPLORE);

    assertThat(promised).isEqualTo("0.478");
    assertThat(
            Notation.probability(
                read(() -> model.runProperty().getValue().orElseThrow()).bestSuccess()))
        .isEqualTo(promised);
    assertThat(read(find("#atoms-oracle", CheckBox.class)::isSelected)).isTrue();
  }

  @Test
  void theWholeScreensFigureIsThePageThatTheClickerTurnedTo() {
    type(KeyCode.PAGE_DOWN);
    settle();

    assertThat(read(() -> window.screen().figure()).orElseThrow().description())
        .contains(
            drawn("#hardware-departure").description(), drawn("#hardware-success").description());
  }

  @Test
  void aScreenReaderHearsEachControlsNameAndValue() {
    Node field = find("#constant-rabi .text-field", Node.class);
    Node slider = find("#constant-rabi .slider", Node.class);

    assertThat(read(() -> spoken(field))).containsExactly("Rabi frequency Ω/2π", "10 MHz");
    Node kind = find("#platform", Node.class);
    assertThat(read(() -> spoken(kind))).containsExactly("Apparatus", "Rydberg atoms");
    assertThat(read(() -> slider.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
        .isEqualTo("Rabi frequency Ω/2π, 10 MHz");
    assertThat(read(slider::getAccessibleRoleDescription)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"1024, 768", "1280, 720"})
  void inASmallWindowBothSpeedupsShowAndTheDerivationScrolls(int width, int height) {
    enter("#size .text-field", "20");
    onFx(
        () -> {
          window.stage().setWidth(width);
          window.stage().setHeight(height);
        });
    waitUntil(() -> window.stage().getScene().getWidth() <= width);
    clickOn(lookup("Derivation").match(ToggleButton.class::isInstance).<Node>query());
    settle();
    Node headline = find(".headline", Node.class);
    Node last = find("#forecast-speedup", Node.class);
    FigureView derivation = find("#hardware-derivation .figure-view", FigureView.class);

    assertThat(read(() -> last.isVisible() && inScene(headline).contains(inScene(last)))).isTrue();
    assertThat(read(() -> inScene(headline).getMaxX())).isLessThan(width);
    double em = read(derivation::figureStyle).fontSize();
    assertThat(read(derivation::getHeight) + 1)
        .isGreaterThan(
            em * ((Typeset) drawn("#hardware-derivation")).height(read(derivation::getWidth) / em));
  }

  @Test
  void eachApparatusKeepsItsConstantsAndDrawsEveryPageUntilResetAll() {
    clickOn("Rb");
    enter("#constant-principal .text-field", "60");
    String rubidium = forecast("rho");
    for (int kind : new int[] {1, 2, 0}) {
      choose("#platform", kind);
      for (HardwarePage page : HardwarePage.values()) {
        if (page == HardwarePage.ATOMS && kind > 0) {
          assertThat(
                  lookup("Atoms").match(ToggleButton.class::isInstance).<Node>query().isVisible())
              .isFalse();
          continue;
        }
        clickOn(lookup(Names.title(page)).match(ToggleButton.class::isInstance).<Node>query());
        settle();
        assertThat(drawn(".hardware").description()).isNotBlank();
      }
    }
    assertThat(forecast("rho")).isEqualTo(rubidium);
    assertThat(drawn("#hardware-derivation").description()).contains("Rb 60S");

    clickOn("#reset-all");
    waitUntil(
        () ->
            Window.getWindows().stream()
                .anyMatch(
                    each ->
                        !each.equals(window.stage()) && each instanceof Stage && each.isFocused()));
    clickOn("Don't save");
    waitUntil(() -> model.scenario().platform().isEmpty());
    assertThat(read(() -> model.document().platform(PlatformType.RYDBERG)))
        .isEqualTo(Rydberg.PRESET);
  }

  @Test
  void constantsPastWhatCanBeSimulatedSaySoAndKeepTheLastForecast() {
    enter("#constant-spacing .text-field", "900 µm");
    assertThat(read(find(".hardware .notice", Notice.class)::getText))
        .contains("past what can be simulated");
    assertThat(forecast("gamma")).isEqualTo("0.0317");
  }

  /** A control's name and value, as a screen reader asks for them. */
  private static List<Object> spoken(Node control) {
    Node label = (Node) control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
    return List.of(
        label.queryAccessibleAttribute(AccessibleAttribute.TEXT),
        control.queryAccessibleAttribute(AccessibleAttribute.TEXT));
  }

  private static Bounds inScene(Node node) {
    return node.localToScene(node.getLayoutBounds());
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
