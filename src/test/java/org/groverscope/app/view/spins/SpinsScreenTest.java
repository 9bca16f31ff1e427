package org.groverscope.app.view.spins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.Readout;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.run.PulseStrip;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;

class SpinsScreenTest extends WindowFixture {
  @Override
  protected ScreenId firstScreen() {
    return ScreenId.SPINS;
  }

  @Test
  void aPulseFiredDuringPlayBringsTheEcho() {
    onFx(() -> model.appearance().reducedMotionProperty().set(false));
    clickOn("#play");
    waitUntil(() -> spins().time() > 3);
    clickOn("#fire");
    settle();
    double flip = read(() -> spins().sequence().flips().get(0));
    assertThat(read(this::spins).time()).isEqualTo(2 * flip);
    assertThat(readout("#signal-now")).isEqualTo("1.000");
    assertThat(drawn("#fan").description()).contains("after 1 π pulses", "length 1.000");
    assertThat(drawn("#levels").description()).contains("mirrored");
    assertThat(narration()).startsWith("The echo").contains("errors cancel");

    push(KeyCode.SHORTCUT, KeyCode.Z);
    settle();
    assertThat(read(this::spins).sequence().flips()).isEmpty();
    assertThat(
            Math.abs(
                read(() ->
                        model
                            .computed()
                            .flatMap(ComputedSlide::spins)
                            .orElseThrow()
                            .spins()
                            .coherence(EchoSequence.FREE, flip))
                    .getReal()))
        .isLessThan(0.1);
  }

  @Test
  void anEchoMendsNeitherDecayNorTheDrive() {
    enter("#rho .text-field", "10");
    clickAt("#signal", 4, 0.5);
    type(KeyCode.F);
    settle();
    double echo = read(this::spins).time();
    assertThat(echo).isCloseTo(8, within(0.1));
    assertThat(readout("#signal-now")).isEqualTo(Notation.fixed(Math.exp(-echo / 20), 3));
    enter("#drive-error .text-field", "0.1");
    assertThat(readout("#signal-now"))
        .isEqualTo(Notation.fixed(Math.exp(-echo / 20) * Math.cos(0.1 * echo), 3));
    assertThat(narration()).contains("drive's error was not reversed", "Decay has left only");
  }

  @Test
  void eightPulsesSaveASignalThatOneDoesNot() {
    enter("#coupling-error .text-field", "0");
    clickOn("Pulse trains and T2").clickOn("Ancilla");
    enter("#spin-flips .text-field", "0.05");
    enter("#pulse-spacing .text-field", "12");
    assertThat(read(this::spins).time()).isEqualTo(12);
    assertThat(readout("#signal-now")).isEqualTo("0.053");
    assertThat(drawn("#envelope").description()).contains("T2* is 1.67");

    enter("#pulse-count .text-field", "8");
    enter("#pulse-spacing .text-field", "1.5");
    assertThat(read(this::spins).time()).isEqualTo(12);
    assertThat(Double.parseDouble(readout("#signal-now"))).isCloseTo(0.86, within(0.005));
    assertThat(narration()).contains("height 0.86", "brought back 0.05");

    enter("#pulse-count .text-field", "64");
    clickOn("#fire");
    assertThat(read(model.messageProperty()::get).orElseThrow().text()).contains("at most 64");
    clickOn("#clear-pulses");
    assertThat(read(model.messageProperty()::get)).isEmpty();
    assertThat(read(this::spins).sequence())
        .isEqualTo(new EchoSequence(List.of(), 0, EchoSequence.PulseOn.ANCILLA, 0.05));
  }

  @Test
  void triedPlacesDrawThePhaseStepAndALongerPulseSharpensIt() {
    clickOn("One query");
    settle();
    type(KeyCode.END);
    settle();
    assertThat(narration()).contains("great circle", "Φ = 1.00π");
    clickAt("#returned", 0.1, 5);
    double place = read(this::spins).place().orElseThrow();
    assertThat(phases().get(1)).isCloseTo(Math.PI + 2 * Math.atan(2 * place * 16), within(1e-3));
    enter("#pulse-length .text-field", "1200");
    assertThat(phases().get(1))
        .isCloseTo(Math.PI + 2 * Math.atan(2 * place * 1200 / (6 * Math.PI)), within(1e-3));

    onFx(find("#scale .figure-view", FigureView.class)::requestFocus);
    assertThat(drawn("#scale").description()).startsWith("Click to query");
    type(KeyCode.ENTER);
    settle();
    assertThat(drawn("#scale").description()).startsWith("Balanced");
    assertThat(narration()).contains("errors of the couplings put the ancilla off resonance");
    type(KeyCode.ENTER);
    settle();
    assertThat(phases()).hasSize(4);
    assertThat(narration()).contains("tiny loop");
  }

  @Test
  void aClickOnExploresStripOpensThatMomentOfTheCycle() {
    clickOn("Explore");
    settle();
    type(KeyCode.HOME);
    settle();
    FigureView strip = find(".pulses", FigureView.class);
    clickOn(
        read(
            () -> {
              PulseStrip shown = (PulseStrip) strip.figure().orElseThrow();
              int x =
                  IntStream.range(0, (int) strip.getWidth())
                      .filter(
                          at ->
                              shown
                                  .segmentAt(at, strip.area(), strip.figureStyle())
                                  .filter(segment -> segment.part() == LabCycle.Part.FLIP)
                                  .isPresent())
                      .findFirst()
                      .orElseThrow();
              return strip.localToScreen(x + 4, strip.getHeight() / 2);
            }));
    settle();
    assertThat(read(model.screenProperty()::getValue)).isEqualTo(ScreenId.SPINS);
    assertThat(drawn("#cycle").description())
        .contains("cycle 2", "A π pulse turns every system spin over");
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      type(KeyCode.PAGE_DOWN);
      settle();
      parts.add(narration().substring(0, 14));
    }
    assertThat(parts)
        .containsExactly(
            "The couplings ",
            "The same pulse",
            "A second π pul",
            "H, a Hadamard ",
            "The same query",
            "H turns the sp");
    assertThat(read(this::position)).isEqualTo(4);
  }

  @Test
  void theTextbookProblemHasNoSpinsAndOffersTheWeightsBack() {
    Scenario before = read(model::scenario);
    clickOn("Textbook");
    settle();
    type(KeyCode.SPACE, KeyCode.F, KeyCode.END);
    settle();
    assertThat(read(() -> Card.within(window.stage().getScene().getRoot()))).isEmpty();
    clickOn("#no-spins #use-weights");
    settle();
    assertThat(read(model::scenario)).isEqualTo(before);
    assertThat(drawn("#signal").data().rows()).isNotEmpty();
  }

  private void clickAt(String card, double x, double y) {
    FigureView view = find(card + " .figure-view", FigureView.class);
    clickOn(
        read(
            () -> {
              java.awt.geom.Point2D place =
                  ((Chart) view.figure().orElseThrow())
                      .placeOf(new Chart.Point(x, y), view.area(), view.figureStyle());
              return view.localToScreen(place.getX(), place.getY());
            }));
    settle();
  }

  private List<Double> phases() {
    return drawn("#returned").data().rows().stream()
        .filter(row -> row.series().equals("Tried"))
        .map(row -> row.values().get(1))
        .toList();
  }

  private SpinsState spins() {
    return model.results().presentation().spins();
  }

  private String readout(String selector) {
    return read(find(selector, Readout.class)::getValue);
  }

  private String narration() {
    return read(find("#narration", Notice.class)::getText);
  }
}
