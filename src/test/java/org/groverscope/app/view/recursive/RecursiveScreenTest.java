package org.groverscope.app.view.recursive;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.MouseButton;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.Table;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ScreenId;
import org.junit.jupiter.api.Test;

class RecursiveScreenTest extends WindowFixture {
  @Override
  protected ScreenId firstScreen() {
    return ScreenId.RECURSIVE;
  }

  @Test
  void theCyclesSetTheQueriesAndBestCyclesTakesThemBack() {
    String best = readout("queries-so-far");
    enter("#cycles-1 .text-field", "2");
    enter("#cycles-2 .text-field", "3");
    enter("#cycles-3 .text-field", "2");
    assertThat(read(find("#best-cycles", CheckBox.class)::isSelected)).isFalse();
    assertThat(readout("queries-so-far")).isEqualTo("87");
    assertThat(readout("time-so-far")).isEqualTo(Integer.toString(87 * 32));
    assertThat(drawn("#queries").description()).contains("87 queries", "standard algorithm");
    assertThat(read(find("#sentence", Notice.class)::getText)).contains("times faster");

    clickOn("#best-cycles");
    waitUntil(() -> valueOf("#queries-so-far").equals(best));
  }

  @Test
  void mSetsTheLayersAndADragOfGammaRedrawsTheCombs() {
    enter("#recursion-m .text-field", "3");
    assertThat(readout("layer")).isEqualTo("4 of 4");
    assertThat(drawn("#combs").description()).contains("multiples of 2^6", "multiples of 2^9");
    Table before = drawn("#combs").data();
    moveTo(find("#recursion-gamma .thumb", Node.class)).press(MouseButton.PRIMARY).moveBy(25, 0);
    settle();
    assertThat(drawn("#combs").data()).isNotEqualTo(before);
    release(MouseButton.PRIMARY);
    enter("#rho .text-field", "1000");
    assertThat(Double.parseDouble(readout("norm"))).isLessThan(0.9);
  }

  @Test
  void theTransportAndAClickMoveThroughTheLayers() {
    clickOn("#to-start");
    waitUntil(() -> valueOf("#queries-so-far").equals("0"));
    settle();
    assertThat(drawn("#thinning").description()).contains("start: 4096").doesNotContain("layer 1:");
    clickOn("#step-on").clickOn("#step-on");
    waitUntil(() -> valueOf("#queries-so-far").equals("1"));
    settle();
    assertThat(drawn("#thinning").description()).contains("layer 1:").doesNotContain("layer 2:");
    FigureView queries = find("#queries .figure-view", FigureView.class);
    moveTo(queries).moveBy(0.4 * read(queries::getWidth), 0).clickOn();
    waitUntil(() -> valueOf("#layer").equals("3 of 3"));
  }

  @Test
  void itsScenarioIsItsOwnUntilItIsSentToExploreOrTakenFromThere() {
    Scenario explores = read(model::scenario);
    String opening = readout("success-now");
    enter("#size .text-field", "10");
    assertThat(read(model::scenario)).isEqualTo(explores);
    String success = readout("success-now");
    clickOn("#open-in-explore");
    waitUntil(() -> model.screenProperty().getValue() == ScreenId.EXPLORE);
    settle();
    assertThat(readout("success-now")).isEqualTo(success);

    onFx(() -> model.edit(Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6))));
    onFx(() -> model.show(ScreenId.RECURSIVE));
    settle();
    clickOn("#take-problem");
    waitUntil(() -> valueOf("#layer").endsWith("of 2"));
    clickOn("#reset-all");
    waitUntil(() -> valueOf("#success-now").equals(opening));
  }

  @Test
  void aProblemPastTheLimitIsRefusedAndThePictureStays() {
    Table before = drawn("#thinning").data();
    enter("#bit-depth .text-field", "20");
    Table last = drawn("#thinning").data();
    enter("#size .text-field", "29");
    assertThat(read(find("#sentence", Notice.class)::getText)).contains("28 weights");
    assertThat(drawn("#thinning").data()).isEqualTo(last).isNotEqualTo(before);
  }

  private String readout(String id) {
    return read(() -> valueOf("#" + id));
  }

  /** On the FX thread. */
  private String valueOf(String selector) {
    return ((Readout) window.stage().getScene().lookup(selector)).getValue();
  }
}
