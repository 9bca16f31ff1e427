package org.groverscope.app.view.run;

import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.QueryPath;

/** The controls that only the spins' views need. */
public final class SpinSettings {
  private SpinSettings() {}

  public static Node driveError(AppModel model) {
    ParameterSlider slider =
        new ParameterSlider(
            EchoSequence.DRIVE_ERROR,
            ParameterSlider.dragging(
                model.history(),
                error ->
                    model.change(slide -> slide.withSpins(spins -> spins.withDriveError(error)))));
    slider.setId("drive-error");
    Controls.watch(
        model.results().presentationProperty().map(shown -> shown.spins().sequence().driveError()),
        slider::setValue);
    return slider;
  }

  /** The step width once more, as the time that it costs. */
  public static Node pulseLength(AppModel model) {
    ParameterSlider slider =
        ParameterSlider.of(
            model,
            QueryPath.LENGTH,
            scenario -> {
              double gamma =
                  scenario
                      .stepWidth()
                      .of(scenario.instance().size(), scenario.bitDepth().orElse(1));
              return gamma > 0 ? QueryPath.duration(gamma) : Double.NaN;
            },
            (scenario, length) ->
                scenario.withStepWidth(new StepWidth.Fixed(QueryPath.widthOf(length))));
    slider.setId("pulse-length");
    return Edits.shownWhen(
        model, scenario -> scenario.hasWeights() && scenario.platform().isEmpty(), slider);
  }
}
