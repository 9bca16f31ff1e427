package org.groverscope.app.view.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Scenario;

/** The controls that pose the problem. Each call makes a new one, which follows the model. */
public final class ProblemControls {
  private static final int TWO_PHASE_SIZE = 10;
  private static final double TWO_PHASE_ERROR = 0.25;

  private final AppModel model;

  /** Where the problem comes from. */
  private enum Source {
    TYPED("Typed"),
    RANDOM("Random"),
    TWO_PHASE("Two-phase");

    private final String label;

    Source(String label) {
      this.label = label;
    }

    static Source of(Instance instance) {
      return instance instanceof Instance.Typed
          ? TYPED
          : instance instanceof Instance.Drawn ? RANDOM : TWO_PHASE;
    }
  }

  public ProblemControls(AppModel model) {
    this.model = model;
  }

  public Node source() {
    Segmented<Source> choice =
        new Segmented<>(
            List.of(Source.values()),
            source -> source.label,
            source -> Edits.apply(model, scenario -> from(source, scenario)));
    Controls.watch(
        model.scenarioProperty(), scenario -> choice.setValue(Source.of(scenario.instance())));
    choice.setId("source");
    return Controls.explained(
        choice,
        "Your own weights, random ones, or the paper's two-phase model, which has no weights and one phase error ε.");
  }

  public Node weights() {
    return new WeightsField(model).node();
  }

  /** k of typed weights, which is the least that fits unless it is given. */
  public Node typedBitDepth() {
    return Edits.shownWhen(
        model,
        scenario -> scenario.instance() instanceof Instance.Typed,
        Edits.labelledField(
            model,
            "typed-bit-depth",
            Parameters.TYPED_BIT_DEPTH.label(),
            Parameters.TYPED_BIT_DEPTH.help(),
            "least",
            scenario ->
                scenario.instance() instanceof Instance.Typed typed && typed.bitDepth().isPresent()
                    ? Integer.toString(typed.bitDepth().getAsInt())
                    : "",
            (scenario, text) ->
                scenario.instance() instanceof Instance.Typed typed
                    ? scenario.withInstance(
                        new Instance.Typed(
                            typed.weights(),
                            text.isBlank()
                                ? OptionalInt.empty()
                                : OptionalInt.of((int) Parameters.TYPED_BIT_DEPTH.parse(text))))
                    : scenario));
  }

  /**
   * The weights that were typed before, or the nearest thing to the present problem that the source
   * can give.
   */
  private Scenario from(Source source, Scenario scenario) {
    if (source == Source.of(scenario.instance())) {
      return scenario;
    }
    Optional<Scenario> typed =
        model.document().setAside().typed().filter(last -> source == Source.TYPED);
    if (typed.isPresent()) {
      Scenario last = typed.get();
      return scenario
          .with(s -> s.target(Optional.empty()))
          .withInstance(last.instance())
          .with(s -> s.target(last.target()).couplingError(last.couplingError()));
    }
    int size = scenario.instance().size();
    return scenario.withInstance(
        switch (source) {
          case TYPED ->
              new WeightsField(model)
                  .drawnWeights()
                  .<Instance>map(weights -> new Instance.Typed(weights, OptionalInt.empty()))
                  .orElseGet(() -> Examples.opening().instance());
          case RANDOM ->
              new Instance.Drawn(
                  size,
                  Math.min(
                      (int) Parameters.BIT_DEPTH.slider().max(),
                      scenario.bitDepth().orElse(Math.min(size, TWO_PHASE_SIZE))));
          case TWO_PHASE -> new Instance.TwoPhase(TWO_PHASE_SIZE, 1, TWO_PHASE_ERROR);
        });
  }
}
