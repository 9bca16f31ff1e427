package org.groverscope.app.view.recursive;

import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.input.RandomWeights;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.lab.Experiment;

/** The controls of the Recursive screen. */
record LayerPanel(AppModel model) {
  /** Up to this many weights, the layers are taken apart quickly enough to follow a drag. */
  private static final int LARGEST = 20;

  Node node() {
    SettingControls settings = new SettingControls(model);
    return Controls.sidePanel(
        new Section("Problem", new RandomWeights(model, Experiment.STAND_IN, LARGEST)),
        new Section(
            "Oracle",
            Stream.of(
                    Settings.BITS_PER_LAYER,
                    Settings.LAYER_GAMMA,
                    Settings.RHO,
                    Settings.ECHO,
                    Settings.ECHO_PERIOD)
                .map(settings::of)
                .toArray(Node[]::new)),
        new Section("Cycles", new CycleControls(model)));
  }
}
