package org.groverscope.app.view.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.StepWidth;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;

class ExploreScreenTest extends WindowFixture {
  @Test
  void afterADragOfALargeProblemTheEchoIsJudgedAgain() {
    onFx(() -> session.showAtBest(Scenario.of(new Instance.Drawn(16, 16))));
    settle();
    moveTo(find("#gamma .thumb", Node.class)).press(MouseButton.PRIMARY).moveBy(15, 0);
    settle();
    Moment dragged = read(() -> model.results().moment().orElseThrow());
    release(MouseButton.PRIMARY);
    waitUntil(() -> !model.history().isDragging());
    settle();

    Moment shown = read(() -> model.results().moment().orElseThrow());
    assertThat(dragged.counterpart()).isEmpty();
    assertThat(shown.run()).isSameAs(dragged.run());
    assertThat(shown.run().scenario().stepWidth()).isInstanceOf(StepWidth.Fixed.class);
    assertThat(shown.counterpart().map(other -> other.scenario().stepWidth()))
        .contains(shown.run().scenario().stepWidth());
  }

  @Override
  protected Slide firstPicture() {
    return Slide.of(
        ScenarioEdit.parse("weights=926,665,158,301,245,762,247,274,179,767 gamma=lsb").scenario());
  }

  @Test
  void typedWeightsPlayToTheBalancedSplit() {
    onFx(
        () -> {
          model.appearance().reducedMotionProperty().set(false);
          session.play(model.picture());
        });
    clickOn("#weights").push(KeyCode.SHORTCUT, KeyCode.A).write("19, 17, 13, 9, 6");
    moveTo("#play").press(MouseButton.PRIMARY);
    waitUntil(() -> moment().run().size() == 5);
    release(MouseButton.PRIMARY);
    waitUntil(() -> moment().run().size() == 5 && moment().position() > 0);
    settle();

    assertThat(read(this::moment).position()).isEqualTo(4);
    assertThat(quest())
        .isEqualTo(
            "Grover's search: split 5 weights so that the two sides balance. 2 of the 32 splits do.");
    assertThat(read(this::moment).observation().success()).isGreaterThan(0.8);
    clickOn("#measure-many");
    settle();
    assertThat(drawn("#scale").description()).contains("Of 100 shots");
    assertViewsShow(read(model::scenario));
  }

  @Test
  void aDragRedrawsAsItGoesAndIsOneUndoStep() {
    Scenario before = read(model::scenario);
    drag(find("#gamma .thumb", Node.class)).moveBy(30, 0);
    settle();
    Scenario midway = read(model::scenario);
    assertThat(gamma()).isGreaterThan(0x1p-10);
    assertViewsShow(midway);

    moveBy(30, 0).drop();
    settle();
    assertThat(read(model::scenario)).isNotEqualTo(midway);
    assertViewsShow(read(model::scenario));

    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(gamma()).isEqualTo(0x1p-10);
    assertViewsShow(before);
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
    settle();
    assertThat(gamma()).isGreaterThan(0x1p-10);
  }

  @Test
  void echoTogglesAndUndoes() {
    Scenario before = read(model::scenario);
    assertThat(series("#phase")).contains("U^†");
    clickOn("#echo");
    settle();
    assertThat(series("#phase")).doesNotContain("U^†");
    assertViewsShow(before.with(s -> s.echo(false)));

    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(read(find("#echo", CheckBox.class)::isSelected)).isTrue();
    assertViewsShow(before);
  }

  @Test
  void halfStepsAlternateOracleAndDiffusion() {
    clickOn("#to-start").clickOn("#step-on");
    settle();
    assertThat(status()).isEqualTo("T = 1, after the oracle");
    assertThat(drawn("#amplitudes").description()).contains("A solution has −1.00");

    type(KeyCode.RIGHT, 2);
    settle();
    assertThat(status()).isEqualTo("T = 2, after the oracle");
    assertThat(drawn("#phase").description()).contains("U†");

    clickOn("#step-back");
    settle();
    assertThat(status()).isEqualTo("T = 1, after the diffusion");
    assertViewsShow(read(model::scenario));
  }

  @Test
  void aClickOnTheCurveMovesToThatStep() {
    FigureView view = find("#success .figure-view", FigureView.class);
    Chart chart = (Chart) drawn("#success");
    java.awt.geom.Point2D place =
        read(() -> chart.placeOf(new Chart.Point(20, 0.5), view.area(), view.figureStyle()));
    moveTo(read(() -> view.localToScreen(place.getX(), place.getY())));
    waitUntil(
        () ->
            view.lookup("ChartCanvas") != null
                && view.lookup("ChartCanvas").getAccessibleText().contains("Step T = "));
    clickOn(MouseButton.PRIMARY);
    settle();
    assertThat(status()).isEqualTo("T = 20, after the diffusion");

    onFx(() -> session.player().jumpTo(26));
    settle();
    assertThat(sentence()).startsWith("Overshoot");
  }

