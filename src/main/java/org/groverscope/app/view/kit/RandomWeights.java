package org.groverscope.app.view.kit;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;
import org.kordamp.ikonli.feather.Feather;

/** Sliders for n and k, which put random weights in place of a scenario's problem. */
public final class RandomWeights extends VBox {
  /** Only so many typed weights are named. */
  private static final int NAMED = 8;

  /**
   * @param standIn what the sliders show for a scenario without weights
   */
  public RandomWeights(AppModel model, Instance.Drawn standIn) {
    ToIntFunction<Scenario> size = s -> s.hasWeights() ? s.instance().size() : standIn.size();
    ToIntFunction<Scenario> depth = s -> s.bitDepth().orElse(standIn.bitDepth());
    ParameterSlider n =
        ParameterSlider.of(
            model,
            Parameters.SIZE,
            size::applyAsInt,
            (s, value) -> s.withRandomWeights(value.intValue(), depth.applyAsInt(s)));
    ParameterSlider k =
        ParameterSlider.of(
            model,
            Parameters.BIT_DEPTH,
            depth::applyAsInt,
            (s, value) -> s.withRandomWeights(size.applyAsInt(s), value.intValue()));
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
                              now.withRandomWeights(size.applyAsInt(now), depth.applyAsInt(now))
                                  .with(s -> s.seed(now.seed() + 1)));
                        }));
    Controls.watch(model.scenarioProperty(), scenario -> source.setText(describe(scenario)));
    source.setMaxHeight(USE_PREF_SIZE);
    getStyleClass().add("section-content");
    getChildren().addAll(n, k, Controls.row(Controls.growing(source), another));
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
