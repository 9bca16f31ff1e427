package org.groverscope.app.view.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Toggle;

/** A switch for each of some toggles of the latest apparatus. */
final class ToggleSwitches extends VBox {
  private final Map<Toggle, Switch> switches = new HashMap<>();

  ToggleSwitches(AppModel model, Predicate<Toggle> wanted) {
    getStyleClass().add("constants");
    Controls.watch(
        model.platformProperty(),
        platform -> {
          List<Switch> shown = new ArrayList<>();
          for (Toggle toggle : platform.toggles().stream().filter(wanted).toList()) {
            Switch control = switches.computeIfAbsent(toggle, key -> make(model, key));
            control.setSelected(platform.isOn(toggle));
            shown.add(control);
          }
          if (!shown.equals(getChildren())) {
            getChildren().setAll(shown);
          }
          Controls.setShown(this, !shown.isEmpty());
        });
  }

  private static Switch make(AppModel model, Toggle toggle) {
    Switch control =
        new Switch(
            toggle.label(),
            toggle.help(),
            on -> ConstantSliders.use(model, model.document().platform().with(toggle, on)));
    control.setId(toggle.key());
    if (toggle.equals(Rydberg.ATOMS_ORACLE)) {
      control
          .disableProperty()
          .bind(
              model
                  .scenarioProperty()
                  .map(scenario -> scenario.hasLayers() || scenario.platform().isEmpty()));
    }
    return control;
  }
}