  @Test
  void aBadValueIsMarkedAndThePictureStays() {
    Scenario before = read(model::scenario);
    enter("#gamma .text-field", "-3");
    assertThat(read(find("#gamma .problem", RichLabel.class)::getText)).contains("cannot be −3");
    enter("#weights", "19, 17, x3");
    assertThat(read(find("#weights", TextArea.class)::getAccessibleHelp)).contains("x3");
    enter("#weights", "1 ".repeat(61));
    assertThat(read(find("#weights", TextArea.class)::getAccessibleHelp)).contains("60");
    assertViewsShow(before);

    type(KeyCode.ESCAPE);
    assertThat(weights()).startsWith("926, 665");
  }

  @Test
  void aProblemWithNoSolutionOffersTheBestSplit() {
    enter("#weights", "8, 5, 4");
    assertThat(sentence()).startsWith("No solution").contains("difference of 1");
    assertThat(readout("#queries")).isEqualTo(Readout.NONE);

    clickOn("#sentence .action");
    settle();
    assertThat(read(model::scenario).goal()).isEqualTo(Goal.BEST);
    assertThat(quest()).contains("as evenly as can be. 2 of the 8");
  }

  @Test
  void typedWeightsSurviveALookAtOtherProblems() {
    enter("#weights", "1.5, 2.5, 4, 3");
    enter("#target", "5.5");
    Scenario typed = read(model::scenario);
    clickOn("Random");
    settle();
    List<Long> drawn = read(this::moment).run().problem().orElseThrow().weights();
    assertThat(weights())
        .isEqualTo(drawn.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    clickOn("Textbook");
    settle();
    clickOn("Typed");
    settle();
    assertThat(read(model::scenario)).isEqualTo(typed);
  }

  @Test
  void aPinnedRunStaysOverLaterOnes() {
    List<Table.Row> first = rows("#success", "This run");
    clickOn("#pin");
    enter("#gamma .text-field", "2^-6");
    assertThat(rows("#success", "γ = 2⁻¹⁰").stream().map(Table.Row::values))
        .containsExactlyElementsOf(first.stream().map(Table.Row::values).toList());

    type(KeyCode.C);
    settle();
    assertThat(series("#success")).contains("Echo", "No echo", "γ = 2⁻¹⁰");
    assertThat(read(() -> find("#compare").lookupAll("SphereView").size())).isEqualTo(3);
  }

  @Test
  void theKeyboardMovesSlidersAndWeights() {
    onFx(find("#gamma .slider", Slider.class)::requestFocus);
    type(KeyCode.RIGHT, 4);
    settle();
    assertThat(gamma()).isEqualTo(0x1p-9);

    onFx(find("#scale .figure-view", FigureView.class)::requestFocus);
    type(KeyCode.RIGHT, KeyCode.ENTER);
    settle();
    assertThat(drawn("#scale").description()).contains("Left pan 665");

    onFx(find("#weights", TextArea.class)::requestFocus);
    type(KeyCode.TAB);
    assertThat(read(() -> window.stage().getScene().getFocusOwner().getId())).isEqualTo("target");
  }

  @Test
  void aViewFillsTheWindowAndComesBack() {
    FigureView view = find("#phase .figure-view", FigureView.class);
    double usual = read(view::getWidth);
    clickOn("#phase .fill");
    settle();
    assertThat(read(view::getWidth)).isGreaterThan(2.5 * usual);
    type(KeyCode.ESCAPE);
    settle();
    assertThat(read(view::getWidth)).isEqualTo(usual);
  }

  @Test
  void resetAllReturnsToTheOpeningExample() {
    clickOn("#echo").clickOn("#pin").type(KeyCode.C).clickOn("#reset-all");
    settle();
    assertThat(read(model.results()::context))
        .isEqualTo(ViewContext.of(Examples.openingSlide().presentation()));
    assertViewsShow(Examples.opening());
  }

  /** Holds what is drawn against a run that the window had no part in. */
  private void assertViewsShow(Scenario scenario) {
    Moment expected =
        Moment.of(
            Simulator.runOnce(scenario),
            Optional.empty(),
            read(this::moment).position(),
            Job.UNWATCHED);
    ViewContext context = read(model.results()::context);
    for (RunView view : context.layout().views()) {
      assertThat(drawn("#" + Names.of(view)).data())
          .as(view.name())
          .isEqualTo(view.of(expected, context).data());
    }
    assertThat(readout("#success-now"))
        .isEqualTo(Notation.probability(expected.observation().success()));
  }

  private Node find(String selector) {
    return window.stage().getScene().lookup(selector);
  }

  private Moment moment() {
    return model.results().moment().orElseThrow();
  }

  private String quest() {
    return read(find("#quest", RichLabel.class)::getText);
  }

  private double gamma() {
    return read(this::moment).run().step().orElseThrow().gamma();
  }

  private String readout(String selector) {
    return read(find(selector, Readout.class)::getValue);
  }

  private String weights() {
    TextArea area = find("#weights", TextArea.class);
    return read(() -> area.getText());
  }

  private String status() {
    return read(find("#status", Label.class)::getText);
  }

  private String sentence() {
    return read(find("#sentence", Notice.class)::getText);
  }

  private List<String> series(String selector) {
    return drawn(selector).data().rows().stream().map(Table.Row::series).distinct().toList();
  }

  private List<Table.Row> rows(String selector, String series) {
    return drawn(selector).data().rows().stream()
        .filter(row -> row.series().equals(series))
        .toList();
  }
}
