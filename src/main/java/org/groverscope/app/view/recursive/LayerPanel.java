package org.groverscope.app.view.recursive;

import java.util.List;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ParameterSlider;
import org.groverscope.app.view.kit.RandomWeights;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.run.SearchControls;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.support.Parameter.Range;

/** The controls of the Recursive screen. */
record LayerPanel(AppModel model) {
  /** The recursive algorithm lists every level, which it can for any this many weights. */
  private static final int LARGEST = 20;

  private static final Range WIDTHS = new Range(0x1p-12, 1);

  Node node() {
    SearchControls search = new SearchControls(model);
    return Controls.sidePanel(
        new Section("Problem", new RandomWeights(model, Experiment.STAND_IN, LARGEST)),
        new Section("Oracle", search.bitsPerLayer(), gamma(), search.rho(), search.echo()),
        new Section("Cycles", new CycleControls(model)));
  }

  /** The widths that matter here follow m, not k. */
  private Node gamma() {
    ParameterSlider slider =
        ParameterSlider.of(
            model,
            Parameters.GAMMA.withSlider(WIDTHS),
            s -> s.stepWidth().of(s.instance().size(), s.bitDepth().orElseThrow()),
            (s, gamma) -> s.withStepWidth(new StepWidth.Fixed(gamma)));
    slider.setId("gamma");
    Controls.watch(
        model.scenarioProperty().map(s -> s.recursion().bitsPerLayer()),
        bits ->
            slider.setMarks(
                List.of(new ParameterSlider.Mark(Math.scalb(1.0, -bits - 1), "2^{−m−1}"))));
    return slider;
  }
}
