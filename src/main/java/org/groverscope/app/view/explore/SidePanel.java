package org.groverscope.app.view.explore;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.run.MarkedControls;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.SettingControls;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting.Group;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;

/** Explore's controls: one for every declared setting, with the rare ones folded away. */
record SidePanel(AppModel model) {
  Node node() {
    ProblemControls problem = new ProblemControls(model);
    SettingControls settings = new SettingControls(model);
    Section decay =
        section(
            "Decay and hardware",
            List.of(),
            settings.of(Group.DECAY),
            List.of(new PlatformControls(model)));
    Controls.watch(
        model.scenarioProperty(), scenario -> Controls.setShown(decay, scenario.hasWeights()));
    Section more =
        section(
                "More",
                List.of(settings.idealOracle()),
                settings.of(Group.MORE),
                List.of(problem.typedBitDepth()))
            .folded();
    // A folded section must not hide a setting that shapes the picture.
    Controls.watch(
        model.scenarioProperty().map(SidePanel::isUnusual),
        unusual -> {
          if (unusual) {
            more.openProperty().set(true);
          }
        });
    return Controls.sidePanel(
        section(
            "Problem",
            List.of(problem.source(), problem.weights(), new MarkedControls(model).field()),
            settings.of(Group.PROBLEM),
            List.of()),
        section("Oracle", List.of(), settings.of(Group.ORACLE), List.of()),
        decay,
        more);
  }

  private static boolean isUnusual(Scenario scenario) {
    return scenario.stepWidth() == StepWidth.Named.IDEAL
        || Settings.ALL.stream()
            .anyMatch(
                setting ->
                    setting.group() == Group.MORE
                        && !setting.type().options().isEmpty()
                        && setting.appliesTo(scenario)
                        && !setting.in(scenario).equals(setting.usual()));
  }

  private static Section section(
      String title, List<Node> before, List<Node> declared, List<Node> after) {
    return new Section(
        title, Stream.of(before, declared, after).flatMap(List::stream).toArray(Node[]::new));
  }
}
