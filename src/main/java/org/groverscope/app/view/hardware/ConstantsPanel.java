package org.groverscope.app.view.hardware;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.groverscope.app.control.Forecaster;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.RandomWeights;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Setting;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.lab.Experiment;
import org.kordamp.ikonli.feather.Feather;

/** The side of the Hardware screen: the apparatus, its constants, and the size of the problem. */
final class ConstantsPanel {
  private final AppModel model;
  private final ConstantSliders own;
  private final Node node;

  ConstantsPanel(AppModel model, Forecaster forecaster) {
    this.model = model;
    own = new ConstantSliders(model, ConstantsPanel::ownConstants);
    Button optimise =
        Controls.explained(
            Controls.button(Feather.TARGET, "Optimise", forecaster::optimise),
            "Moves the pulse width and a Rydberg dressing, or an optical cavity's detuning, to the best speedup with every known loss counted. It avoids failing assumptions, and never lowers the speedup.");
    optimise.setId("optimise");
    optimise.getStyleClass().add(Styles.ACCENT);
    optimise.setMaxWidth(Double.MAX_VALUE);
    Button preset =
        Controls.explained(
            Controls.button("Preset", () -> choose(model.document().platform().type().preset())),
            "Puts this apparatus's constants back to the paper's example.");
    node =
        Controls.sidePanel(
            new Section(
                "Apparatus",
                kind(),
                own,
                footnote(),
                new ToggleSwitches(model, toggle -> !toggle.equals(Rydberg.ATOMS_ORACLE)),
                Controls.row(Controls.growing(optimise), preset),
                inUse(),
                new ToggleSwitches(model, Rydberg.ATOMS_ORACLE::equals)),
            LevelSection.of(model),
            new Section(
                "Problem",
                new RandomWeights(model, Experiment.STAND_IN, (int) Parameters.SIZE.slider().max()),
                new SettingControls(model).of(Settings.COUPLING_ERROR)));
  }

  Node node() {
    return node;
  }

  /** Marks where the tuning constant collapses the step. */
  void mark(Experiment experiment) {
    Constant tuning = experiment.platform().tuning();
    double collapse =
        experiment.platform().tunedTo(experiment.collapsedWidth(), experiment.size()).value(tuning);
    own.slider(tuning)
        .setMarks(
            tuning.parameter().slider().contains(collapse)
                ? List.of(new Dial.Mark(collapse, "r = 1"))
                : List.of());
  }

  private Node kind() {
    Choice<PlatformType> kind =
        new Choice<>(
            List.of(PlatformType.values()),
            PlatformType::title,
            type -> choose(model.document().platform(type)));
    kind.setId("platform");

    kind.setMaxWidth(Double.MAX_VALUE);
    Controls.watch(model.platformProperty(), platform -> kind.select(platform.type()));
    return Controls.named(kind, "Apparatus");
  }

  private Node footnote() {
    RichLabel note = new RichLabel("", "caption");
    Controls.watch(
        model.platformProperty(),
        platform ->
            note.setText(
                ("Frequencies and widths are f = ω/2π. Lifetimes and rad/µs are converted.\n"
                        + platform.remark())
                    .strip()));
    return note;
  }

  private Node inUse() {
    Switch inUse =
        new Switch(
            "Explore takes γ and ρ from this",
            "Changing a constant turns this on. The apparatus is then saved with the scenario.",
            on ->
                model.edit(
                    model
                        .scenario()
                        .with(
                            s ->
                                s.platform(
                                    on
                                        ? Optional.of(model.document().platform())
                                        : Optional.empty()))));
    inUse.setId("platform-in-use");
    Controls.watch(
        model.scenarioProperty(), scenario -> inUse.setSelected(scenario.platform().isPresent()));
    return inUse;
  }

  /** Looking at a preset, or at another kind, leaves a scenario that runs on the sliders alone. */
  private void choose(Platform platform) {
    if (model.scenario().platform().isPresent()) {
      ConstantSliders.use(model, platform);
    } else {
      model.history().edit(document -> document.withSetAside(document.setAside().with(platform)));
    }
  }

  private static List<Constant> ownConstants(Platform platform) {
    return platform.settings().stream()
        .map(Setting::constant)
        .filter(constant -> !LevelSection.constants(platform).contains(constant))
        .toList();
  }
}
