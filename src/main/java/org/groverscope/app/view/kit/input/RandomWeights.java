package org.groverscope.app.view.kit.input;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Parameter;
import org.kordamp.ikonli.feather.Feather;

/** Sliders for n and k, which put random weights in place of a scenario's problem. */
public final class RandomWeights extends VBox {
  /** Only so many typed weights are named. */
  private static final int NAMED = 8;

  /**
   * @param standIn what the sliders show for a scenario without weights
   * @param largest where both sliders end; more may be typed
   */
  public RandomWeights(AppModel model, Instance.Drawn standIn, int largest) {
    ToIntFunction<Scenario> size = s -> s.hasWeights() ? s.instance().size() : standIn.size();
    ToIntFunction<Scenario> depth = s -> s.bitDepth().orElse(standIn.bitDepth());
    ParameterSlider n =
        ParameterSlider.of(
            model,
            upTo(largest, Parameters.SIZE),
            size::applyAsInt,
            (s, value) -> drawn(s, value.intValue(), depth.applyAsInt(s)));
    ParameterSlider k =
        ParameterSlider.of(
            model,
            upTo(largest, Parameters.BIT_DEPTH),
            depth::applyAsInt,
            (s, value) -> drawn(s, size.applyAsInt(s), value.intValue()));
    n.setId("size");
    k.setId("bit-depth");
    RichLabel source = new RichLabel("", "caption");
    Button another =
        Controls.icon(
            Feather.SHUFFLE,
            "Draw other weights",
            () ->
                n.field()
                    .attempt(
                        () -> {
                          Scenario now = model.scenario();
                          model.edit(
                              drawn(now, size.applyAsInt(now), depth.applyAsInt(now))
                                  .with(
                                      s ->
                                          s.seed(
                                              (now.seed() + 1)
                                                  % (long) Parameters.SEED.allowed().max())));
                        }));
    Controls.watch(model.scenarioProperty(), scenario -> source.setText(describe(scenario)));
    source.setMaxHeight(USE_PREF_SIZE);
    getStyleClass().add("section-content");
    getChildren().addAll(n, k, Controls.row(Controls.growing(source), another));
  }

  private static Scenario drawn(Scenario scenario, int size, int bitDepth) {
    return scenario.withInstance(new Instance.Drawn(size, bitDepth));
  }

  private static Parameter upTo(int largest, Parameter parameter) {
    return parameter.withSlider(new Parameter.Range(parameter.slider().min(), largest));
  }

  private static String describe(Scenario scenario) {
    if (scenario.instance() instanceof Instance.Typed typed) {
      String weights =
          typed.weights().stream()
              .limit(NAMED)
              .map(BigDecimal::toPlainString)
              .collect(Collectors.joining(", ", "", typed.size() > NAMED ? "…" : "."));
      return "The weights are " + weights + " These controls draw random ones instead.";
    }
    return scenario.hasWeights() ? "Random weights, seed " + scenario.seed() : "Random weights";
  }
}
