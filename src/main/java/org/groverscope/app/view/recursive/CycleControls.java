package org.groverscope.app.view.recursive;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Parameter;

/** A slider for the cycles of each layer. Moving one takes over from the search for the best. */
final class CycleControls extends VBox {
  private final AppModel model;
  private final Switch best;
  private final VBox rows = Controls.styled(new VBox(), "section-content");
  private final List<ParameterSlider> sliders = new ArrayList<>();
  private List<Integer> shown = List.of();

  CycleControls(AppModel model) {
    this.model = model;
    best =
        new Switch(
            "Best cycles",
            "Search for the cycles that find a solution in the fewest queries, repeats counted.",
            on -> {
              model.edit(withCycles(model.scenario(), on ? List.of() : shown));
              show();
            });
    best.setId("best-cycles");
    getStyleClass().add("section-content");
    getChildren().addAll(best, rows);
    model.runProperty().subscribe((before, after) -> show());
    Controls.watch(model.scenarioProperty(), scenario -> show());
  }

  /** Until the search has answered, the sliders keep the cycles of the run before. */
  private void show() {
    Recursion recursion = model.scenario().recursion();
    shown =
        recursion.cycles().isEmpty()
            ? model.runProperty().getValue().map(run -> run.schedule().layers()).orElse(List.of())
            : recursion.cycles();
    best.setSelected(recursion.cycles().isEmpty());
    while (sliders.size() < shown.size()) {
      sliders.add(slider(sliders.size()));
    }
    if (rows.getChildren().size() != shown.size()) {
      rows.getChildren().setAll(sliders.subList(0, shown.size()));
    }
    for (int i = 0; i < shown.size(); i++) {
      sliders.get(i).setValue(shown.get(i));
    }
  }

  private ParameterSlider slider(int index) {
    Parameter any = Parameters.CYCLES;
    Parameter own =
        new Parameter(
            "layer " + (index + 1) + " cycles",
            "T_{" + (index + 1) + "}",
            any.unit(),
            any.scale(),
            any.slider(),
            any.allowed(),
            any.help());
    ParameterSlider slider =
        new ParameterSlider(
            own,
            ParameterSlider.editing(
                model,
                (scenario, count) -> {
                  List<Integer> cycles = new ArrayList<>(shown);
                  cycles.set(index, count.intValue());
                  return withCycles(scenario, cycles);
                }));
    return Controls.identified(slider, "cycles-" + (index + 1));
  }

  /** Cycles that are still those of another number of layers change nothing. */
  private static Scenario withCycles(Scenario scenario, List<Integer> cycles) {
    Recursion old = scenario.recursion();
    Recursion changed = new Recursion(old.bitsPerLayer(), old.gamma(), cycles);
    return changed.fits(scenario.bitDepth().orElseThrow())
        ? scenario.with(s -> s.recursion(changed))
        : scenario;
  }
}
