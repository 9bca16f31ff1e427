package org.groverscope.app.view.explore;

import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.hardware.PlatformControls;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.run.ProblemControls;
import org.groverscope.app.view.run.SearchControls;

/** Explore's controls, with the rare ones folded away. */
record SidePanel(AppModel model) {
  Node node() {
    ProblemControls problem = new ProblemControls(model);
    SearchControls search = new SearchControls(model);
    Section decay = new Section("Decay and hardware", search.rho(), new PlatformControls(model));
    Controls.watch(
        model.scenarioProperty(), scenario -> Controls.setShown(decay, scenario.hasWeights()));
    Section more =
        new Section(
                "More",
                search.diffusion(),
                search.diffusionGamma(),
                search.recursive(),
                search.bitsPerLayer(),
                search.steps(),
                problem.typedBitDepth())
            .folded();
    // A folded section must not hide a setting that shapes the picture.
    Controls.watch(
        model
            .scenarioProperty()
            .map(scenario -> scenario.isRecursive() || scenario.diffusion().isDense()),
        unusual -> {
          if (unusual) {
            more.openProperty().set(true);
          }
        });
    return Controls.sidePanel(
        new Section(
            "Problem",
            problem.source(),
            problem.weights(),
            problem.size(),
            problem.bitDepth(),
            problem.solutions(),
            problem.seed(),
            problem.target(),
            problem.goal()),
        new Section(
            "Oracle",
            search.gamma(),
            problem.epsilon(),
            Controls.row(search.echo(), Controls.spacer(), search.ideal()),
            search.couplingError()),
        decay,
        more);
  }
}
