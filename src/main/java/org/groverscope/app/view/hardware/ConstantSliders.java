package org.groverscope.app.view.hardware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Forecaster;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Parameter;

/**
 * A slider for each of some constants of the latest apparatus. Moving one makes the apparatus part
 * of the scenario.
 */
final class ConstantSliders extends VBox {
  private final AppModel model;
  private final Map<Constant, ParameterSlider> sliders = new HashMap<>();

  /**
   * @param choice which of an apparatus's constants to show
   */
  ConstantSliders(AppModel model, Function<Platform, List<Constant>> choice) {
    this.model = model;
    getStyleClass().add("constants");
    getStylesheets().add(Themes.sheet("hardware"));
    Controls.watch(model.platformProperty(), platform -> show(platform, choice.apply(platform)));
  }

  /** Makes an apparatus the scenario's, as one undo step. */
  static void use(AppModel model, Platform platform) {
    model.edit(using(model, model.scenario(), platform));
  }

  /** The user is told when this takes γ and ρ away from Explore's sliders. */
  private static Scenario using(AppModel model, Scenario scenario, Platform platform) {
    if (scenario.platform().isEmpty()) {
      model.notify(Forecaster.NOW_IN_USE);
    }
    return scenario.with(s -> s.platform(Optional.of(platform)));
  }

  ParameterSlider slider(Constant constant) {
    return sliders.computeIfAbsent(constant, this::make);
  }

  private void show(Platform platform, List<Constant> constants) {
    List<ParameterSlider> wanted = constants.stream().map(this::slider).toList();
    if (!wanted.equals(getChildren())) {
      getChildren().setAll(wanted);
    }
    constants.forEach(constant -> slider(constant).setValue(platform.value(constant)));
  }

  private ParameterSlider make(Constant constant) {
    ParameterSlider.Target target =
        ParameterSlider.editing(
            model,
            (scenario, value) ->
                using(model, scenario, model.document().platform().with(constant, value)));
    ParameterSlider slider =
        new ParameterSlider(labelled(constant), target).formattedBy(constant::format);
    slider.typedInto(
        text -> {
          boolean inUse = model.scenario().platform().isPresent();
          target.preview(constant.parse(text));
          target.commit();
          constant
              .conversion(text)
              .ifPresent(
                  words -> model.notify(inUse ? words : words + " " + Forecaster.NOW_IN_USE));
        });
    slider.setId("constant-" + constant.key());
    if (constant.dimension() == Dimension.VAN_DER_WAALS) {
      slider.getStyleClass().add("long-unit");
    }
    return slider;
  }

  /** The field carries the unit, and the symbol says that a frequency is ω/2π. */
  private static Parameter labelled(Constant constant) {
    Parameter plain = constant.parameter();
    boolean angular =
        constant.dimension() == Dimension.FREQUENCY
            || constant.dimension() == Dimension.VAN_DER_WAALS;
    return new Parameter(
        plain.name(),
        plain.symbol() + (angular ? "/2π" : ""),
        "",
        plain.scale(),
        plain.slider(),
        plain.allowed(),
        plain.help());
  }
}
